package dev.lookahead.trace.inspection;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Domain;
import java.util.List;
import java.util.Optional;

/**
 * One step of a fixpoint: what ran, and what it removed.
 *
 * @param constraints the one whose propagator ran; for {@link Cause#IDLE}, all that did; for any other cause, none
 * @param failed whether the fixpoint ended here; a domain that emptied is among the changes
 */
public record PropagationStep(Cause cause, IntList constraints, List<Change> changes, boolean failed) {
    /** What made a step. */
    public enum Cause {
        /** The objective must beat the best solution so far. */
        CUT,
        /** The bound that RLA proved at the parent. */
        PROVEN_BOUND,
        /** The nogoods that were learnt in earlier trees. */
        NOGOODS,
        BRANCH,
        /** What a look-ahead imposes. */
        RESTRICTION,
        PROPAGATOR,
        /** Propagators that ran one after another, and removed nothing that the modeller can see. */
        IDLE,
        /** Everything after the most steps that are kept. */
        REST
    }

    /** A domain before and after a step. */
    public record Change(int variable, Domain before, Domain after) {
        public Domain removed() {
            return before.minus(after);
        }
    }

    /** The constraint that made the changes, or {@link ConstraintGraph#NONE}. */
    public int constraint() {
        return cause == Cause.PROPAGATOR && !constraints.isEmpty() ? constraints.at(0) : ConstraintGraph.NONE;
    }

    public Optional<Change> changeOf(int variable) {
        return changes.stream().filter(change -> change.variable() == variable).findFirst();
    }
}
