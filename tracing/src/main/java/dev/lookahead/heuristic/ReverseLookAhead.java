package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.LookAheadRunner;
import dev.lookahead.fixpoint.Objective;
import org.chocosolver.solver.variables.IntVar;

/**
 * Reverse Look-Ahead (Delecluse and Schaus, 2024): assume that the objective is as good as it can be, and take a value
 * that survives. Each window that fails proves a bound, and the next is twice as wide.
 */
public final class ReverseLookAhead implements ValueHeuristic {
    private final LookAheadRunner lookAheadRunner;

    public ReverseLookAhead(LookAheadRunner lookAheadRunner) {
        this.lookAheadRunner = lookAheadRunner;
    }

    @Override
    public Pick pick(IntVar x) {
        Objective objective = lookAheadRunner.objective();
        long lowest = objective.lowestCost();
        long highest = objective.highestCost();
        for (long delta = 1; lowest <= highest; delta *= 2) {
            long windowEnd = Math.min(highest, lowest + delta - 1);
            if (lookAheadRunner.tryWindow(x, delta, lowest, windowEnd)) {
                return Pick.proving(lowest, lookAheadRunner.smallestLeft());
            }
            lowest = objective.costAfter(windowEnd);
        }
        return Pick.proving(Pick.NO_SOLUTION, x.getLB());
    }
}
