package dev.lookahead.visualizer.core;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.inspection.Core;
import java.util.List;

/** An unsatisfiable core in sentences. */
public final class CoreNarration {
    private static final int MOST_RANGES = 4;

    private CoreNarration() {}

    public static String of(Core core, ConstraintGraph graph) {
        return switch (core.verdict()) {
            case SATISFIABLE -> "The model has a solution, so it has no unsatisfiable core.";
            case UNKNOWN ->
                core.restsOn().isEmpty()
                        ? "Stopped before it was known whether the model has a solution."
                        : conflict(core, graph) + " The model may have a solution outside.";
            case UNSATISFIABLE -> conflict(core, graph) + inferredRanges(core, graph);
        };
    }

    /** An inferred range is its variable's domain, so the constraints that it follows from may be missing from a core. */
    private static String inferredRanges(Core core, ConstraintGraph graph) {
        List<String> ranges = core.constraints().stream()
                .flatMap(c -> graph.constraint(c).scope().stream())
                .flatMap(v -> graph.constraintsOn(v).stream())
                .distinct()
                .map(graph::constraint)
                .filter(each -> each.kind().equals(ConstraintGraph.INFERRED_RANGE))
                .map(GraphConstraint::text)
                .toList();
        return ranges.isEmpty()
                ? ""
                : " That is with " + Phrases.list(ranges, MOST_RANGES) + ", as inferred from the whole model.";
    }

    private static String conflict(Core core, ConstraintGraph graph) {
        String within = Caveats.within(graph, core.restsOn());
        int size = core.constraints().size();
        if (size == 0) {
            return "No constraint is to blame: the domains, or the objective's definition, leave no solution" + within
                    + ".";
        }
        String all = Phrases.count(graph.constraints().size(), "constraint");
        if (!core.minimal()) {
            return Phrases.number(size) + " of " + all + " leave no solution" + within
                    + ". Stopped early, so this set is not known to be minimal.";
        }
        return size == 1
                ? "1 of " + all + " has no solution by itself" + within + "."
                : Phrases.number(size) + " of " + all + " conflict" + within
                        + ". Without any one, the others have a solution.";
    }
}
