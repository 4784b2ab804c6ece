package dev.lookahead.trace.inspection;

import dev.lookahead.trace.Domain;
import java.util.List;

/**
 * One step of a fixpoint: what ran, and what it removed.
 *
 * @param constraint the constraint whose propagator ran, or {@link ConstraintGraph#NONE} for any other cause
 * @param failed whether the fixpoint ended here; a domain that emptied is among the changes
 */
public record Step(Cause cause, int constraint, List<Change> changes, boolean failed) {
    /** What made a step. */
    public enum Cause {
        /** The objective must beat the best solution so far. */
        CUT,
        /** The bound that RLA proved at the parent. */
        PROVEN_BOUND,
        BRANCH,
        /** What a look-ahead imposes. */
        RESTRICTION,
        PROPAGATOR,
        /** Everything after the most steps that are kept. */
        REST
    }

    /** A domain before and after a step. */
    public record Change(int variable, Domain before, Domain after) {
        public Domain removed() {
            return before.minus(after);
        }
    }

    public boolean isIdle() {
        return cause == Cause.PROPAGATOR && changes.isEmpty() && !failed;
    }
}
