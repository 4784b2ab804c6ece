package dev.lookahead.heuristic;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Choice;
import org.jspecify.annotations.Nullable;

/**
 * A heuristic's answer.
 *
 * @param provenCost no solution beneath this node costs less; {@link #NO_PROOF}, or {@link #NO_SOLUTION}
 * @param activeSet the constraints that its look-aheads were restricted to, or null
 */
public record Pick(
        int value,
        long provenCost,
        Choice.Reason reason,
        @Nullable IntList activeSet) {
    public static final long NO_PROOF = Long.MIN_VALUE;
    public static final long NO_SOLUTION = Long.MAX_VALUE;

    public static Pick of(int value) {
        return because(Choice.Reason.HEURISTIC, value);
    }

    public static Pick because(Choice.Reason reason, int value) {
        return new Pick(value, NO_PROOF, reason, null);
    }

    static Pick proving(long cost, int value) {
        return new Pick(value, cost, Choice.Reason.HEURISTIC, null);
    }

    public boolean refutes() {
        return provenCost == NO_SOLUTION;
    }
}
