package dev.lookahead.trace;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The decision at a node, and how it was reached.
 *
 * @param domain the variable's values at the node
 * @param split whether the branches are {@code ≤ value} and {@code > value} rather than {@code =} and {@code ≠}; an
 *     interval domain cannot lose a value from its middle
 * @param activeSet the id of the constraints that the look-aheads ran, or {@link #ALL_CONSTRAINTS}
 * @param boundAfter the objective's bound on both branches; RLA may have tightened it
 */
public record Choice(
        int variable,
        Domain domain,
        int value,
        boolean split,
        Reason reason,
        int activeSet,
        List<LookAhead> lookAheads,
        int boundAfter) {
    public static final int ALL_CONSTRAINTS = -1;

    /** The index of the look-ahead that settled the value: BIVS's on that value, or RLA's last; -1 if there is none. */
    public int decisiveLookAhead() {
        return IntStream.range(0, lookAheads.size())
                .filter(i -> lookAheads.get(i) instanceof LookAhead.OfValue tried && tried.value() == value)
                .findFirst()
                .orElse(lookAheads.size() - 1);
    }

    /** Who picked the value. */
    public enum Reason {
        /** The run's value heuristic. */
        HEURISTIC,
        /** Nobody: with no objective there is nothing to look ahead at, so the smallest value. */
        NO_OBJECTIVE,
        /** Nobody: no path leads to the objective, so RF has nothing to run, and it is the smallest value. */
        NO_PATH,
        /** The decision variables are fixed, and this one takes its smallest value; the objective, its best. */
        COMPLETION,
        /** The user. */
        BY_HAND
    }
}
