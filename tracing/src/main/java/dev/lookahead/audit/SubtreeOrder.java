package dev.lookahead.audit;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.heuristic.AdaptiveOrder;
import dev.lookahead.heuristic.HeuristicContext;
import dev.lookahead.settings.VariableOrder;
import org.chocosolver.solver.search.strategy.selectors.variables.VariableSelector;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * The variable heuristic of one {@link SubtreeSearch}. It is the run's own, unless that learns from the search: what it
 * had learnt is not in the trace, so dom/wdeg with fresh weights stands in.
 */
final class SubtreeOrder {
    private final ModelGraph modelGraph;
    private final ConstraintGraph graph;
    private final IntVar[] decisions;
    private final VariableSelector<IntVar> selector;
    private final boolean hasLastConflict;
    // By vertex: how often a constraint on it has failed.
    private final int[] failures;
    private @Nullable IntVar lastConflict;

    SubtreeOrder(HeuristicContext heuristics) {
        modelGraph = heuristics.modelGraph();
        graph = modelGraph.graph();
        decisions = modelGraph.decisions().toArray(IntVar[]::new);
        failures = new int[graph.variables().size()];
        hasLastConflict = heuristics.settings().hasLastConflict();
        VariableOrder order = heuristics.settings().variable();
        selector = order == null || order instanceof AdaptiveOrder
                ? this::byWeightedDegree
                : heuristics.create(order, decisions).selector();
    }

    /** The next decision variable; null once they are all fixed. */
    @Nullable
    IntVar next() {
        return lastConflict != null && !lastConflict.isInstantiated() ? lastConflict : selector.getVariable(decisions);
    }

    /** A branch on {@code x} failed, in a constraint or in {@link ConstraintGraph#NONE}. */
    void onFailure(IntVar x, int constraint) {
        if (hasLastConflict && graph.variable(modelGraph.indexOf(x)).role() == GraphVariable.Role.DECISION) {
            lastConflict = x;
        }
        if (constraint != ConstraintGraph.NONE) {
            graph.constraint(constraint).scope().ints().forEach(vertex -> failures[vertex]++);
        }
    }

    private @Nullable IntVar byWeightedDegree(IntVar[] variables) {
        IntVar best = null;
        double most = -1;
        for (IntVar x : variables) {
            if (!x.isInstantiated()) {
                int vertex = graph.vertexOf(modelGraph.indexOf(x));
                double score = (graph.constraintsOn(vertex).size() + failures[vertex]) / (double) x.getDomainSize();
                if (score > most) {
                    best = x;
                    most = score;
                }
            }
        }
        return best;
    }
}
