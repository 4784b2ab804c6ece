package dev.lookahead.models.propagators;

import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/** {@code x = y + offset}, or {@code x = offset - y}, value by value. */
public final class EqualityPropagator extends RelationPropagator {
    private final IntVar x;
    private final IntVar y;
    private final int sign;
    private final long offset;
    private final boolean byValue;
    private final boolean differs;

    /** {@code x = sign * y + offset}, where the sign is 1 or -1. */
    public EqualityPropagator(IntVar x, int sign, IntVar y, long offset, Control control) {
        super(control, x, y);
        this.x = x;
        this.y = y;
        this.sign = sign;
        this.offset = offset;
        byValue = x.hasEnumeratedDomain() && y.hasEnumeratedDomain();
        differs = control.alwaysForces(false);
    }

    @Override
    int wakesOn(int operand) {
        return differs && byValue ? IntEventType.instantiation() : IntEventType.all();
    }

    private long xFor(int valueOfY) {
        return (long) sign * valueOfY + offset;
    }

    private long yFor(int valueOfX) {
        return sign * (valueOfX - offset);
    }

    private static boolean has(IntVar variable, long value) {
        return value == (int) value && Domains.contains(variable, (int) value);
    }

    @Override
    ESat status() {
        int minX = Domains.min(x);
        int maxX = Domains.max(x);
        int minY = Domains.min(y);
        int maxY = Domains.max(y);
        if (minX == maxX) {
            return !has(y, yFor(minX)) ? ESat.FALSE : minY == maxY ? ESat.TRUE : ESat.UNDEFINED;
        }
        boolean meet = minY == maxY
                ? has(x, xFor(minY))
                : xFor(sign > 0 ? minY : maxY) <= maxX && xFor(sign > 0 ? maxY : minY) >= minX;
        return meet ? ESat.UNDEFINED : ESat.FALSE;
    }

    @Override
    boolean enforce(boolean value) throws ContradictionException {
        if (!value) {
            return x.isInstantiated()
                    ? remove(y, yFor(x.getValue()))
                    : y.isInstantiated() && remove(x, xFor(y.getValue()));
        }
        do {
            long a = xFor(Domains.min(y));
            long b = xFor(Domains.max(y));
            Domains.narrow(x, Math.min(a, b), Math.max(a, b), this);
        } while (narrowY());
        if (byValue && (Domains.hasHoles(x) || Domains.hasHoles(y))) {
            for (int v = Domains.min(x); v != Integer.MAX_VALUE; v = Domains.next(x, v)) {
                if (!has(y, yFor(v))) {
                    x.removeValue(v, this);
                }
            }
            for (int v = Domains.min(y); y.getDomainSize() > x.getDomainSize(); v = Domains.next(y, v)) {
                if (!has(x, xFor(v))) {
                    y.removeValue(v, this);
                }
            }
        }
        return false;
    }

    private boolean narrowY() throws ContradictionException {
        long a = yFor(Domains.min(x));
        long b = yFor(Domains.max(x));
        return Domains.narrow(y, Math.min(a, b), Math.max(a, b), this);
    }

    /** Returns whether the value is gone; an interval domain keeps one in its middle. */
    private boolean remove(IntVar from, long value) throws ContradictionException {
        return !has(from, value) || from.removeValue((int) value, this);
    }
}
