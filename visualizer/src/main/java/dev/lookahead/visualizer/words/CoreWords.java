package dev.lookahead.visualizer.words;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.inspection.Core;

/** An unsatisfiable core in sentences. */
public final class CoreWords {
    private CoreWords() {}

    public static String of(Core core, ConstraintGraph graph) {
        return switch (core.verdict()) {
            case SATISFIABLE -> "The model has a solution, so it has no unsatisfiable core.";
            case UNKNOWN ->
                core.restsOn().isEmpty()
                        ? "Stopped before it was known whether the model has a solution."
                        : conflict(core, graph) + " The model may have a solution outside; declare bounds to know.";
            case UNSATISFIABLE -> conflict(core, graph);
        };
    }

    private static String conflict(Core core, ConstraintGraph graph) {
        String within = Caveats.within(core.restsOn());
        int size = core.constraints().size();
        if (size == 0) {
            return "No constraint is to blame: the domains, or the objective's definition, leave no solution" + within
                    + ".";
        }
        String all = Plain.count(graph.constraints().size(), "constraint");
        if (!core.minimal()) {
            return Plain.number(size) + " of " + all + " leave no solution" + within
                    + ". Stopped early, so this set is not known to be minimal.";
        }
        return size == 1
                ? "1 of " + all + " has no solution by itself" + within + "."
                : Plain.number(size) + " of " + all + " conflict" + within
                        + ". Without any one, the others have a solution.";
    }
}
