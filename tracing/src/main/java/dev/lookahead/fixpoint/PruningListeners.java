package dev.lookahead.fixpoint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.propagation.PropagationInsight;
import org.chocosolver.solver.variables.Variable;

/** Notifies listeners of each propagator run that removes a value or fails. It costs nothing until one is added. */
final class PruningListeners implements PropagationInsight {
    private final List<Consumer<Propagator<?>>> listeners = new ArrayList<>();
    private boolean pruned;

    void add(Consumer<Propagator<?>> listener) {
        listeners.add(listener);
    }

    /** Choco calls this before each run. */
    @Override
    public void cardinality(Propagator<?> propagator) {
        pruned = false;
    }

    @Override
    public void modifiy(Variable changed) {
        pruned = true;
    }

    @Override
    public void update(Propagator<?> propagator, Variable unknown, boolean failed) {
        for (int i = 0; (pruned || failed) && i < listeners.size(); i++) {
            listeners.get(i).accept(propagator);
        }
    }
}
