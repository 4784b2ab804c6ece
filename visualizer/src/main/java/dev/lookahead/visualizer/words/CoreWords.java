package dev.lookahead.visualizer.words;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.inspection.Core;

/** An unsatisfiable core in sentences. */
public final class CoreWords {
    private CoreWords() {}

    public static String of(Core core, ConstraintGraph graph) {
        return switch (core.verdict()) {
            case SATISFIABLE -> "The model has a solution, so it has no unsatisfiable core.";
            case UNKNOWN -> "Stopped before it was known whether the model has a solution.";
            case UNSATISFIABLE -> unsatisfiable(core, graph);
        };
    }

    private static String unsatisfiable(Core core, ConstraintGraph graph) {
        int size = core.constraints().size();
        if (size == 0) {
            return "No constraint is to blame: the domains, or the objective's definition, leave no solution.";
        }
        String all = Plain.count(graph.constraints().size(), "constraint");
        if (!core.minimal()) {
            return Plain.number(size) + " of " + all
                    + " leave no solution. Stopped early, so this set is not known to be minimal.";
        }
        return size == 1
                ? "1 of " + all + " has no solution by itself."
                : Plain.number(size) + " of " + all + " conflict. Without any one, the others have a solution.";
    }
}
