package dev.lookahead.models.propagators;

import dev.lookahead.fixpoint.GuardedPropagator;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * A propagator that repeats one pass until nothing changes. What it removes depends on the domains alone, and never on
 * chance or on history, so a second model can recompute it. It cannot be reified.
 */
public abstract class StatelessPropagator extends GuardedPropagator {
    private final String kind;

    StatelessPropagator(String kind, PropagatorPriority priority, IntVar[] first, IntVar... more) {
        super(Stream.concat(Stream.of(first), Stream.of(more)).toArray(IntVar[]::new), priority);
        this.kind = kind;
    }

    /** Returns whether it changed a domain. It must fail on every full assignment that is no solution. */
    abstract boolean pass() throws ContradictionException;

    /** Posts it as a constraint of its own. */
    public final void post() {
        new Constraint(kind, this).post();
    }

    @Override
    public final void propagate(int events) throws ContradictionException {
        boolean changed;
        do {
            changed = pass();
        } while (changed);
    }

    @Override
    public final ESat isEntailed() {
        return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
    }

    final boolean narrow(IntVar x, long lo, long hi) throws ContradictionException {
        return Domains.narrow(x, lo, hi, this);
    }

    /** Removes the values that fail the test; from an interval domain, only those at its ends. */
    final boolean keep(IntVar x, IntPredicate test) throws ContradictionException {
        boolean changed = false;
        if (x.hasEnumeratedDomain()) {
            for (int value = Domains.min(x); value != Integer.MAX_VALUE; value = Domains.next(x, value)) {
                if (!test.test(value)) {
                    changed |= x.removeValue(value, this);
                }
            }
            return changed;
        }
        int lo = x.getLB();
        int hi = x.getUB();
        while (lo <= hi && !test.test(lo)) {
            lo++;
        }
        while (hi > lo && !test.test(hi)) {
            hi--;
        }
        return narrow(x, lo, hi);
    }
}
