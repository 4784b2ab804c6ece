package dev.lookahead.models.propagators;

import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;

/** {@code z = x * y} on bounds, for factors that are not negative. */
public final class ProductPropagator extends StatelessPropagator {
    private final IntVar x;
    private final IntVar y;
    private final IntVar z;

    public ProductPropagator(IntVar x, IntVar y, IntVar z) {
        super("product", PropagatorPriority.TERNARY, new IntVar[] {x, y, z});
        this.x = x;
        this.y = y;
        this.z = z;
    }

    @Override
    public int getPropagationConditions(int position) {
        return IntEventType.boundAndInst();
    }

    @Override
    boolean pass() throws ContradictionException {
        narrow(z, (long) Domains.min(x) * Domains.min(y), (long) Domains.max(x) * Domains.max(y));
        boolean changed = divide(x, y);
        return divide(y, x) || changed;
    }

    private boolean divide(IntVar factor, IntVar other) throws ContradictionException {
        long least = Domains.min(z);
        long most = Domains.max(z);
        long min = Domains.min(other);
        long max = Domains.max(other);
        boolean raised = Domains.min(factor) * max < least && narrow(factor, (least + max - 1) / max, Long.MAX_VALUE);
        return (Domains.max(factor) * min > most && narrow(factor, 0, most / min)) || raised;
    }
}
