package dev.lookahead.trace;

import dev.lookahead.graph.IntList;
import java.util.OptionalInt;

/**
 * What a search has found, at its end or so far.
 *
 * @param complete whether the search was exhausted
 * @param nodes as Choco counts them: a branch that fails in propagation is a failure and no node
 * @param objective that of the last solution; empty without one, or without an objective
 * @param assignment the last solution's values; empty without one
 */
public record RunResult(
        boolean complete,
        long solutions,
        long nodes,
        long failures,
        long lookAheads,
        double seconds,
        OptionalInt objective,
        IntList assignment) {
    /** What the result proves. */
    public enum Status {
        OPTIMAL,
        SATISFIABLE,
        UNSATISFIABLE,
        UNKNOWN
    }

    public Status status() {
        if (solutions == 0) {
            return complete ? Status.UNSATISFIABLE : Status.UNKNOWN;
        }
        return complete && objective.isPresent() ? Status.OPTIMAL : Status.SATISFIABLE;
    }
}
