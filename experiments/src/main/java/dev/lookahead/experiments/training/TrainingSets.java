package dev.lookahead.experiments.training;

import static java.util.stream.Collectors.joining;

import dev.lookahead.experiments.study.Digest;
import dev.lookahead.experiments.study.Instance;
import dev.lookahead.io.InputException;
import dev.lookahead.io.Keywords;
import dev.lookahead.models.Models;
import dev.lookahead.models.dimacs.BarabasiAlbert;
import dev.lookahead.models.dimacs.BarabasiAlbert.Start;
import dev.lookahead.models.dimacs.DimacsFormat;
import dev.lookahead.search.Problem;
import dev.lookahead.trace.ModelSource;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** The instances that a network can be trained on. */
public final class TrainingSets {
    /** Far from the seeds that anyone would give a test graph. */
    private static final long FIRST_VALIDATION_SEED = 1_000_000_000;

    private static final int VALIDATION_GRAPHS = 100;
    private static final int MOST_VALIDATION_MODELS = 20;
    private static final int HELD_OUT_ONE_IN = 5;

    /** The nodes of a generated graph, and the edges that each new node brings. */
    public record GraphSize(int nodes, int edges) {}

    private TrainingSets() {}

    /** The small sizes of Marty et al., with the edges that bring the mean optimum nearest to theirs. */
    public static Optional<GraphSize> defaultSize(String problem) {
        return switch (problem) {
            case "coloring", "max-cut" -> Optional.of(new GraphSize(20, 4));
            case "independent-set" -> Optional.of(new GraphSize(30, 6));
            default -> Optional.empty();
        };
    }

    /** A new Barabási–Albert graph for each episode. Every combination of a start, nodes and edges is as likely. */
    public static TrainingPlan ofGraphs(
            String problem, List<Start> starts, List<Integer> nodes, List<Integer> edges, TrainingPlan.Method method) {
        List<GraphSize> sizes = nodes.stream()
                .flatMap(n -> edges.stream().map(m -> new GraphSize(n, m)))
                .toList();
        LongFunction<Problem> graphs = seed -> {
            int combination = Math.floorMod(seed, starts.size() * sizes.size());
            GraphSize size = sizes.get(combination / starts.size());
            return graph(problem, starts.get(combination % starts.size()), size.nodes(), size.edges(), seed);
        };
        // A checkpoint is known by these words, and those of version 1 say nothing of the clique.
        String grown = starts.equals(List.of(Start.CLIQUE))
                ? ""
                : starts.stream().map(Keywords::of).collect(joining(" or a ", ", grown from a ", ""));
        return new TrainingPlan(
                problem + " on Barabási–Albert graphs of " + either(nodes) + " nodes, " + either(edges)
                        + " edges a node" + grown,
                "",
                graphs,
                LongStream.range(0, VALIDATION_GRAPHS)
                        .<Supplier<Problem>>mapToObj(i -> () -> graphs.apply(FIRST_VALIDATION_SEED + i))
                        .toList(),
                method);
    }

    /** As in "3, 4 or 5". */
    private static String either(List<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(joining(", ")).replaceFirst(", (\\d+)$", " or $1");
    }

    public static Problem graph(String problem, int nodes, int edges, long seed) {
        return graph(problem, Start.CLIQUE, nodes, edges, seed);
    }

    public static Problem graph(String problem, Start start, int nodes, int edges, long seed) {
        byte[] text = BarabasiAlbert.dimacs(start, nodes, edges, seed).getBytes(StandardCharsets.UTF_8);
        return Models.build(
                new ModelSource("graph", new DimacsFormat().id(), Map.of(ModelSource.PROBLEM, problem), text));
    }

    /** Every fifth model is held out for validation. With fewer than five, the curve is drawn on the training models. */
    public static TrainingPlan ofModels(
            List<Instance> found, Function<List<String>, Problem> open, TrainingPlan.Method method) {
        List<ModelSource> training = new ArrayList<>();
        List<ModelSource> heldOut = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Problem problem = open.apply(found.get(i).files());
            if (!problem.hasObjective()) {
                throw new InputException(
                        found.get(i).files().get(0), "this model has no objective, so there is nothing to learn from");
            }
            boolean held = (i + 1) % HELD_OUT_ONE_IN == 0 && heldOut.size() < MOST_VALIDATION_MODELS;
            (held ? heldOut : training).add(problem.source());
        }
        return new TrainingPlan(
                found.size() == 1
                        ? found.get(0).name()
                        : found.size() + " models, such as " + found.get(0).name(),
                Digest.ofWords(found.stream()
                                .flatMap(each -> each.identity().stream())
                                .toList())
                        .substring(0, 12),
                number -> Models.build(training.get(Math.floorMod(number, training.size()))),
                (heldOut.isEmpty() ? training : heldOut)
                        .stream()
                                .<Supplier<Problem>>map(source -> () -> Models.build(source))
                                .toList(),
                method);
    }
}
