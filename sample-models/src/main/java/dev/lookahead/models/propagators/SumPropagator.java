package dev.lookahead.models.propagators;

import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * {@code truth ⇔ Σ weights·x ≤ most}, on bounds and in {@code long}. Choco can accept a false sum that does not fit in an
 * {@code int}. No weight may be zero, and no variable may occur twice.
 */
public final class SumPropagator extends StatelessPropagator {
    private final long[] weights;
    private final long most;
    private final BoolVar truth;

    public SumPropagator(IntVar[] terms, long[] weights, long most, BoolVar truth) {
        super("sum", terms.length <= 2 ? PropagatorPriority.TERNARY : PropagatorPriority.LINEAR, terms, truth);
        this.weights = weights;
        this.most = most;
        this.truth = truth;
    }

    @Override
    boolean pass() throws ContradictionException {
        long lo = 0;
        long hi = 0;
        for (int i = 0; i < weights.length; i++) {
            lo += weights[i] * (weights[i] > 0 ? vars[i].getLB() : vars[i].getUB());
            hi += weights[i] * (weights[i] > 0 ? vars[i].getUB() : vars[i].getLB());
        }
        if (hi <= most || lo > most) {
            truth.instantiateTo(hi <= most ? 1 : 0, this);
            setPassive();
        } else if (truth.isInstantiated()) {
            boolean holds = truth.getValue() == 1;
            long slack = holds ? most - lo : hi - most - 1;
            for (int i = 0; i < weights.length; i++) {
                long room = slack / Math.abs(weights[i]);
                if ((weights[i] > 0) == holds) {
                    narrow(vars[i], Long.MIN_VALUE, vars[i].getLB() + room);
                } else {
                    narrow(vars[i], vars[i].getUB() - room, Long.MAX_VALUE);
                }
            }
        }
        // The slack depends on the opposite bounds, so one pass is enough.
        return false;
    }
}
