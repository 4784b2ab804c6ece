package dev.lookahead.visualizer.lesson;

import static java.util.Objects.requireNonNull;

import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.analysis.Course;
import dev.lookahead.trace.file.Fields;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.visualizer.scene.Insight;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Position;
import dev.lookahead.visualizer.words.AuditNarration;
import dev.lookahead.visualizer.words.Earning;
import dev.lookahead.visualizer.words.LearnedNarration;
import dev.lookahead.visualizer.words.Narration;
import dev.lookahead.visualizer.words.Plain;
import dev.lookahead.visualizer.words.ScoreNarration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in a page's {@code {placeholders}} from the trace, so that no figure in a lesson can go stale. */
public final class LessonText {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z-]+)}");
    private static final int MOST = 8;
    private static final Map<String, Function<Moment, Optional<?>>> MEANINGS = Map.ofEntries(
            Map.entry(
                    "variable",
                    moment -> moment.choice()
                            .map(choice ->
                                    moment.graph().variable(choice.variable()).name())),
            Map.entry(
                    "domain",
                    moment -> moment.choice()
                            .map(choice -> Plain.values(moment.graph(), choice.variable(), choice.domain(), MOST))),
            Map.entry(
                    "value",
                    moment -> moment.choice().map(choice -> moment.graph().label(choice.variable(), choice.value()))),
            Map.entry(
                    "range",
                    moment -> Optional.of(moment.node())
                            .map(node -> node instanceof SearchNode.Decided decided
                                    ? Plain.range(decided.low(), decided.high())
                                    : null)),
            Map.entry("bound-after", moment -> moment.choice().map(Choice::boundAfter)),
            Map.entry(
                    "objective",
                    moment -> Optional.of(moment.node())
                            .map(node -> node instanceof SearchNode.Solved solved ? solved.objective() : null)),
            Map.entry(
                    "tried",
                    moment -> shown(moment)
                            .map(one -> new Narration(moment.trace())
                                    .restriction(moment.choice().orElseThrow(), one))),
            Map.entry(
                    "bound",
                    moment -> shown(moment)
                            .flatMap(one -> one.bound().stream().boxed().findFirst())),
            Map.entry(
                    "delta",
                    moment ->
                            shown(moment).map(one -> one instanceof LookAhead.OfWindow window ? window.delta() : null)),
            Map.entry(
                    "remaining",
                    moment -> shown(moment).map(one -> one.remaining().format(MOST))),
            Map.entry(
                    "kept",
                    moment -> Optional.of(Plain.list(moment.graph().constraintNames(moment.activeSet()), MOST))),
            Map.entry(
                    "q",
                    moment -> moment.choice()
                            .filter(choice -> !choice.scores().isEmpty())
                            .map(choice -> LearnedNarration.q(ScoreNarration.chosenScore(choice)))),
            Map.entry(
                    "rivals",
                    moment -> moment.choice()
                            .flatMap(choice -> moment.insight()
                                    .map(Insight::rivals)
                                    .filter(rivals -> !rivals.isEmpty())
                                    .map(rivals -> new LearnedNarration(moment.trace()).agreement(choice, rivals)))),
            Map.entry(
                    "branch",
                    moment -> earning(moment).map(step -> new Narration(moment.trace()).branchTo(step.node()))),
            Map.entry("arithmetic", moment -> earning(moment).map(new LearnedNarration(moment.trace())::arithmetic)),
            Map.entry("reward", moment -> earning(moment).map(step -> LearnedNarration.amount(step.reward()))),
            Map.entry("earned", moment -> earning(moment).map(step -> LearnedNarration.amount(step.total()))),
            Map.entry("kept-count", moment -> Optional.of(moment.activeSet().size())),
            Map.entry(
                    "constraints",
                    moment -> Optional.of(moment.graph().constraints().size())),
            Map.entry(
                    "culprits",
                    moment -> moment.diagnosis()
                            .map(cause ->
                                    new AuditNarration(moment.trace()).names(Culprit.constraints(cause.culprits())))),
            Map.entry(
                    "full-bound",
                    moment -> moment.diagnosis()
                            .flatMap(cause -> cause.finding().full().bound().stream()
                                    .boxed()
                                    .findFirst())),
            Map.entry(
                    "first",
                    moment -> Course.of(moment.trace()).objective().stream()
                            .findFirst()
                            .map(Course.Point::value)),
            Map.entry(
                    "best",
                    moment ->
                            moment.trace().tally().objective().stream().boxed().findFirst()),
            Map.entry(
                    "solutions",
                    moment -> Optional.of(Plain.count(moment.trace().tally().solutions(), "solution"))),
            Map.entry("nodes", moment -> Optional.of(Plain.count(moment.trace().size(), "tree node"))),
            Map.entry(
                    "look-aheads",
                    moment -> Optional.of(Plain.count(moment.trace().tally().lookAheads(), "look-ahead"))));

    private LessonText() {}

    static void check(String text) {
        PLACEHOLDER
                .matcher(text)
                .results()
                .forEach(found -> Fields.require(
                        MEANINGS.containsKey(found.group(1)),
                        "there is no placeholder " + found.group() + "; there are "
                                + new TreeSet<>(MEANINGS.keySet())));
    }

    /** A placeholder that means nothing at the moment, or not yet, becomes an ellipsis. */
    public static String fill(String text, Moment moment) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(requireNonNull(MEANINGS.get(found.group(1)))
                        .apply(moment)
                        .map(String::valueOf)
                        .orElse("…")));
    }

    private static Optional<Earning> earning(Moment moment) {
        return Earning.at(moment.trace(), moment.position().node());
    }

    private static Optional<LookAhead> shown(Moment moment) {
        return moment.shownLookAhead() == Position.NONE
                ? Optional.empty()
                : Optional.of(moment.lookAheads().get(moment.shownLookAhead()));
    }
}
