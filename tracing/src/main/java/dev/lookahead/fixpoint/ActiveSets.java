package dev.lookahead.fixpoint;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.ShortestPaths;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each variable's active set, derived on first use. Variables with the same set share one copy. */
public final class ActiveSets {
    private final ShortestPaths paths;
    private final @Nullable IntList[] byVariable;
    private final Map<IntList, IntList> distinct = new HashMap<>();

    public ActiveSets(ConstraintGraph graph) {
        paths = graph.paths();
        byVariable = new IntList[graph.variables().size()];
    }

    /** The constraints that RF runs for a variable, or null if no path leads from it to the objective. */
    public @Nullable IntList of(int variable) {
        if (byVariable[variable] == null && paths.reachesObjective(variable)) {
            byVariable[variable] = distinct.computeIfAbsent(paths.constraintsBetween(variable), set -> set);
        }
        return byVariable[variable];
    }
}
