package dev.lookahead.trace;

import dev.lookahead.graph.IntList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a search has found, at its end or so far.
 *
 * @param complete whether the search was exhausted
 * @param nodes as Choco counts them: a branch that fails in propagation is a failure and no node
 * @param objective that of the last solution; empty without one, or without an objective
 * @param assignment the last solution's values; empty without one
 * @param assumed the variables whose range had to be assumed; the search covered only those ranges
 * @param output what the model's own output item prints for the last solution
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
        List<String> assumed,
        Optional<String> output) {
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

    public RunResult(
            boolean complete,
            long solutions,
            long nodes,
            long failures,
            long lookAheads,
            double seconds,
            OptionalInt objective,
            IntList assignment,
            List<String> assumed) {
        this(
                complete,
                solutions,
                nodes,
                failures,
                lookAheads,
                seconds,
                objective,
                assignment,
                assumed,
                Optional.empty());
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

    public RunResult withOutput(Optional<String> printed) {
        return new RunResult(
                complete, solutions, nodes, failures, lookAheads, seconds, objective, assignment, assumed, printed);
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
