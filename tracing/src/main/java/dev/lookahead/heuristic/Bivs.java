package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.Domains;
import dev.lookahead.fixpoint.Prober;
import org.chocosolver.solver.variables.IntVar;

/** Bound-Impact Value Selection (Fages and Prud'homme, 2017): the value that leaves the best bound. */
final class Bivs implements ValueHeuristic {
    private final Prober prober;
    private final int limit;

    /** Above {@code limit} values only the two bounds are tried; 0 means no limit. */
    Bivs(Prober prober, int limit) {
        this.prober = prober;
        this.limit = limit == 0 ? Integer.MAX_VALUE : limit;
    }

    @Override
    public Pick pick(IntVar x) {
        boolean boundsOnly = x.getDomainSize() > limit || Domains.isInterval(x);
        int last = x.getUB();
        int best = x.getLB();
        long bestCost = Prober.FAILED;
        for (int value = best; value <= last; value = boundsOnly && value < last ? last : x.nextValue(value)) {
            long cost = prober.tryValue(x, value);
            if (cost < bestCost) {
                bestCost = cost;
                best = value;
            }
        }
        return Pick.of(best);
    }
}
