package dev.lookahead.models.propagators;

import java.util.stream.LongStream;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/** {@code Σ weights·terms ≤ constant}. */
public final class InequalityPropagator extends LinearPropagator {
    private final int[] wakesOn;

    public InequalityPropagator(IntVar[] terms, long[] weights, long constant, Control control) {
        super(terms, weights, constant, control);
        wakesOn = LongStream.of(weights)
                .mapToInt(weight -> !control.alwaysForces(true)
                        ? IntEventType.boundAndInst()
                        : weight > 0 ? IntEventType.lowerBoundAndInst() : IntEventType.upperBoundAndInst())
                .toArray();
    }

    @Override
    int wakesOn(int operand) {
        return wakesOn[operand];
    }

    @Override
    ESat status() {
        addUp();
        return most <= 0 ? ESat.TRUE : least > 0 ? ESat.FALSE : ESat.UNDEFINED;
    }

    @Override
    boolean enforce(boolean value) throws ContradictionException {
        addUp();
        if (value) {
            limit(-least, Long.MAX_VALUE);
            return most <= 0 && widest > 0;
        }
        limit(Long.MAX_VALUE, most - 1);
        return least > 0 && widest > 0;
    }
}
