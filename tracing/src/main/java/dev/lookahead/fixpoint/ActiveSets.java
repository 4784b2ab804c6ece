package dev.lookahead.fixpoint;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.ShortestPaths;
import dev.lookahead.settings.RfWidening;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each variable's active set, derived on first use. Variables with the same set share one copy. */
public final class ActiveSets {
    private final ShortestPaths paths;
    private final IntList kept;
    private final int slack;
    private final @Nullable IntList[] byVariable;
    private final Map<IntList, IntList> distinct = new HashMap<>();

    /** Throws an {@link InputException} if the widening names a constraint that the model does not have. */
    public ActiveSets(ModelGraph modelGraph, RfWidening widening) {
        ConstraintGraph graph = modelGraph.graph();
        paths = graph.paths();
        kept = widening.kept(graph, modelGraph.model().getName());
        slack = widening.slack();
        byVariable = new IntList[graph.variables().size()];
    }

    /** The constraints that RF runs for a variable, or null if no path leads from it to the objective. */
    public @Nullable IntList of(int variable) {
        if (byVariable[variable] == null && paths.reachesObjective(variable)) {
            IntList onPaths = slack == 0
                    ? paths.constraintsBetween(variable)
                    : paths.detoursFrom(variable).within(slack);
            byVariable[variable] = distinct.computeIfAbsent(onPaths.union(kept), set -> set);
        }
        return byVariable[variable];
    }
}
