package dev.lookahead.trace;

import dev.lookahead.graph.IntList;
import java.util.List;
import java.util.OptionalInt;

/**
 * What a search has found, at its end or so far.
 *
 * @param complete whether the search was exhausted
 * @param nodes as Choco counts them: a branch that fails in propagation is a failure and no node
 * @param objective that of the last solution; empty without one, or without an objective
 * @param assignment the last solution's values; empty without one
 * @param assumed the variables whose range had to be assumed; the search covered only those ranges
 */
public record RunResult(
        boolean complete,
        long solutions,
        long nodes,
        long failures,
        long lookAheads,
        double seconds,
        OptionalInt objective,
        IntList assignment,
        List<String> assumed) {
    /** What the result proves. */
    public enum Status {
        OPTIMAL,
        SATISFIABLE,
        UNSATISFIABLE,
        UNKNOWN
    }

    public RunResult {
        assumed = List.copyOf(assumed);
    }

    /** For a search without assumed ranges. */
    public RunResult(
            boolean complete,
            long solutions,
            long nodes,
            long failures,
            long lookAheads,
            double seconds,
            OptionalInt objective,
            IntList assignment) {
        this(complete, solutions, nodes, failures, lookAheads, seconds, objective, assignment, List.of());
    }

    /** Whether the search was exhausted, and no assumed range can have hidden a solution from it. */
    public boolean isProof() {
        return complete && assumed.isEmpty();
    }

    /** {@code OPTIMAL} holds only within the assumed ranges, so words for it must name them. */
    public Status status() {
        if (solutions == 0) {
            return isProof() ? Status.UNSATISFIABLE : Status.UNKNOWN;
        }
        return complete && objective.isPresent() ? Status.OPTIMAL : Status.SATISFIABLE;
    }
}
