package dev.lookahead.search;

import static java.util.Objects.requireNonNull;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.heuristic.Fallback;
import dev.lookahead.heuristic.HeuristicContext;
import dev.lookahead.heuristic.PhaseSaving;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.heuristic.ValueHeuristic;
import dev.lookahead.heuristic.WarmStart;
import dev.lookahead.settings.Optimizer;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Choice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.search.strategy.strategy.LastConflict;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** The search strategy: the decision variables first, then whatever they leave open. */
final class SearchStrategy {
    private static final int WIDEST_NARROW = 1000;

    private final ModelGraph modelGraph;
    private final HeuristicContext heuristics;
    private final TreeRecording recording;
    private final @Nullable Objective objective;

    SearchStrategy(ModelGraph modelGraph, HeuristicContext heuristics, TreeRecording recording) {
        this.modelGraph = modelGraph;
        this.heuristics = heuristics;
        this.recording = recording;
        objective = heuristics.lookAheadRunner().hasObjective()
                ? heuristics.lookAheadRunner().objective()
                : null;
    }

    void install(RunSettings settings) {
        Model model = modelGraph.model();
        ValueHeuristic heuristic = valueHeuristic(settings);
        List<AbstractStrategy<IntVar>> phases = new ArrayList<>();
        if (!settings.manualBranches().isEmpty() && modelGraph.graph().declaredCount() > 0) {
            phases.add(new ManualBranching(modelGraph, settings.manualBranches(), recording));
        }
        if (objective != null && settings.optimizer() != Optimizer.DECREASING) {
            phases.add(new ObjectiveSplitting(objective, settings, recording));
        }
        if (!modelGraph.decisions().isEmpty()) {
            if (settings.fallsBack()) {
                phases.add(new FallbackTrees(modelsOwnSearch(), heuristics.trees()));
            }
            Brancher brancher = brancher(
                    modelGraph.decisions().toArray(IntVar[]::new), requireNonNull(settings.variable()), heuristic);
            phases.add(settings.hasLastConflict() ? new LastConflict<>(model, brancher, 1) : brancher);
        }
        IntVar[] others = completionOrder();
        if (others.length > 0 || phases.isEmpty()) {
            phases.add(brancher(
                    others.length > 0 ? others : new IntVar[] {model.intVar(0)}, VariableOrder.INPUT, this::complete));
        }
        model.getSolver().setSearch(phases.toArray(AbstractStrategy<?>[]::new));
    }

    /**
     * The modeller's other variables, and then the auxiliary ones. Within each, the wide ones come last: the narrow ones often fix
     * them, and each wrong value would cost a failure.
     */
    private IntVar[] completionOrder() {
        ConstraintGraph graph = modelGraph.graph();
        // Traces of earlier revisions were recorded in the graph's order.
        int widest = heuristics.source().revision() >= 3 ? WIDEST_NARROW : Integer.MAX_VALUE;
        return IntStream.range(0, graph.variables().size())
                .filter(v -> graph.variable(v).role() != GraphVariable.Role.DECISION)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                v -> graph.variable(v).role() == GraphVariable.Role.AUXILIARY)
                        .thenComparing(v -> modelGraph.variable(v).getDomainSize() > widest))
                .map(modelGraph::variable)
                .toArray(IntVar[]::new);
    }

    /** The run's own heuristic, within the tactics that can overrule it. */
    private ValueHeuristic valueHeuristic(RunSettings settings) {
        ValueHeuristic heuristic = heuristics.create(settings.value());
        if (settings.fallsBack() && objective != null) {
            heuristic = new Fallback(heuristic, heuristics);
        }
        if (settings.phaseSaving()) {
            heuristic = new PhaseSaving(heuristic, modelGraph);
        }
        return settings.warmStart().isEmpty() ? heuristic : new WarmStart(heuristic, modelGraph, settings.warmStart());
    }

    /** The search annotation; without one, the variables in order and their smallest values. */
    private Brancher modelsOwnSearch() {
        IntVar[] variables = modelGraph.decisions().toArray(IntVar[]::new);
        VariableOrder order =
                heuristics.hints().annotation().isEmpty() ? VariableOrder.INPUT : VariableOrder.ANNOTATION;
        ValueHeuristic values = heuristics.create(ValueSelection.ANNOTATION);
        return new Brancher(
                variables,
                heuristics.create(order, variables).standingInAs(order),
                x -> values.pick(x).as(Choice.Reason.NO_SOLUTION),
                modelGraph,
                recording);
    }

    private Brancher brancher(IntVar[] variables, VariableOrder order, ValueHeuristic heuristic) {
        return new Brancher(variables, heuristics.create(order, variables), heuristic, modelGraph, recording);
    }

    private Pick complete(IntVar x) {
        return Pick.because(Choice.Reason.COMPLETION, objective == null ? x.getLB() : objective.firstValue(x));
    }

    /**
     * Call at a solution of a satisfaction problem. Other values for the auxiliary variables would only give the
     * modeller the same solution again, so their second branches are dropped.
     */
    void skipAuxiliaryAlternatives() {
        DecisionPath path = modelGraph.model().getSolver().getDecisionPath();
        for (int i = path.size() - 1; path.getDecision(i) instanceof Branch decision; i--) {
            if (modelGraph
                            .graph()
                            .variable(modelGraph.indexOf(decision.getDecisionVariable()))
                            .role()
                    != GraphVariable.Role.AUXILIARY) {
                return;
            }
            if (decision.hasNext()) {
                decision.setRefutable(false);
            }
        }
    }
}
