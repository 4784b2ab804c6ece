package dev.lookahead.models.propagators;

import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/** {@code x - y ≤ most}, as in a precedence between tasks. */
public final class DifferencePropagator extends RelationPropagator {
    private final IntVar x;
    private final IntVar y;
    private final long most;
    private final boolean holds;

    public DifferencePropagator(IntVar x, IntVar y, long most, Control control) {
        super(control, x, y);
        this.x = x;
        this.y = y;
        this.most = most;
        holds = control.alwaysForces(true);
    }

    @Override
    int wakesOn(int operand) {
        if (!holds) {
            return IntEventType.boundAndInst();
        }
        return operand == 0 ? IntEventType.lowerBoundAndInst() : IntEventType.upperBoundAndInst();
    }

    @Override
    ESat status() {
        if ((long) Domains.max(x) - Domains.min(y) <= most) {
            return ESat.TRUE;
        }
        return (long) Domains.min(x) - Domains.max(y) > most ? ESat.FALSE : ESat.UNDEFINED;
    }

    @Override
    boolean enforce(boolean value) throws ContradictionException {
        return value ? order(x, y, most) : order(y, x, -most - 1);
    }

    private boolean order(IntVar first, IntVar second, long gap) throws ContradictionException {
        Domains.narrow(first, Long.MIN_VALUE, Domains.max(second) + gap, this);
        Domains.narrow(second, Domains.min(first) - gap, Long.MAX_VALUE, this);
        return (long) Domains.max(first) - Domains.min(second) <= gap;
    }
}
