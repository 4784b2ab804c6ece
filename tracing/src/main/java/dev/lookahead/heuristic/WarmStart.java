package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.StartingValue;
import dev.lookahead.trace.Choice;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.variables.IntVar;

/** Until the first solution, a variable takes the value that it was given to start from, while that is possible. */
public final class WarmStart implements ValueHeuristic {
    private final ValueHeuristic otherwise;
    private final ModelGraph modelGraph;
    private final Map<Integer, Integer> values = new HashMap<>();

    /** Throws an {@link InputException} if the model has no variable of such a name. */
    public WarmStart(ValueHeuristic otherwise, ModelGraph modelGraph, List<StartingValue> start) {
        this.otherwise = otherwise;
        this.modelGraph = modelGraph;
        ConstraintGraph graph = modelGraph.graph();
        Map<String, Integer> named = new HashMap<>();
        int declared = graph.declaredCount();
        for (int v = 0; v < declared; v++) {
            named.put(graph.variable(v).id(), v);
            named.putIfAbsent(graph.variable(v).name(), v);
        }
        for (StartingValue each : start) {
            Integer v = named.get(each.variable());
            if (v == null) {
                throw new InputException(
                        modelGraph.model().getName(),
                        "cannot start from " + each.variable() + " = " + each.value() + ": there is no such variable");
            }
            values.put(modelGraph.indexOf(modelGraph.variable(v)), each.value());
        }
    }

    @Override
    public Pick pick(IntVar x) {
        Integer value = values.get(modelGraph.indexOf(x));
        return value != null && modelGraph.model().getSolver().getSolutionCount() == 0 && x.contains(value)
                ? Pick.because(Choice.Reason.WARM_START, value)
                : otherwise.pick(x);
    }
}
