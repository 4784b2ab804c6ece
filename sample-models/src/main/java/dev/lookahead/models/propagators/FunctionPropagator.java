package dev.lookahead.models.propagators;

import java.util.Arrays;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * {@code z = x op y} for products, quotients, remainders and powers: on bounds, and value by value once few pairs are
 * left. Choco's own propagators lose solutions among large values, differ on negative operands, or build large
 * tables.
 */
public final class FunctionPropagator extends StatelessPropagator {
    private static final int MOST_PAIRS = 1024;

    private final Operation op;
    private final IntVar x;
    private final IntVar y;
    private final IntVar z;

    public FunctionPropagator(Operation op, IntVar x, IntVar y, IntVar z) {
        super(op.toString(), PropagatorPriority.LINEAR, new IntVar[] {x, y, z});
        this.op = op;
        this.x = x;
        this.y = y;
        this.z = z;
    }

    @Override
    boolean pass() throws ContradictionException {
        Interval bounds = x.equals(y) && op == Operation.PRODUCT
                ? Interval.of(x).squared()
                : op.bounds(Interval.of(x), Interval.of(y));
        boolean changed = narrow(z, (long) bounds.lo(), (long) bounds.hi());
        if (op == Operation.PRODUCT) {
            changed |= divide(x, y);
            changed |= divide(y, x);
        } else if (op == Operation.QUOTIENT && y.getLB() > 0) {
            changed |= narrow(x, -largestDividend(-z.getLB()), largestDividend(z.getUB()));
        }
        return changed || ((long) x.getDomainSize() * y.getDomainSize() <= MOST_PAIRS && enumerate());
    }

    private long largestDividend(long quotient) {
        return quotient >= 0 ? (quotient + 1) * y.getUB() - 1 : quotient * y.getLB();
    }

    private boolean divide(IntVar factor, IntVar other) throws ContradictionException {
        if (other.contains(0) && z.contains(0)) {
            return false;
        }
        double lo = Double.POSITIVE_INFINITY;
        double hi = Double.NEGATIVE_INFINITY;
        // The quotient is extreme at an end of the divisor's positive or negative part.
        for (int divisor : new int[] {other.getLB(), -1, 1, other.getUB()}) {
            if (divisor != 0 && divisor >= other.getLB() && divisor <= other.getUB()) {
                double a = (double) z.getLB() / divisor;
                double b = (double) z.getUB() / divisor;
                lo = Math.min(lo, Math.min(a, b));
                hi = Math.max(hi, Math.max(a, b));
            }
        }
        boolean changed = narrow(factor, (long) Math.ceil(lo), (long) Math.floor(hi));
        return (!z.contains(0) && factor.removeValue(0, this)) || changed;
    }

    private boolean enumerate() throws ContradictionException {
        int inX = 0;
        int inY = 0;
        int inZ = 0;
        int ySize = y.getDomainSize();
        int[] ys = new int[ySize];
        for (int k = 0, b = Domains.min(y); k < ySize; b = Domains.next(y, b)) {
            ys[k++] = b;
        }
        int[] xs = new int[x.getDomainSize()];
        int[] zs = new int[xs.length * ySize];
        boolean[] isSupported = new boolean[ySize];
        boolean same = x.equals(y);
        for (int a = Domains.min(x); a != Integer.MAX_VALUE; a = Domains.next(x, a)) {
            int before = inZ;
            for (int k = 0; k < ySize; k++) {
                long c = op.apply(a, ys[k]);
                if (c == (int) c && Domains.contains(z, (int) c) && (!same || a == ys[k])) {
                    isSupported[k] = true;
                    zs[inZ++] = (int) c;
                }
            }
            if (inZ > before) {
                xs[inX++] = a;
            }
        }
        if (inZ == 0) {
            fails();
        }
        for (int k = 0; k < ySize; k++) {
            if (isSupported[k]) {
                ys[inY++] = ys[k];
            }
        }
        Arrays.sort(zs, 0, inZ);
        boolean changed = inX < xs.length && keepOnly(x, xs, inX);
        changed |= inY < ySize && keepOnly(y, ys, inY);
        return keepOnly(z, zs, inZ) || changed;
    }

    /** Keeps the first {@code count} values, which ascend and may repeat. An interval domain keeps those between them too. */
    private boolean keepOnly(IntVar variable, int[] values, int count) throws ContradictionException {
        boolean changed = narrow(variable, values[0], values[count - 1]);
        for (int k = 1; k < count && variable.hasEnumeratedDomain(); k++) {
            if (values[k] > values[k - 1] + 1) {
                changed |= variable.removeInterval(values[k - 1] + 1, values[k] - 1, this);
            }
        }
        return changed;
    }
}
