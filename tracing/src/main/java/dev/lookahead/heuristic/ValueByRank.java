package dev.lookahead.heuristic;

import java.util.function.IntUnaryOperator;
import org.chocosolver.solver.variables.IntVar;

/** The value at some rank of the domain: the median, or a random one. */
public final class ValueByRank implements ValueHeuristic {
    private final IntUnaryOperator rankForSize;

    public ValueByRank(IntUnaryOperator rankForSize) {
        this.rankForSize = rankForSize;
    }

    @Override
    public Pick pick(IntVar x) {
        int rank = rankForSize.applyAsInt(x.getDomainSize());
        if (x.getDomainSize() == x.getRange()) {
            return Pick.of(x.getLB() + rank);
        }
        int value = x.getLB();
        for (int i = 0; i < rank; i++) {
            value = x.nextValue(value);
        }
        return Pick.of(value);
    }
}
