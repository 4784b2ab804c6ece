package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.LookAheadRunner;
import dev.lookahead.fixpoint.Objective;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * The lowest cost that one node's look-aheads leave possible. What fails with some constraints fails with all, so every
 * look-ahead counts, whatever its active set.
 */
final class BoundProof {
    private final Objective objective;
    private final int values;
    private final long highest;
    private final Map<Integer, Long> costByValue = new HashMap<>();
    private final PriorityQueue<Excluded> excluded = new PriorityQueue<>(Comparator.comparingLong(Excluded::from));
    private boolean valuesChanged;
    private long lowest;

    /** No solution has a cost in {@code from..to}. */
    private record Excluded(long from, long to) {}

    /** {@code values} is the size of the branching variable's domain. */
    BoundProof(Objective objective, int values) {
        this.objective = objective;
        this.values = values;
        lowest = objective.lowestCost();
        highest = objective.highestCost();
    }

    void addValue(int value, long cost) {
        costByValue.merge(value, cost, Math::max);
        valuesChanged = true;
    }

    /** A window that holds still excludes the costs from its start up to its own bound. */
    void addWindow(long from, long to, long cost) {
        if (cost > from) {
            excluded.add(new Excluded(from, cost == LookAheadRunner.FAILED ? to : cost - 1));
        }
    }

    /** One more than the objective's highest cost if there is no solution. */
    long lowestCost() {
        if (valuesChanged && costByValue.size() == values) {
            long least = costByValue.values().stream().min(Long::compare).orElseThrow();
            lowest = Math.max(lowest, Math.min(least, highest + 1));
            valuesChanged = false;
        }
        while (!excluded.isEmpty() && excluded.element().from() <= lowest) {
            long to = excluded.remove().to();
            lowest = Math.max(lowest, to >= highest ? highest + 1 : objective.costAfter(to));
        }
        return lowest;
    }
}
