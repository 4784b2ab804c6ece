package dev.lookahead.models.flatzinc;

import java.util.function.LongBinaryOperator;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/** {@code x * y = z} on bounds, in exact arithmetic. Choco's own propagator loses solutions among large values. */
final class ProductPropagator extends Propagator<IntVar> {
    private ProductPropagator(IntVar x, IntVar y, IntVar z) {
        super(new IntVar[] {x, y, z}, PropagatorPriority.TERNARY, false);
    }

    static void post(IntVar x, IntVar y, IntVar z) {
        new Constraint("TIMES", new ProductPropagator(x, y, z)).post();
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        boolean changed = true;
        while (changed) {
            changed = narrow(vars[2], vars[0], vars[1], (a, b) -> a * b, (a, b) -> a * b);
            changed |= factor(vars[0], vars[1]);
            changed |= factor(vars[1], vars[0]);
        }
    }

    private boolean factor(IntVar factor, IntVar other) throws ContradictionException {
        IntVar z = vars[2];
        if (other.getLB() > 0 || other.getUB() < 0) {
            return narrow(factor, z, other, (a, b) -> -Math.floorDiv(-a, b), Math::floorDiv);
        }
        if (z.contains(0)) {
            return false;
        }
        int size = Math.max(-z.getLB(), z.getUB());
        boolean changed = other.removeValue(0, this);
        return factor.updateBounds(-size, size, this) || changed;
    }

    /** Bounds {@code target} by what the operation, rounded up and down, gives at the corners of a and b. */
    private boolean narrow(IntVar target, IntVar a, IntVar b, LongBinaryOperator up, LongBinaryOperator down)
            throws ContradictionException {
        long least = target.getUB() + 1L;
        long greatest = target.getLB() - 1L;
        for (int corner = 0; corner < 4; corner++) {
            long left = corner < 2 ? a.getLB() : a.getUB();
            long right = corner % 2 == 0 ? b.getLB() : b.getUB();
            least = Math.min(least, up.applyAsLong(left, right));
            greatest = Math.max(greatest, down.applyAsLong(left, right));
        }
        return target.updateBounds(
                (int) Math.max(least, target.getLB()), (int) Math.min(greatest, target.getUB()), this);
    }

    @Override
    public ESat isEntailed() {
        return isCompletelyInstantiated()
                ? ESat.eval((long) vars[0].getValue() * vars[1].getValue() == vars[2].getValue())
                : ESat.UNDEFINED;
    }
}
