package dev.lookahead.visualizer.position;

import dev.lookahead.graph.IntList;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.NodeAudit;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.Regret;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a second model has told about a position.
 *
 * @param branch what led from the parent to the node
 * @param differs whether a recomputation is not what was recorded, as happens with random propagators
 * @param lookAhead the fixpoint of the look-ahead at the position or, at a node, of the one that settled its value
 * @param rivals what BIVS and RLA would do at a node that the learned heuristic decided; otherwise empty
 * @param audit empty until the node has been audited, and where RF made no look-ahead
 */
public record Recomputation(
        Propagation branch,
        boolean differs,
        Optional<Propagation> lookAhead,
        Optional<WhatIf> whatIf,
        Map<ValueSelection, SearchNode.Decided> rivals,
        Optional<Audit> audit) {
    /** The node as it would be with another active set. */
    public record WhatIf(IntList activeSet, SearchNode.Decided node) {}

    /** A finding's culprits, and its look-ahead run with all constraints and with the culprits added. */
    public record Diagnosis(Finding finding, List<Culprit> culprits, Propagation full, Propagation withCulprits) {}

    /**
     * What RF missed at the node.
     *
     * @param diagnosis the cause of the finding at the position, if there is one
     * @param regret what the decision cost; empty until that has been measured
     */
    public record Audit(NodeAudit node, Optional<Diagnosis> diagnosis, Optional<Regret> regret) {}

    Optional<Diagnosis> diagnosis() {
        return audit.flatMap(Audit::diagnosis);
    }

    Recomputation with(Optional<Audit> other) {
        return new Recomputation(branch, differs, lookAhead, whatIf, rivals, other);
    }

    Recomputation withRegret(Optional<Regret> regret) {
        return with(audit.map(known -> new Audit(known.node(), known.diagnosis(), regret)));
    }

    /** Whether RF missed something whose regret has yet to be measured. */
    boolean lacksRegret() {
        return audit.filter(known ->
                        !known.node().findings().isEmpty() && known.regret().isEmpty())
                .isPresent();
    }
}
