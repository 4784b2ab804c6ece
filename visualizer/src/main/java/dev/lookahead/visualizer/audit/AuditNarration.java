package dev.lookahead.visualizer.audit;

import dev.lookahead.graph.IntList;
import dev.lookahead.io.Keywords;
import dev.lookahead.rule.RuleSource;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.FindingCounts;
import dev.lookahead.trace.inspection.FindingPattern;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.narration.Narration;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** What the audit found, in words. It says what was measured, and no more. */
public final class AuditNarration {
    private static final int MOST_NAMES = 6;
    private static final int MOST_GROUPS = 4;

    private final Trace trace;
    private final Narration narration;

    public AuditNarration(Trace trace) {
        this.trace = trace;
        narration = new Narration(trace);
    }

    public static String title(Finding.Kind kind) {
        return Keywords.of(kind).replace('-', ' ');
    }

    /** Such as "1 missed failure and 2 weaker bounds". */
    public static String counts(List<Finding> findings) {
        return counts(kind ->
                findings.stream().filter(finding -> finding.kind() == kind).count());
    }

    private static String counts(ToLongFunction<Finding.Kind> count) {
        return Phrases.list(
                Stream.of(Finding.Kind.values())
                        .filter(kind -> count.applyAsLong(kind) > 0)
                        .map(kind -> Phrases.count(count.applyAsLong(kind), title(kind)))
                        .toList(),
                3);
    }

    public static String ofRun(RunAudit audit) {
        FindingCounts findingCounts = audit.findingCounts();
        return (audit.complete() ? "" : "Cancelled. ")
                + (findingCounts.total() == 0 ? "RF missed nothing" : counts(findingCounts::count)) + " in "
                + Phrases.count(findingCounts.decisions(), "decision") + "."
                + (findingCounts.skipped() == 0
                        ? ""
                        : " " + Phrases.number(findingCounts.skipped()) + " more could not be repeated as recorded.")
                + (findingCounts.fellBack() == 0
                        ? ""
                        : " " + Phrases.number(findingCounts.fellBack())
                                + " more fell back, and made no look-ahead to audit.");
    }

    /** What a finding is about: the look-ahead's restriction, or the two choices. */
    public String subject(Finding finding) {
        Choice choice = choice(finding);
        return finding.kind() == Finding.Kind.DIFFERENT_CHOICE
                ? narration.branch(choice, true) + ", not "
                        + trace.graph()
                                .label(choice.variable(), finding.fullValue().getAsInt())
                : narration.restriction(choice, finding.full());
    }

    public String ofFinding(Finding finding) {
        Choice choice = choice(finding);
        return switch (finding.kind()) {
            case MISSED_FAILURE ->
                "RF missed a failure: with all constraints, " + subject(finding) + " fails"
                        + (finding.fullValue().isEmpty() && finding.effect() != Finding.Effect.UNKNOWN
                                ? ", and so does the node."
                                : ".");
            case WEAKER_BOUND ->
                "RF saw a weaker bound: with all constraints, " + subject(finding) + " gives "
                        + finding.full().bound().getAsInt() + ", not "
                        + choice.lookAheads().get(finding.lookAhead()).bound().getAsInt() + ".";
            case DIFFERENT_CHOICE ->
                "RF changed the choice: with all constraints, "
                        + unrestrictedTitle() + " picks "
                        + trace.graph()
                                .assignment(
                                        choice.variable(), finding.fullValue().getAsInt()) + ".";
        };
    }

    /** The sentence has said "with all constraints", so a rule goes by its plain name. */
    private String unrestrictedTitle() {
        ValueSelection value = trace.header().settings().value();
        return value.rule().map(RuleSource::title).orElse(value.unrestricted().title());
    }

    public String ofCulprits(List<Culprit> culprits) {
        if (culprits.isEmpty()) {
            return "It did not happen again, so no culprit is known.";
        }
        return (culprits.size() == 1 ? "The culprit is " : "The culprits are ") + culpritNames(culprits)
                + ", which RF dropped.";
    }

    /** Such as "circuit and element2", or "circuit and the nogood learnt at node 7". */
    public String culpritNames(List<Culprit> culprits) {
        IntList constraints = Culprit.constraints(culprits);
        List<String> nodes =
                Culprit.nogoods(culprits).stream().map(String::valueOf).toList();
        if (nodes.isEmpty()) {
            return names(constraints);
        }
        return (constraints.isEmpty() ? "" : names(constraints) + (constraints.size() > 1 ? ", and " : " and "))
                + (nodes.size() == 1 ? "the nogood learnt at node " : "the nogoods learnt at nodes ")
                + Phrases.list(nodes, MOST_NAMES);
    }

    /** The groups that a pattern's culprits come from. */
    public String groups(FindingPattern pattern) {
        return Phrases.list(
                Stream.concat(
                                pattern.nogoods() ? Stream.of("nogoods") : Stream.empty(),
                                pattern.groups().stream().map(trace.graph()::groupName))
                        .toList(),
                MOST_GROUPS);
    }

    public String names(IntList constraints) {
        return trace.graph().constraintList(constraints, MOST_NAMES);
    }

    /** Why RF dropped some of the culprits, going by the one that came nearest to being kept. */
    public static String whyDropped(List<Culprit> culprits, IntList some) {
        return whyDropped(Culprit.dropped(culprits).stream()
                .filter(culprit -> some.contains(culprit.constraint()))
                .min(Comparator.comparingInt(culprit -> culprit.detour().orElse(Integer.MAX_VALUE)))
                .orElseThrow());
    }

    /** Why RF dropped a culprit. */
    private static String whyDropped(Culprit.OfConstraint culprit) {
        return culprit.detour().isEmpty()
                ? "on no path to the objective"
                : Phrases.count(culprit.detour().getAsInt(), "constraint") + " off the shortest paths";
    }

    private Choice choice(Finding finding) {
        return trace.choice(finding.node()).orElseThrow();
    }
}
