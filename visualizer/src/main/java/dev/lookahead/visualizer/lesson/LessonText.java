package dev.lookahead.visualizer.lesson;

import static java.util.Objects.requireNonNull;

import dev.lookahead.io.JsonFields;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.analysis.BoundHistory;
import dev.lookahead.visualizer.audit.AuditNarration;
import dev.lookahead.visualizer.learned.BranchReward;
import dev.lookahead.visualizer.learned.LearnedNarration;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputation;
import dev.lookahead.visualizer.position.Snapshot;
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
    private static final Map<String, Function<Snapshot, Optional<?>>> MEANINGS = Map.ofEntries(
            Map.entry(
                    "variable",
                    snapshot -> snapshot.choice()
                            .map(choice ->
                                    snapshot.graph().variable(choice.variable()).name())),
            Map.entry(
                    "domain",
                    snapshot -> snapshot.choice()
                            .map(choice -> choice.domain().format(snapshot.graph(), choice.variable(), MOST))),
            Map.entry(
                    "value",
                    snapshot ->
                            snapshot.choice().map(choice -> snapshot.graph().label(choice.variable(), choice.value()))),
            Map.entry(
                    "range",
                    snapshot -> Optional.of(snapshot.node())
                            .map(node -> node instanceof SearchNode.Decided decided
                                    ? Phrases.range(decided.low(), decided.high())
                                    : null)),
            Map.entry("bound-after", snapshot -> snapshot.choice().map(Choice::boundAfter)),
            Map.entry(
                    "objective",
                    snapshot -> Optional.of(snapshot.node())
                            .map(node -> node instanceof SearchNode.Solved solved ? solved.objective() : null)),
            Map.entry(
                    "tried",
                    snapshot -> shown(snapshot)
                            .map(one -> new Narration(snapshot.trace())
                                    .restriction(snapshot.choice().orElseThrow(), one))),
            Map.entry(
                    "bound",
                    snapshot -> shown(snapshot)
                            .flatMap(one -> one.bound().stream().boxed().findFirst())),
            Map.entry(
                    "delta",
                    snapshot -> shown(snapshot)
                            .map(one -> one instanceof LookAhead.OfWindow window ? window.delta() : null)),
            Map.entry(
                    "remaining",
                    snapshot -> shown(snapshot)
                            .map(one -> one.remaining().format(snapshot.graph(), snapshot.variable(), MOST))),
            Map.entry("kept", snapshot -> Optional.of(snapshot.graph().constraintList(snapshot.activeSet(), MOST))),
            Map.entry(
                    "q",
                    snapshot -> snapshot.choice()
                            .filter(choice -> !choice.scores().isEmpty())
                            .map(choice -> LearnedNarration.q(choice.chosenScore()))),
            Map.entry(
                    "rivals",
                    snapshot -> snapshot.choice()
                            .flatMap(choice -> snapshot.recomputation()
                                    .map(Recomputation::rivals)
                                    .filter(rivals -> !rivals.isEmpty())
                                    .map(rivals -> new LearnedNarration(snapshot.trace()).agreement(choice, rivals)))),
            Map.entry(
                    "branch",
                    snapshot ->
                            branchReward(snapshot).map(step -> new Narration(snapshot.trace()).branchTo(step.node()))),
            Map.entry(
                    "arithmetic",
                    snapshot -> branchReward(snapshot).map(new LearnedNarration(snapshot.trace())::arithmetic)),
            Map.entry("reward", snapshot -> branchReward(snapshot).map(step -> LearnedNarration.amount(step.reward()))),
            Map.entry("earned", snapshot -> branchReward(snapshot).map(step -> LearnedNarration.amount(step.total()))),
            Map.entry("kept-count", snapshot -> Optional.of(snapshot.activeSet().size())),
            Map.entry(
                    "constraints",
                    snapshot -> Optional.of(snapshot.graph().constraints().size())),
            Map.entry(
                    "culprits",
                    snapshot -> snapshot.diagnosis()
                            .map(cause -> new AuditNarration(snapshot.trace()).culpritNames(cause.culprits()))),
            Map.entry(
                    "full-bound",
                    snapshot -> snapshot.diagnosis()
                            .flatMap(cause -> cause.finding().full().bound().stream()
                                    .boxed()
                                    .findFirst())),
            Map.entry(
                    "first",
                    snapshot -> BoundHistory.of(snapshot.trace()).objective().stream()
                            .findFirst()
                            .map(BoundHistory.Point::value)),
            Map.entry(
                    "best",
                    snapshot -> snapshot.trace().tally().objective().stream()
                            .boxed()
                            .findFirst()),
            Map.entry(
                    "solutions",
                    snapshot ->
                            Optional.of(Phrases.count(snapshot.trace().tally().solutions(), "solution"))),
            Map.entry(
                    "nodes",
                    snapshot -> Optional.of(Phrases.count(snapshot.trace().size(), "tree node"))),
            Map.entry(
                    "look-aheads",
                    snapshot ->
                            Optional.of(Phrases.count(snapshot.trace().tally().lookAheads(), "look-ahead"))));

    private LessonText() {}

    static void check(String text) {
        PLACEHOLDER
                .matcher(text)
                .results()
                .forEach(found -> JsonFields.require(
                        MEANINGS.containsKey(found.group(1)),
                        "there is no placeholder " + found.group() + "; there are "
                                + new TreeSet<>(MEANINGS.keySet())));
    }

    /** A placeholder that means nothing at the moment, or not yet, becomes an ellipsis. */
    public static String fill(String text, Snapshot snapshot) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(requireNonNull(MEANINGS.get(found.group(1)))
                        .apply(snapshot)
                        .map(String::valueOf)
                        .orElse("…")));
    }

    private static Optional<BranchReward> branchReward(Snapshot snapshot) {
        return BranchReward.at(snapshot.trace(), snapshot.position().node());
    }

    private static Optional<LookAhead> shown(Snapshot snapshot) {
        return snapshot.shownLookAhead() == Position.NONE
                ? Optional.empty()
                : Optional.of(snapshot.lookAheads().get(snapshot.shownLookAhead()));
    }
}
