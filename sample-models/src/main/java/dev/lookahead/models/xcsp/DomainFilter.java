package dev.lookahead.models.xcsp;

import dev.lookahead.models.xcsp.Term.Range;
import java.util.List;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** Keeps the bounds of a variable out of the holes of a domain that is too wide to have a bit for each value. */
final class DomainFilter extends Filter {
    private final List<Range> ranges;

    DomainFilter(IntVar x, List<Range> ranges) {
        super("domain", PropagatorPriority.UNARY, new IntVar[] {x});
        this.ranges = ranges;
    }

    @Override
    boolean pass() throws ContradictionException {
        IntVar x = vars[0];
        long lo = Long.MAX_VALUE;
        long hi = Long.MIN_VALUE;
        for (Range range : ranges) {
            if (range.from() <= x.getUB() && range.to() >= x.getLB()) {
                lo = Math.min(lo, range.from());
                hi = range.to();
            }
        }
        return narrow(x, lo, hi);
    }
}
