package dev.lookahead.visualizer.position;

import dev.lookahead.graph.IntList;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.inspection.Culprit;
import dev.lookahead.trace.inspection.Finding;
import dev.lookahead.trace.inspection.Propagation;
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
 * @param findings what RF missed at the node; empty until it has been audited
 * @param diagnosis the cause of the finding at the position, if there is one
 */
public record Recomputation(
        Propagation branch,
        boolean differs,
        Optional<Propagation> lookAhead,
        Optional<WhatIf> whatIf,
        Map<ValueSelection, SearchNode.Decided> rivals,
        List<Finding> findings,
        Optional<Diagnosis> diagnosis) {
    /** The node as it would be with another active set. */
    public record WhatIf(IntList activeSet, SearchNode.Decided node) {}

    /** A finding's culprits, and its look-ahead run with all constraints and with the culprits added. */
    public record Diagnosis(Finding finding, List<Culprit> culprits, Propagation full, Propagation withCulprits) {}

    public Recomputation audited(List<Finding> found, Optional<Diagnosis> cause) {
        return new Recomputation(branch, differs, lookAhead, whatIf, rivals, found, cause);
    }
}
