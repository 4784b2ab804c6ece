package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.ChocoDomains;
import dev.lookahead.fixpoint.LookAheadRunner;
import org.chocosolver.solver.variables.IntVar;

/** Bound-Impact Value Selection (Fages and Prud'homme, 2017): the value that leaves the best bound. */
public final class Bivs implements ValueHeuristic {
    private final LookAheadRunner lookAheadRunner;
    private final int limit;

    /** Above {@code limit} values only the two bounds are tried; 0 means no limit. */
    public Bivs(LookAheadRunner lookAheadRunner, int limit) {
        this.lookAheadRunner = lookAheadRunner;
        this.limit = limit == 0 ? Integer.MAX_VALUE : limit;
    }

    @Override
    public Pick pick(IntVar x) {
        boolean boundsOnly = x.getDomainSize() > limit || ChocoDomains.isInterval(x);
        int last = x.getUB();
        int best = x.getLB();
        long bestCost = LookAheadRunner.FAILED;
        for (int value = best; value <= last; value = boundsOnly && value < last ? last : x.nextValue(value)) {
            long cost = lookAheadRunner.tryValue(x, value);
            if (cost < bestCost) {
                bestCost = cost;
                best = value;
            }
        }
        return Pick.of(best);
    }
}
