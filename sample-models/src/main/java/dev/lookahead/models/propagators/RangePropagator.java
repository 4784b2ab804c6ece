package dev.lookahead.models.propagators;

import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/** {@code lo ≤ x ≤ hi}, which covers each comparison with a constant. */
public final class RangePropagator extends RelationPropagator {
    private final IntVar x;
    private final int lo;
    private final int hi;
    private final boolean isInside;

    public RangePropagator(IntVar x, long lo, long hi, Control control) {
        super(control, x);
        this.x = x;
        boolean empty = lo > hi || lo > x.getUB() || hi < x.getLB();
        this.lo = empty ? x.getUB() + 1 : (int) Math.max(lo, x.getLB());
        this.hi = empty ? x.getUB() + 1 : (int) Math.min(hi, x.getUB());
        isInside = this.lo > x.getLB() && this.hi < x.getUB();
    }

    @Override
    int wakesOn(int operand) {
        return isInside ? IntEventType.all() : IntEventType.boundAndInst();
    }

    @Override
    public boolean isAffectedBy(int position) {
        // Often each value of a variable has a Boolean, and a change concerns only one of them.
        return position > 0 || lo != hi || !Domains.contains(x, lo) || Domains.min(x) == lo || Domains.max(x) == lo;
    }

    @Override
    ESat status() {
        int min = Domains.min(x);
        int max = Domains.max(x);
        if (min > hi || max < lo) {
            return ESat.FALSE;
        }
        if (min >= lo && max <= hi) {
            return ESat.TRUE;
        }
        boolean meets = min >= lo || max <= hi || (lo == hi ? Domains.contains(x, lo) : Domains.next(x, lo - 1) <= hi);
        return meets ? ESat.UNDEFINED : ESat.FALSE;
    }

    @Override
    boolean enforce(boolean value) throws ContradictionException {
        if (value) {
            Domains.narrow(x, lo, hi, this);
            return true;
        }
        if (lo == hi) {
            x.removeValue(lo, this);
        } else {
            x.removeInterval(lo, hi, this);
        }
        // An interval domain keeps the values in its middle.
        return x.hasEnumeratedDomain() || status() == ESat.FALSE;
    }
}
