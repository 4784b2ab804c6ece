package dev.lookahead.trace.inspection;

import dev.lookahead.graph.IntList;
import java.util.List;

/**
 * Why a model has no solution.
 *
 * @param constraints some of the modeller's constraints that have no solution together; empty if none were found
 * @param premises where no constraint is to blame, the domains or the objective's definition that are
 * @param minimal whether each of them has been shown to be needed; not so if the work was cut short
 * @param searches how many it took
 * @param restsOn the variables whose assumed range may be the cause; if there are any, the verdict is {@code UNKNOWN}
 */
public record Core(
        Verdict verdict, IntList constraints, IntList premises, boolean minimal, int searches, List<String> restsOn) {
    /** What a search has shown of some constraints. */
    public enum Verdict {
        SATISFIABLE,
        UNSATISFIABLE,
        UNKNOWN
    }

    /** The constraints and the premises together. */
    public IntList members() {
        return constraints.union(premises);
    }
}
