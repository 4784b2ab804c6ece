package dev.lookahead.fixpoint;

import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.variables.IntVar;

/** A propagator that can tell at a glance that a change leaves it nothing to do, which spares it the queue. */
public abstract class GuardedPropagator extends Propagator<IntVar> {
    protected GuardedPropagator(IntVar[] scope, PropagatorPriority priority) {
        super(scope, priority, false);
    }

    /** Whether the change to the variable at this position may let it remove a value. It must be right to run it anyway. */
    public boolean isAffectedBy(int position) {
        return true;
    }
}
