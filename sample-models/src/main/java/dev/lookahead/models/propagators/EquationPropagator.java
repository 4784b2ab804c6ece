package dev.lookahead.models.propagators;

import dev.lookahead.fixpoint.RestrictedFixpointEngine;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/** {@code Σ weights·terms = constant}, on bounds. */
public final class EquationPropagator extends LinearPropagator {
    private static final int ROUNDS_BETWEEN_CHECKS = 1024;

    public EquationPropagator(IntVar[] terms, long[] weights, long constant, Control control) {
        super(terms, weights, constant, control);
    }

    @Override
    int wakesOn(int operand) {
        return IntEventType.boundAndInst();
    }

    @Override
    ESat status() {
        addUp();
        return least > 0 || most < 0 ? ESat.FALSE : least == most ? ESat.TRUE : ESat.UNDEFINED;
    }

    @Override
    boolean enforce(boolean value) throws ContradictionException {
        addUp();
        if (!value) {
            return differ();
        }
        for (int round = 1; widest > Math.min(-least, most); round++) {
            limit(-least, most);
            addUp();
            // Rounding can move wide bounds a unit at a time, for minutes.
            if (round % ROUNDS_BETWEEN_CHECKS == 0
                    && model.getSolver().getEngine() instanceof RestrictedFixpointEngine engine) {
                engine.checkNotHalted();
            }
        }
        return false;
    }

    /** Once a single term is open, removes the value that would make the equation hold. */
    private boolean differ() throws ContradictionException {
        if (least > 0 || most < 0) {
            return true;
        }
        if (widest == 0) {
            fails();
        }
        if (most - least > widest) {
            return false;
        }
        int last = 0;
        while (terms[last].isInstantiated()) {
            last++;
        }
        IntVar term = terms[last];
        long weight = weights[last];
        if (least % weight != 0) {
            return true;
        }
        int value = (int) ((weight > 0 ? term.getLB() : term.getUB()) - least / weight);
        return !term.contains(value) || term.removeValue(value, this);
    }
}
