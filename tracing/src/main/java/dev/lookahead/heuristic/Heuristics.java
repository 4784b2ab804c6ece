package dev.lookahead.heuristic;

import static java.util.Objects.requireNonNull;

import dev.lookahead.fixpoint.ActiveSets;
import dev.lookahead.fixpoint.FilteringEngine;
import dev.lookahead.fixpoint.Network;
import dev.lookahead.fixpoint.Prober;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.RunSettings;
import dev.lookahead.trace.ValueSelection;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Builds the value heuristics for one model. A new heuristic is a class and a line here. */
public final class Heuristics {
    private final Network network;
    private final RunSettings settings;
    private final @Nullable ValueHeuristic greedy;
    private final @Nullable Prober prober;

    /** Installs the engine in the model; {@code greedy} is the problem's own heuristic, if it has one. */
    public Heuristics(Network network, FilteringEngine engine, RunSettings settings, @Nullable ValueHeuristic greedy) {
        this.network = network;
        this.settings = settings;
        this.greedy = greedy;
        network.model().getSolver().setEngine(engine);
        prober = network.graph().objective() == ConstraintGraph.NONE ? null : new Prober(network.model(), engine);
    }

    /** What makes the look-aheads; a model without an objective has none. */
    public @Nullable Prober prober() {
        return prober;
    }

    public ValueHeuristic create(ValueSelection selection) {
        return switch (selection) {
            case MIN -> x -> Pick.of(x.getLB());
            case MAX -> x -> Pick.of(x.getUB());
            case MEDIAN -> new ValueByRank(size -> (size - 1) / 2);
            case RANDOM -> new ValueByRank(new Random(settings.seed())::nextInt);
            case GREEDY -> requireNonNull(greedy, "this problem has no greedy heuristic");
            case BIVS, BIVS_RF, RLA, RLA_RF -> lookingAhead(selection);
        };
    }

    private ValueHeuristic lookingAhead(ValueSelection selection) {
        if (prober == null) {
            return x -> Pick.because(Choice.Reason.NO_OBJECTIVE, x.getLB());
        }
        ValueHeuristic full = selection.unrestricted() == ValueSelection.BIVS
                ? new Bivs(prober, settings.bivsLimit())
                : new ReverseLookAhead(prober);
        return selection.isRestricted()
                ? new RestrictedFixpoint(full, network, prober.engine(), new ActiveSets(network, settings.widening()))
                : full;
    }
}
