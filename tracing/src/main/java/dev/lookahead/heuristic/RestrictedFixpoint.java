package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.ActiveSets;
import dev.lookahead.fixpoint.FilteringEngine;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Choice;
import org.chocosolver.solver.variables.IntVar;

/** The Restricted Fixpoint (Delecluse and Schaus, 2024): another heuristic, run with the variable's active set only. */
public final class RestrictedFixpoint implements ValueHeuristic {
    private final ValueHeuristic unrestricted;
    private final ModelGraph network;
    private final FilteringEngine engine;
    private final ActiveSets activeSets;

    public RestrictedFixpoint(
            ValueHeuristic unrestricted, ModelGraph network, FilteringEngine engine, ActiveSets activeSets) {
        this.unrestricted = unrestricted;
        this.network = network;
        this.engine = engine;
        this.activeSets = activeSets;
    }

    @Override
    public Pick pick(IntVar x) {
        IntList activeSet = activeSets.of(network.indexOf(x));
        if (activeSet == null) {
            return Pick.because(Choice.Reason.NO_PATH, x.getLB());
        }
        engine.restrictTo(activeSet, x);
        try {
            return unrestricted.pick(x).restrictedTo(activeSet);
        } finally {
            engine.liftRestriction();
        }
    }
}
