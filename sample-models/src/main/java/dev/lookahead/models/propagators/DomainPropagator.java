package dev.lookahead.models.propagators;

import java.util.List;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** Keeps the bounds of a variable out of the holes of a domain that is too wide to have a bit for each value. */
public final class DomainPropagator extends StatelessPropagator {
    private final List<Interval> ranges;

    /** The ranges are in ascending order. */
    public DomainPropagator(IntVar x, List<Interval> ranges) {
        super("domain", PropagatorPriority.UNARY, new IntVar[] {x});
        this.ranges = ranges;
    }

    @Override
    boolean pass() throws ContradictionException {
        IntVar x = vars[0];
        long lo = Long.MAX_VALUE;
        long hi = Long.MIN_VALUE;
        for (Interval range : ranges) {
            if (range.lo() <= x.getUB() && range.hi() >= x.getLB()) {
                lo = Math.min(lo, (long) range.lo());
                hi = (long) range.hi();
            }
        }
        return narrow(x, lo, hi);
    }
}
