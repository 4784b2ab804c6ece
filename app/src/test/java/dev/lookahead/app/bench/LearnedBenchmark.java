package dev.lookahead.app.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.experiments.training.TrainingSets;
import dev.lookahead.io.Keywords;
import dev.lookahead.models.Models;
import dev.lookahead.models.dimacs.BarabasiAlbert.Start;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.color.BrownBacktrackColoring;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Table 1 of Marty et al. with the shipped networks, on graphs that training has not seen; and the time per decision. */
final class LearnedBenchmark {
    private static final int GRAPHS = Integer.getInteger("graphs", 20);

    /** One wasted colour is a gap of 0.2, so the mean of 20 graphs would move in steps of 0.01. */
    private static final int COLORING_GRAPHS = Integer.getInteger("graphs", 200);

    /** Traces of this revision have the colouring network that was trained on graphs grown from a clique alone. */
    private static final int EARLIER_REVISION = 2;

    private record Size(String problem, Start start, int nodes, int edges, int budget) {}

    private LearnedBenchmark() {}

    static void small() {
        report(new Size("coloring", Start.STAR, 20, 5, 1000));
        report(new Size("independent-set", Start.CLIQUE, 30, 6, 1000));
        report(new Size("max-cut", Start.CLIQUE, 20, 4, 10_000));
        for (Start start : Start.values()) {
            IntStream.of(2, 4, 5, 7, 10).forEach(edges -> reportColoringDives(start, 20, edges));
        }
    }

    /** The budgets are a tenth of the paper's or less. */
    static void medium() {
        report(new Size("coloring", Start.CLIQUE, 40, 7, 1000));
        report(new Size("independent-set", Start.CLIQUE, 50, 7, 1000));
        report(new Size("max-cut", Start.CLIQUE, 50, 4, 1000));
    }

    /** First dives alone, on many graphs: both colouring networks, and the heuristics that need no training. */
    private static void reportColoringDives(Start start, int nodes, int edges) {
        List<ModelSource> graphs = IntStream.rangeClosed(1, COLORING_GRAPHS)
                .mapToObj(seed -> TrainingSets.graph("coloring", start, nodes, edges, seed)
                        .source())
                .toList();
        int[] optima =
                graphs.stream().mapToInt(LearnedBenchmark::chromaticNumber).toArray();
        System.out.printf(
                Locale.ROOT,
                "coloring, %d graphs grown from a %s, %d nodes, %d edges a node: mean optimum %.2f (all proven)%n",
                graphs.size(),
                Keywords.of(start),
                nodes,
                edges,
                IntStream.of(optima).average().orElseThrow());
        List<ModelSource> earlier = graphs.stream()
                .map(graph -> new ModelSource(
                        graph.name(), graph.format(), graph.options(), graph.content(), EARLIER_REVISION))
                .toList();
        reportDives("learned", ValueSelection.LEARNED, graphs, optima);
        reportDives("earlier network", ValueSelection.LEARNED, earlier, optima);
        for (ValueSelection value : List.of(ValueSelection.MIN, ValueSelection.BIVS, ValueSelection.RANDOM)) {
            reportDives(Keywords.of(value), value, graphs, optima);
        }
    }

    private static void reportDives(String name, ValueSelection value, List<ModelSource> graphs, int[] optima) {
        RunSettings dive = RunSettings.DEFAULT.learned().withValue(value).withLimits(Limits.ofSolutions(1));
        double[] gaps = IntStream.range(0, graphs.size())
                .mapToDouble(i ->
                        gap(new TracedSearch(Models.build(graphs.get(i)), dive).run(), optima[i], Direction.MINIMIZE))
                .toArray();
        double mean = DoubleStream.of(gaps).average().orElseThrow();
        double variance =
                DoubleStream.of(gaps).map(gap -> (gap - mean) * (gap - mean)).sum() / (gaps.length - 1);
        System.out.printf(
                Locale.ROOT,
                "  %-15s first-dive gap %.3f, standard error %.3f%n",
                name,
                mean,
                Math.sqrt(variance / gaps.length));
    }

    /** By JGraphT's exact algorithm, since our model has no symmetry breaking and would take far longer to prove it. */
    private static int chromaticNumber(ModelSource source) {
        Graph<String, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        new String(source.content(), UTF_8)
                .lines()
                .skip(1)
                .map(line -> line.split(" ", -1))
                .forEach(edge -> Graphs.addEdgeWithVertices(graph, edge[1], edge[2]));
        return new BrownBacktrackColoring<>(graph).getChromaticNumber();
    }

    private static void report(Size size) {
        Map<String, RunSettings> contestants = new LinkedHashMap<>();
        RunSettings smallestDomain = RunSettings.DEFAULT.withVariable(VariableOrder.DOM);
        contestants.put("learned, LDS", RunSettings.DEFAULT.learned());
        for (ValueSelection value : List.of(
                ValueSelection.RANDOM,
                ValueSelection.IMPACT,
                ValueSelection.ACTIVITY,
                ValueSelection.BIVS,
                ValueSelection.RLA_RF)) {
            contestants.put(Keywords.of(value) + ", DFS", smallestDomain.withValue(value));
            if (value.looksAhead()) {
                contestants.put(
                        Keywords.of(value) + ", LDS",
                        RunSettings.DEFAULT.learned().withValue(value));
            }
        }
        List<RunResult> references = IntStream.rangeClosed(1, GRAPHS)
                .mapToObj(seed -> reference(size, seed))
                .toList();
        System.out.printf(
                Locale.ROOT,
                "%s, grown from a %s, %d nodes, %d edges a node, %,d search nodes: mean optimum %.2f (%d of %d proven)%n",
                size.problem(),
                Keywords.of(size.start()),
                size.nodes(),
                size.edges(),
                size.budget(),
                references.stream()
                        .mapToInt(best -> best.objective().orElseThrow())
                        .average()
                        .orElseThrow(),
                references.stream().filter(RunResult::complete).count(),
                GRAPHS);
        contestants.forEach((name, settings) -> report(size, name, settings, references));
    }

    private static RunResult reference(Size size, int seed) {
        RunSettings strong = Preset.STRONG.applyTo(RunSettings.DEFAULT).withLimits(Limits.ofNodes(30_000));
        RunSettings exact = RunSettings.DEFAULT.withValue(ValueSelection.MAX).withVariable(VariableOrder.INPUT);
        boolean tooHard = size.problem().equals("max-cut") && size.nodes() > 20;
        return new TracedSearch(graph(size, seed), tooHard || size.problem().equals("coloring") ? strong : exact).run();
    }

    private static Problem graph(Size size, int seed) {
        return TrainingSets.graph(size.problem(), size.start(), size.nodes(), size.edges(), seed);
    }

    private static void report(Size size, String name, RunSettings settings, List<RunResult> references) {
        double first = 0;
        double last = 0;
        double nodesToBest = 0;
        double seconds = 0;
        long nodes = 0;
        for (int seed = 1; seed <= GRAPHS; seed++) {
            int optimum = references.get(seed - 1).objective().orElseThrow();
            TracedSearch search =
                    new TracedSearch(graph(size, seed), settings.withLimits(Limits.ofNodes(size.budget())));
            List<RunResult> found = new ArrayList<>();
            search.onSolution(found::add);
            RunResult end = search.run();
            first += gap(found.get(0), optimum, search.header().direction());
            last += gap(end, optimum, search.header().direction());
            nodesToBest += found.get(found.size() - 1).nodes();
            seconds += end.seconds();
            nodes += end.nodes();
        }
        System.out.printf(
                Locale.ROOT,
                "  %-14s first-dive gap %.3f, gap within the budget %.3f, best after %,5.0f nodes, %.3f ms a node%n",
                name,
                first / GRAPHS,
                last / GRAPHS,
                nodesToBest / GRAPHS,
                1000 * seconds / nodes);
    }

    private static double gap(RunResult result, int optimum, Direction direction) {
        return (direction == Direction.MAXIMIZE ? -1.0 : 1.0)
                * (result.objective().orElseThrow() - optimum)
                / optimum;
    }
}
