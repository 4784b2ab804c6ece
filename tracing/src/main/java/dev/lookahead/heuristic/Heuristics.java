package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.ActiveSets;
import dev.lookahead.fixpoint.FilteringEngine;
import dev.lookahead.fixpoint.Network;
import dev.lookahead.fixpoint.Prober;
import dev.lookahead.neural.Trained;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.InputException;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunSettings;
import dev.lookahead.trace.ValueSelection;
import dev.lookahead.trace.VariableOrder;
import java.util.Random;
import org.chocosolver.solver.search.strategy.selectors.values.IntValueSelector;
import org.chocosolver.solver.search.strategy.selectors.variables.FirstFail;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Builds the heuristics for one model. A new heuristic is a class and a line here. */
public final class Heuristics {
    private final Network network;
    private final RunSettings settings;
    private final ModelSource source;
    private final Hints hints;
    private final Prober prober;
    private @Nullable Effects effects;

    /** Installs the engine in the model. */
    public Heuristics(Network network, FilteringEngine engine, RunSettings settings, ModelSource source, Hints hints) {
        this.source = source;
        this.network = network;
        this.settings = settings;
        this.hints = hints;
        network.model().getSolver().setEngine(engine);
        prober = new Prober(network.model(), engine);
    }

    /** What makes the look-aheads. */
    public Prober prober() {
        return prober;
    }

    public ValueHeuristic create(ValueSelection selection) {
        return switch (selection) {
            case MIN -> x -> Pick.of(x.getLB());
            case MAX -> x -> Pick.of(x.getUB());
            case MEDIAN -> new ValueByRank(size -> (size - 1) / 2);
            case RANDOM -> new ValueByRank(new Random(settings.seed())::nextInt);
            case GREEDY -> greedy();
            case BIVS, BIVS_RF, RLA, RLA_RF -> lookingAhead(selection);
            case IMPACT, ACTIVITY -> {
                Effects known = effects();
                yield x -> known.gentlest(x, selection == ValueSelection.IMPACT);
            }
            case LEARNED -> new Learned(Trained.of(settings, source).network(), network, prober.engine());
            case ANNOTATION -> Annotated.values(hints.annotation(), this::create);
        };
    }

    public VariableHeuristic create(VariableOrder order, IntVar[] variables) {
        long seed = settings.seed();
        return switch (order) {
            case INPUT -> new VariableHeuristic(new InputOrder<>(network.model()), null, false);
            case RANDOM ->
                new VariableHeuristic(
                        new org.chocosolver.solver.search.strategy.selectors.variables.Random<>(seed), null, false);
            case DOM -> new VariableHeuristic(new FirstFail(network.model()), (at, x) -> x.getDomainSize(), true);
            case DOM_WDEG -> ChocoOrders.domOverWeightedDegree(variables, seed);
            case CACD -> ChocoOrders.cacd(variables, seed);
            case FRBA -> ChocoOrders.failureRate(variables, seed);
            case PICK -> VariableHeuristic.byScore(prober.engine().notePicks()::perValue, false, seed);
            case CHS -> VariableHeuristic.byScore(new ConflictHistory(network)::perValue, false, seed);
            case ACTIVITY -> VariableHeuristic.byScore(effects()::activityPerValue, false, seed);
            case IMPACT -> VariableHeuristic.byScore(effects()::spaceLeft, true, seed);
            case ANNOTATION -> Annotated.order(hints.annotation(), network.model(), seed);
        };
    }

    private Effects effects() {
        if (effects == null) {
            effects = new Effects(network.model().getSolver(), prober, network.decisions());
        }
        return effects;
    }

    private ValueHeuristic greedy() {
        IntValueSelector greedy = hints.greedy();
        if (greedy == null) {
            throw new InputException(
                    network.model().getName(), "this kind of model has no greedy heuristic; choose another");
        }
        return x -> Pick.of(greedy.selectValue(x));
    }

    private ValueHeuristic lookingAhead(ValueSelection selection) {
        if (!prober.hasObjective()) {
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
