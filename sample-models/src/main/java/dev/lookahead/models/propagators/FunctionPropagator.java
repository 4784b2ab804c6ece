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
        int most = x.getDomainSize() * y.getDomainSize();
        int[][] supported = new int[3][most];
        int count = 0;
        for (int a = x.getLB(); a <= x.getUB(); a = x.nextValue(a)) {
            for (int b = y.getLB(); b <= y.getUB(); b = y.nextValue(b)) {
                long c = op.apply(a, b);
                if (c >= z.getLB() && c <= z.getUB() && z.contains((int) c) && (a == b || !x.equals(y))) {
                    supported[0][count] = a;
                    supported[1][count] = b;
                    supported[2][count++] = (int) c;
                }
            }
        }
        if (count == 0) {
            fails();
        }
        boolean changed = false;
        int found = count;
        for (int i = 0; i < supported.length; i++) {
            int[] values = supported[i];
            Arrays.sort(values, 0, found);
            changed |= narrow(vars[i], values[0], values[found - 1]);
            changed |= keep(vars[i], value -> Arrays.binarySearch(values, 0, found, value) >= 0);
        }
        return changed;
    }
}
