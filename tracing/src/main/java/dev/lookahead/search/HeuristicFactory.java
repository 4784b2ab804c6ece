package dev.lookahead.search;

import dev.lookahead.fixpoint.ActiveSets;
import dev.lookahead.fixpoint.FilteringEngine;
import dev.lookahead.fixpoint.LookAheadRunner;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.heuristic.AnnotationHeuristics;
import dev.lookahead.heuristic.Bivs;
import dev.lookahead.heuristic.ConflictHistory;
import dev.lookahead.heuristic.ImpactAndActivity;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.heuristic.RestrictedFixpoint;
import dev.lookahead.heuristic.ReverseLookAhead;
import dev.lookahead.heuristic.SearchHints;
import dev.lookahead.heuristic.ValueByRank;
import dev.lookahead.heuristic.ValueHeuristic;
import dev.lookahead.heuristic.VariableHeuristic;
import dev.lookahead.heuristic.WeightedDegreeHeuristics;
import dev.lookahead.heuristic.learned.LearnedHeuristic;
import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.ModelSource;
import java.util.Random;
import org.chocosolver.solver.search.strategy.selectors.values.IntValueSelector;
import org.chocosolver.solver.search.strategy.selectors.variables.FirstFail;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Builds the heuristics for one model. A new heuristic is a class and a line here. */
public final class HeuristicFactory {
    private final ModelGraph network;
    private final RunSettings settings;
    private final ModelSource source;
    private final SearchHints hints;
    private final LookAheadRunner lookAheadRunner;
    private @Nullable ImpactAndActivity effects;

    /** Installs the engine in the model. */
    public HeuristicFactory(
            ModelGraph network, FilteringEngine engine, RunSettings settings, ModelSource source, SearchHints hints) {
        this.source = source;
        this.network = network;
        this.settings = settings;
        this.hints = hints;
        network.model().getSolver().setEngine(engine);
        lookAheadRunner = new LookAheadRunner(network.model(), engine);
    }

    /** What makes the look-aheads. */
    public LookAheadRunner lookAheadRunner() {
        return lookAheadRunner;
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
                ImpactAndActivity known = effects();
                yield x -> known.gentlest(x, selection == ValueSelection.IMPACT);
            }
            case LEARNED ->
                new LearnedHeuristic(TrainedNetwork.of(settings, source).network(), network, lookAheadRunner.engine());
            case ANNOTATION -> AnnotationHeuristics.values(hints.annotation(), this::create);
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
            case DOM_WDEG -> WeightedDegreeHeuristics.domOverWeightedDegree(variables, seed);
            case CACD -> WeightedDegreeHeuristics.cacd(variables, seed);
            case FRBA -> WeightedDegreeHeuristics.failureRate(variables, seed);
            case PICK -> VariableHeuristic.byScore(lookAheadRunner.engine().notePicks()::perValue, false, seed);
            case CHS -> VariableHeuristic.byScore(new ConflictHistory(network)::perValue, false, seed);
            case ACTIVITY -> VariableHeuristic.byScore(effects()::activityPerValue, false, seed);
            case IMPACT -> VariableHeuristic.byScore(effects()::spaceLeft, true, seed);
            case ANNOTATION -> AnnotationHeuristics.order(hints.annotation(), network.model(), seed);
        };
    }

    private ImpactAndActivity effects() {
        if (effects == null) {
            effects = new ImpactAndActivity(network.model().getSolver(), lookAheadRunner, network.decisions());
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
        if (!lookAheadRunner.hasObjective()) {
            return x -> Pick.because(Choice.Reason.NO_OBJECTIVE, x.getLB());
        }
        ValueHeuristic full = selection.unrestricted() == ValueSelection.BIVS
                ? new Bivs(lookAheadRunner, settings.bivsLimit())
                : new ReverseLookAhead(lookAheadRunner);
        return selection.isRestricted()
                ? new RestrictedFixpoint(
                        full, network, lookAheadRunner.engine(), new ActiveSets(network, settings.widening()))
                : full;
    }
}
