package dev.lookahead.fixpoint;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.propagation.PropagationEngine;

/**
 * Choco's propagation engine with the restricted fixpoint built in: while an active set is in force, events never reach
 * the other constraints. That costs an array read per event and leaves nothing on the trail.
 */
public class FilteringEngine extends PropagationEngine {
    private final Network network;
    // A constraint is active if it bears the current stamp, so a change of active set clears nothing.
    private final long[] stamps;
    private long stamp;
    private boolean restricted;

    public FilteringEngine(Network network) {
        super(network.model());
        this.network = network;
        stamps = new long[network.graph().constraints().size()];
    }

    public final void restrictTo(IntList activeSet) {
        stamp++;
        for (int i = 0; i < activeSet.size(); i++) {
            stamps[activeSet.at(i)] = stamp;
        }
        restricted = true;
    }

    public final void liftRestriction() {
        restricted = false;
    }

    @Override
    public final void schedule(Propagator<?> propagator, int position, int mask) {
        if (!restricted || isActive(network.constraintOf(propagator))) {
            super.schedule(propagator, position, mask);
        }
    }

    private boolean isActive(int constraint) {
        return constraint != ConstraintGraph.NONE && stamps[constraint] == stamp;
    }
}
