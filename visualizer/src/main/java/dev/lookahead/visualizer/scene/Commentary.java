package dev.lookahead.visualizer.scene;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.inspection.Step;
import dev.lookahead.visualizer.words.AuditNarration;
import dev.lookahead.visualizer.words.Earning;
import dev.lookahead.visualizer.words.ForestNarration;
import dev.lookahead.visualizer.words.LearnedNarration;
import dev.lookahead.visualizer.words.Narration;
import dev.lookahead.visualizer.words.Plain;
import dev.lookahead.visualizer.words.StepNarration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The two lines that say what is happening at a moment. */
public record Commentary(Moment moment) {
    private static final int MOST_NAMES = 5;

    public String sentence() {
        Position at = moment.position();
        Narration narration = new Narration(moment.trace());
        Optional<Step> step = moment.step();
        if (step.isPresent()) {
            return new StepNarration(moment.graph())
                    .sentence(step.get(), imposed(), step.get().changes());
        }
        if (moment.isConcealed() && !at.isInLookAhead() && moment.choice().isPresent()) {
            return "Node " + at.node() + ": which value will it pick for "
                    + moment.graph().variable(moment.variable()).name() + "?";
        }
        if (moment.node() instanceof SearchNode.Decided decided) {
            return at.isInLookAhead()
                    ? narration.ofLookAhead(decided.choice(), at.lookAhead())
                    : narration.ofDecision(at.node(), decided);
        }
        return narration.ofNode(at.node());
    }

    /** What a reward, a restart, a nogood, the audit or the what-if has to add; empty if nothing. */
    public String remark() {
        Position at = moment.position();
        ForestNarration forest = new ForestNarration(moment.trace());
        OptionalInt learntAt = moment.nogood();
        if (learntAt.isPresent()) {
            return forest.ofNogood(learntAt.getAsInt());
        }
        boolean plain = at.equals(Position.at(at.node())) && !moment.isWhatIf() && !moment.isConcealed();
        return ((plain ? withReward(forest.remarks(at.node())) : "") + " " + ofAudit()).strip();
    }

    /** All of it has one line, so the reward is told briefly where there is much else to say. */
    private String withReward(List<String> remarks) {
        LearnedNarration learned = new LearnedNarration(moment.trace());
        Optional<Earning> step =
                learned.applies() ? Earning.at(moment.trace(), moment.position().node()) : Optional.empty();
        return Stream.concat(
                        step.map(remarks.size() > 1 ? learned::briefly : learned::ofStep).stream(), remarks.stream())
                .collect(joining(" "));
    }

    private String ofAudit() {
        if (moment.isWhatIf()) {
            return "What if RF ran " + whatIf() + "? The recorded run picked "
                    + new Narration(moment.trace())
                            .branch(
                                    moment.trace()
                                            .choice(moment.position().node())
                                            .orElseThrow(),
                                    true)
                    + ".";
        }
        AuditNarration audit = new AuditNarration(moment.trace());
        if (moment.position().isInStep() && moment.position().fixpoint() != Position.Fixpoint.OWN) {
            return moment.position().fixpoint() == Position.Fixpoint.FULL
                    ? "This is the full fixpoint, which RF did not run."
                    : "This is RF's fixpoint with the culprits added.";
        }
        return moment.diagnosis()
                .filter(any -> !moment.position().isInStep())
                .map(cause -> audit.ofFinding(cause.finding()) + " " + audit.ofCulprits(cause.culprits()))
                .orElseGet(() ->
                        moment.position().equals(Position.at(moment.position().node()))
                                        && !moment.findings().isEmpty()
                                ? "On other values, RF had " + AuditNarration.counts(moment.findings())
                                        + "; the choice is the same without RF."
                                : "");
    }

    /** What starts the fixpoint at the position, such as {@code S0 = 2}. */
    public String imposed() {
        Narration narration = new Narration(moment.trace());
        Position at = moment.position();
        boolean branch = !at.isInLookAhead() && at.fixpoint() == Position.Fixpoint.OWN;
        return branch
                ? narration.branchTo(at.node())
                : narration.restriction(
                        moment.choice().orElseThrow(), moment.lookAheads().get(moment.shownLookAhead()));
    }

    /** The constraints that a what-if adds to the recorded active set. */
    public List<String> added() {
        return moment.graph().constraintNames(moment.activeSet().without(recordedActiveSet()));
    }

    private String whatIf() {
        List<String> dropped =
                moment.graph().constraintNames(recordedActiveSet().without(moment.activeSet()));
        return Stream.of(
                        added().isEmpty() ? "" : "with " + Plain.list(added(), MOST_NAMES),
                        dropped.isEmpty() ? "" : "without " + Plain.list(dropped, MOST_NAMES))
                .filter(part -> !part.isEmpty())
                .collect(joining(", and "));
    }

    private IntList recordedActiveSet() {
        return moment.trace()
                .choice(moment.position().node())
                .map(moment.trace()::activeConstraints)
                .orElse(IntList.EMPTY);
    }
}
