package dev.lookahead.visualizer.commentary;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Regret;
import dev.lookahead.visualizer.audit.AuditNarration;
import dev.lookahead.visualizer.audit.RegretNarration;
import dev.lookahead.visualizer.learned.BranchReward;
import dev.lookahead.visualizer.learned.LearnedNarration;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.narration.RestartNarration;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputation;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.propagation.StepNarration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The two lines of text that describe the current position. */
public record SnapshotNarration(Snapshot snapshot) {
    private static final int MOST_NAMES = 5;

    public String sentence() {
        Position at = snapshot.position();
        Narration narration = new Narration(snapshot.trace());
        if (snapshot.step().isPresent()) {
            return new StepNarration(snapshot.graph())
                    .sentence(snapshot.propagation().orElseThrow(), at.step(), snapshot.imposed());
        }
        if (snapshot.isConcealed() && !at.isInLookAhead() && snapshot.choice().isPresent()) {
            return "Node " + at.node() + ": which value will it pick for "
                    + snapshot.graph().variable(snapshot.variable()).name() + "?";
        }
        if (snapshot.node() instanceof SearchNode.Decided decided) {
            return at.isInLookAhead()
                    ? narration.ofLookAhead(decided.choice(), at.lookAhead())
                    : narration.ofDecision(at.node(), decided);
        }
        return narration.ofNode(at.node());
    }

    /** What a reward, a restart, a nogood, the audit or the what-if has to add; empty if nothing. */
    public String remark() {
        Position at = snapshot.position();
        RestartNarration restarts = new RestartNarration(snapshot.trace());
        OptionalInt learntAt = snapshot.nogood();
        if (learntAt.isPresent()) {
            return restarts.ofNogood(learntAt.getAsInt());
        }
        boolean plain = at.equals(Position.at(at.node())) && !snapshot.isWhatIf() && !snapshot.isConcealed();
        return ((plain ? withReward(restarts.remarks(at.node())) : "") + " " + ofAudit()).strip();
    }

    /** The remarks must fit on one line, so the reward is shortened when there are others. */
    private String withReward(List<String> remarks) {
        LearnedNarration learned = new LearnedNarration(snapshot.trace());
        Optional<BranchReward> step = learned.applies()
                ? BranchReward.at(snapshot.trace(), snapshot.position().node())
                : Optional.empty();
        return Stream.concat(
                        step.map(remarks.size() > 1 ? learned::briefly : learned::ofStep).stream(), remarks.stream())
                .collect(joining(" "));
    }

    private String ofAudit() {
        if (snapshot.isWhatIf()) {
            return "What if RF ran " + whatIf() + "? The recorded run picked "
                    + new Narration(snapshot.trace())
                            .branch(
                                    snapshot.trace()
                                            .choice(snapshot.position().node())
                                            .orElseThrow(),
                                    true)
                    + ".";
        }
        AuditNarration audit = new AuditNarration(snapshot.trace());
        if (snapshot.position().isInStep() && snapshot.position().fixpoint() != Position.Fixpoint.OWN) {
            return snapshot.position().fixpoint() == Position.Fixpoint.FULL
                    ? "This is the full fixpoint, which RF did not run."
                    : "This is RF's fixpoint with the culprits added.";
        }
        return snapshot.diagnosis()
                .filter(any -> !snapshot.position().isInStep())
                .map(cause -> ofFinding(cause.finding()) + " " + audit.ofCulprits(cause.culprits()))
                .orElseGet(() -> snapshot.position()
                                        .equals(Position.at(snapshot.position().node()))
                                && !snapshot.findings().isEmpty()
                        ? "On other values, RF had " + AuditNarration.counts(snapshot.findings())
                                + (snapshot.unrestricted().isPresent() ? "; the choice is the same without RF." : ".")
                        : "");
    }

    /** A changed choice that had a cost is told by its regret. A bound's regret is added if it is a cost. */
    private String ofFinding(Finding finding) {
        String missed = new AuditNarration(snapshot.trace()).ofFinding(finding);
        return snapshot.regret()
                .map(regret -> {
                    String outcome = new RegretNarration(snapshot.trace(), finding, regret).outcome();
                    if (finding.kind() == Finding.Kind.DIFFERENT_CHOICE) {
                        return regret.isCost()
                                ? outcome
                                : missed + (regret.isExact() ? " That cost nothing." : " No cost was found.");
                    }
                    return finding.decisive() && regret.isCost() ? missed + " " + Phrases.capitalised(outcome) : missed;
                })
                .orElse(missed);
    }

    /** Whether the remark is about a finding that changed the choice, or that had a measured cost. */
    public boolean remarkMatters() {
        return !snapshot.position().isInStep()
                && snapshot.diagnosis()
                        .map(Recomputation.Diagnosis::finding)
                        .filter(finding -> finding.changedTheChoice()
                                || (finding.decisive()
                                        && snapshot.regret()
                                                .filter(Regret::isCost)
                                                .isPresent()))
                        .isPresent();
    }

    /** The constraints that a what-if adds to the recorded active set. */
    public IntList added() {
        return snapshot.activeSet().without(recordedActiveSet());
    }

    private String whatIf() {
        List<String> dropped =
                snapshot.graph().constraintNames(recordedActiveSet().without(snapshot.activeSet()));
        return Stream.of(
                        added().isEmpty()
                                ? ""
                                : "with " + Phrases.list(snapshot.graph().constraintNames(added()), MOST_NAMES),
                        dropped.isEmpty() ? "" : "without " + Phrases.list(dropped, MOST_NAMES))
                .filter(part -> !part.isEmpty())
                .collect(joining(", and "));
    }

    private IntList recordedActiveSet() {
        return snapshot.trace()
                .choice(snapshot.position().node())
                .map(snapshot.trace()::activeConstraints)
                .orElse(IntList.EMPTY);
    }
}
