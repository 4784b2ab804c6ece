package dev.lookahead.models.dimacs;

import dev.lookahead.graph.IntList;
import dev.lookahead.models.input.ModelLimits;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.ProblemPicture;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** Colouring, independent set and maximum cut: a variable for each node, and a constraint for each edge. */
record GraphModels(String file, DimacsGraph graph, ProblemBuilder builder) {
    void coloring() {
        Model model = builder.model();

        // Colouring greedily never needs more than this.
        int enough = degrees().ints().max().orElse(0) + 1;
        IntVar[] color =
                decide(ProblemPicture.Kind.COLORING, node -> model.intVar("color[" + node + "]", 1, enough, false));
        for (DimacsGraph.Edge edge : graph.edges().keySet()) {
            builder.constraint(
                    "edge" + edge.tag(),
                    "edge",
                    "color[" + edge.low() + "] ≠ color[" + edge.high() + "]",
                    () -> model.arithm(color[edge.low() - 1], "!=", color[edge.high() - 1])
                            .post());
        }
        IntVar colors = model.intVar("colors", 1, enough, true);
        builder.declare(colors);
        builder.constraint(
                "max",
                "max",
                "colors = the largest color",
                () -> model.max(colors, color).post());
        model.setObjective(Model.MINIMIZE, colors);
    }

    void independentSet() {
        Model model = builder.model();
        IntVar[] chosen = decide(ProblemPicture.Kind.INDEPENDENT_SET, node -> model.boolVar("chosen[" + node + "]"));
        for (DimacsGraph.Edge edge : graph.edges().keySet()) {
            builder.constraint(
                    "edge" + edge.tag(),
                    "edge",
                    "chosen[" + edge.low() + "] + chosen[" + edge.high() + "] ≤ 1",
                    () -> model.arithm(chosen[edge.low() - 1], "+", chosen[edge.high() - 1], "<=", 1)
                            .post());
        }
        maximise(
                "size",
                "the chosen nodes",
                chosen,
                IntStream.rangeClosed(1, graph.nodes())
                        .map(node -> graph.nodeWeights().getOrDefault(node, 1))
                        .toArray());
    }

    void maxCut() {
        Model model = builder.model();
        IntVar[] side = decide(ProblemPicture.Kind.CUT, node -> model.boolVar("side[" + node + "]"));
        List<IntVar> cuts = new ArrayList<>();
        for (DimacsGraph.Edge edge : graph.edges().keySet()) {
            BoolVar cut = model.boolVar("cut" + edge.tag());
            builder.declare(cut);
            builder.constraint(
                    "edge" + edge.tag(),
                    "edge",
                    cut.getName() + " ⇔ side[" + edge.low() + "] ≠ side[" + edge.high() + "]",
                    () -> model.reifyXneY(side[edge.low() - 1], side[edge.high() - 1], cut));
            cuts.add(cut);
        }
        maximise(
                "total",
                "the edges that are cut",
                cuts.toArray(IntVar[]::new),
                graph.edges().values().stream().mapToInt(Integer::intValue).toArray());
    }

    private IntList degrees() {
        int[] degrees = new int[graph.nodes()];
        graph.edges().keySet().forEach(edge -> {
            degrees[edge.low() - 1]++;
            degrees[edge.high() - 1]++;
        });
        return IntList.of(degrees);
    }

    private IntVar[] decide(ProblemPicture.Kind kind, IntFunction<IntVar> forNode) {
        builder.problemPicture(new ProblemPicture(
                kind,
                Map.of(
                        "degree",
                        degrees(),
                        "from",
                        IntList.from(graph.edges().keySet().stream().mapToInt(edge -> edge.low() - 1)),
                        "to",
                        IntList.from(graph.edges().keySet().stream().mapToInt(edge -> edge.high() - 1)))));
        IntVar[] variables =
                IntStream.rangeClosed(1, graph.nodes()).mapToObj(forNode).toArray(IntVar[]::new);
        builder.declare(variables);
        builder.branchOn(variables);
        return variables;
    }

    private void maximise(String name, String what, IntVar[] terms, int[] weights) {
        Model model = builder.model();
        ModelLimits.objective(
                file,
                "the weights",
                IntStream.of(weights).asLongStream().map(Math::abs).sum());
        IntVar total = model.intVar(
                name,
                IntStream.of(weights).filter(weight -> weight < 0).sum(),
                IntStream.of(weights).filter(weight -> weight > 0).sum(),
                true);
        builder.declare(total);
        if (terms.length > 0) {
            builder.constraint(
                    "sum",
                    "sum",
                    name + " = " + what,
                    () -> model.scalar(terms, weights, "=", total).post());
        }
        model.setObjective(Model.MAXIMIZE, total);
    }
}
