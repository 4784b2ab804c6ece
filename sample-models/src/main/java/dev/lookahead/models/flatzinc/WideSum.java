package dev.lookahead.models.flatzinc;

import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/** Compares with zero a weighted sum that does not fit in an {@code int}. Choco can accept a false one. */
final class WideSum extends Constraint {
    /** Leaves room in a {@code long} for the difference of two sums. */
    static final double LARGEST = 2e18;

    private final IntVar[] terms;
    private final int[] weights;
    private final String operator;

    WideSum(IntVar[] terms, int[] weights, String operator) {
        super("WIDE_SUM", new Bounds(terms, weights, operator));
        this.terms = terms;
        this.weights = weights;
        this.operator = operator;
    }

    @Override
    protected Constraint makeOpposite() {
        String opposite =
                switch (operator) {
                    case "=" -> "!=";
                    case "!=" -> "=";
                    case "<" -> ">=";
                    case "<=" -> ">";
                    case ">" -> "<=";
                    default -> "<";
                };
        return new WideSum(terms, weights, opposite);
    }

    private static final class Bounds extends Propagator<IntVar> {
        private static final long UNBOUNDED = 2 * (long) LARGEST;

        private final int[] weights;
        private final boolean different;
        private final long least;
        private final long most;

        Bounds(IntVar[] terms, int[] weights, String operator) {
            super(terms, PropagatorPriority.LINEAR, false);
            this.weights = weights;
            different = operator.equals("!=");
            least = operator.startsWith("<") ? -UNBOUNDED : operator.equals(">") ? 1 : 0;
            most = operator.startsWith(">") ? UNBOUNDED : operator.equals("<") ? -1 : 0;
        }

        @Override
        public void propagate(int events) throws ContradictionException {
            boolean changed = true;
            while (changed) {
                if (isEntailed() == ESat.FALSE) {
                    fails();
                }
                changed = !different && narrow(most - extreme(false), extreme(true) - least);
            }
        }

        /** No term may rise above its least by more than {@code rise}, nor fall by more than {@code fall}. */
        private boolean narrow(long rise, long fall) throws ContradictionException {
            boolean changed = false;
            for (int i = 0; i < vars.length; i++) {
                if (weights[i] != 0) {
                    long up = (weights[i] > 0 ? rise : fall) / Math.abs(weights[i]);
                    long down = (weights[i] > 0 ? fall : rise) / Math.abs(weights[i]);
                    int low = vars[i].getLB();
                    int high = vars[i].getUB();
                    changed |= vars[i].updateBounds(
                            (int) Math.max(low, high - down), (int) Math.min(high, low + up), this);
                }
            }
            return changed;
        }

        private long extreme(boolean greatest) {
            long sum = 0;
            for (int i = 0; i < vars.length; i++) {
                sum += (long) weights[i] * ((weights[i] > 0) == greatest ? vars[i].getUB() : vars[i].getLB());
            }
            return sum;
        }

        @Override
        public ESat isEntailed() {
            long low = extreme(false);
            long high = extreme(true);
            if (high < least || low > most) {
                return ESat.eval(different);
            }
            return least <= low && high <= most ? ESat.eval(!different) : ESat.UNDEFINED;
        }
    }
}
