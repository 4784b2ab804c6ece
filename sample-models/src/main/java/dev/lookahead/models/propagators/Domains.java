package dev.lookahead.models.propagators;

import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.impl.BitsetIntVarImpl;
import org.chocosolver.solver.variables.impl.BoolVarImpl;
import org.chocosolver.solver.variables.impl.IntervalIntVarImpl;

/**
 * Reads and narrows domains. A call on {@code IntVar} has too many receivers for Java to inline, so these test for the
 * usual classes first.
 */
final class Domains {
    /** What {@link #truth} gives for a Boolean that is not fixed. */
    static final int OPEN = -1;

    private Domains() {}

    /** A Boolean's value, or {@link #OPEN}. */
    static int truth(IntVar x) {
        if (x instanceof BoolVarImpl truth) {
            return truth.isInstantiated() ? truth.getLB() : OPEN;
        }
        return x.isInstantiated() ? x.getLB() : OPEN;
    }

    static int min(IntVar x) {
        if (x instanceof BitsetIntVarImpl values) {
            return values.getLB();
        }
        if (x instanceof IntervalIntVarImpl interval) {
            return interval.getLB();
        }
        return x instanceof BoolVarImpl truth ? truth.getLB() : x.getLB();
    }

    static int max(IntVar x) {
        if (x instanceof BitsetIntVarImpl values) {
            return values.getUB();
        }
        if (x instanceof IntervalIntVarImpl interval) {
            return interval.getUB();
        }
        return x instanceof BoolVarImpl truth ? truth.getUB() : x.getUB();
    }

    static boolean contains(IntVar x, int value) {
        if (x instanceof BitsetIntVarImpl values) {
            return values.contains(value);
        }
        return min(x) <= value && value <= max(x) && (x instanceof BoolVarImpl || x.contains(value));
    }

    /** The least value above {@code value}; {@code Integer.MAX_VALUE} if there is none. */
    static int next(IntVar x, int value) {
        return x instanceof BitsetIntVarImpl values ? values.nextValue(value) : x.nextValue(value);
    }

    static boolean hasHoles(IntVar x) {
        return x.getDomainSize() <= (long) max(x) - min(x);
    }

    /** Returns whether the domain changed. */
    static boolean narrow(IntVar x, long lo, long hi, Propagator<?> cause) throws ContradictionException {
        int min = min(x);
        int max = max(x);
        if (lo <= min && hi >= max) {
            return false;
        }
        if (lo > max || hi < min) {
            cause.fails();
        }
        return x.updateBounds((int) Math.max(lo, min), (int) Math.min(hi, max), cause);
    }
}
