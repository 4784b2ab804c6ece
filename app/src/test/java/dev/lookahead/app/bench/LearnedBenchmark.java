package dev.lookahead.app.bench;

import dev.lookahead.experiments.training.TrainingSets;
import dev.lookahead.io.Keywords;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Table 1 of Marty et al. with the shipped networks, on graphs that training has not seen; and the time per decision. */
final class LearnedBenchmark {
    private static final int GRAPHS = Integer.getInteger("graphs", 20);

    private record Size(String problem, int nodes, int edges, int budget) {}

    private LearnedBenchmark() {}

    static void small() {
        report(new Size("coloring", 20, 4, 1000));
        report(new Size("independent-set", 30, 6, 1000));
        report(new Size("max-cut", 20, 4, 10_000));
    }

    /** The budgets are a tenth of the paper's or less. */
    static void medium() {
        report(new Size("coloring", 40, 7, 1000));
        report(new Size("independent-set", 50, 7, 1000));
        report(new Size("max-cut", 50, 4, 1000));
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
                "%s, %d nodes, %d edges a node, %,d search nodes: mean optimum %.2f (%d of %d proven)%n",
                size.problem(),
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
        return TrainingSets.graph(size.problem(), size.nodes(), size.edges(), seed);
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
