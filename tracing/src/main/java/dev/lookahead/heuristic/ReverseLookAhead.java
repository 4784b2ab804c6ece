package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.Objective;
import dev.lookahead.fixpoint.Prober;
import org.chocosolver.solver.variables.IntVar;

/**
 * Reverse Look-Ahead (Delecluse and Schaus, 2024): assume that the objective is as good as it can be, and take a value
 * that survives. Each window that fails proves a bound, and the next is twice as wide.
 */
final class ReverseLookAhead implements ValueHeuristic {
    private final Prober prober;

    ReverseLookAhead(Prober prober) {
        this.prober = prober;
    }

    @Override
    public Pick pick(IntVar x) {
        Objective objective = prober.objective();
        long lowest = objective.lowestCost();
        long highest = objective.highestCost();
        for (long delta = 1; lowest <= highest; delta *= 2) {
            long windowEnd = Math.min(highest, lowest + delta - 1);
            if (prober.tryWindow(x, delta, lowest, windowEnd)) {
                return Pick.proving(lowest, prober.smallestLeft());
            }
            lowest = objective.costAfter(windowEnd);
        }
        return Pick.proving(Pick.NO_SOLUTION, x.getLB());
    }
}
