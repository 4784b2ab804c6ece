package dev.lookahead.trace.inspection;

import dev.lookahead.graph.IntList;

/**
 * Why a model has no solution.
 *
 * @param constraints some of the modeller's constraints that have no solution together; empty unless unsatisfiable
 * @param premises where no constraint is to blame, the domains or the objective's definition that are
 * @param minimal whether each of them has been shown to be needed; not so if the work was cut short
 * @param searches how many it took
 */
public record Core(Verdict verdict, IntList constraints, IntList premises, boolean minimal, int searches) {
    /** What a search has shown of some constraints. */
    public enum Verdict {
        SATISFIABLE,
        UNSATISFIABLE,
        UNKNOWN
    }

    /** All that is to blame, of either sort. */
    public IntList members() {
        return constraints.union(premises);
    }
}
