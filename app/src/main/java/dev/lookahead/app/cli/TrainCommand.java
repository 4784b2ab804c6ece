package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import dev.lookahead.app.flags.Converters;
import dev.lookahead.experiments.study.InstanceFinder;
import dev.lookahead.experiments.training.TrainingPlan;
import dev.lookahead.experiments.training.TrainingRunner;
import dev.lookahead.experiments.training.TrainingSets;
import dev.lookahead.heuristic.learned.PropagationReward;
import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.models.dimacs.BarabasiAlbert;
import dev.lookahead.search.Problem;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.ModelSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lookahead train}. */
@Command(name = "train", description = "Trains a network for --value learned, on generated graphs or on your models.")
final class TrainCommand implements Callable<Integer> {

    @Mixin
    private final ModelArgument models = new ModelArgument();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The weights (default: weights.json). FILE.checkpoint lets an interrupted run resume.")
    private Path out = Path.of("weights.json");

    @Option(
            names = "--nodes",
            paramLabel = "N",
            split = ",",
            converter = Converters.NotNegative.class,
            description = "Of each generated graph (default: 20, or 30 for independent-set). Several are mixed.")
    private @Nullable List<Integer> nodes;

    @Option(
            names = "--edges",
            paramLabel = "M",
            split = ",",
            converter = Converters.NotNegative.class,
            description = "That each new node brings (default: 4, or 6 for independent-set). Several are mixed.")
    private @Nullable List<Integer> edges;

    @Option(
            names = "--grow-from",
            paramLabel = "GRAPH",
            split = ",",
            description = "What a generated graph starts as: clique (default), star, or both.")
    private @Nullable List<BarabasiAlbert.Start> starts;

    @Option(
            names = "--episodes",
            paramLabel = "N",
            converter = Converters.NotNegative.class,
            description = "Dives, with an update after each (default: 8000).")
    private int episodes = 8000;

    @Option(names = "--reward", paramLabel = "NAME", description = "propagation (default) or score.")
    private PropagationReward reward = PropagationReward.PROPAGATION;

    @Option(names = "--layers", paramLabel = "K", description = "Of the graph network (default: 4).")
    private int layers = 4;

    @Option(names = "--width", paramLabel = "N", description = "Of each part of a layer (default: 8).")
    private int width = 8;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed trains the same network (default: 0).")
    private long seed;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Converters.Millis.class,
            description = "Stop after this long, as Ctrl-C does.")
    private long millis = Long.MAX_VALUE;

    @Mixin
    private final Terminal terminal = new Terminal();

    @Spec
    private CommandLine.Model.@Nullable CommandSpec spec;

    @Override
    @SuppressWarnings("try") // The monitor only needs to be open.
    public Integer call() {
        TrainingRunner runner = new TrainingRunner(this::trainingPlan, out, terminal::warn);
        try (CommandMonitor monitor =
                new CommandMonitor(terminal, () -> TrainReport.progress(runner.trainer()), runner::stop)) {
            TrainReport report = new TrainReport(runner.trainer(), runner.run(millis), runner.seconds());
            terminal.answer(report::json, report::words);
        }
        return 0;
    }

    private TrainingPlan trainingPlan() {
        require(episodes > 0, "--episodes must be at least 1");
        require(
                layers >= 1 && layers <= TrainedNetwork.MOST_LAYERS,
                "--layers must be from 1 to " + TrainedNetwork.MOST_LAYERS);
        require(
                width >= 1 && width <= TrainedNetwork.MOST_WIDTH,
                "--width must be from 1 to " + TrainedNetwork.MOST_WIDTH);
        TrainingPlan.Method method = new TrainingPlan.Method(episodes, reward, layers, width, seed);
        if (!models.given().isEmpty()) {
            require(
                    nodes == null && edges == null,
                    "--nodes and --edges are for generated graphs, but models were given");
            require(starts == null, "--grow-from is for generated graphs, but models were given");
            return TrainingSets.ofModels(InstanceFinder.find(models.files(), models.options()), this::open, method);
        }
        models.unusedFlags()
                .among("on generated graphs", "--format", "--load-limit")
                .forEach(terminal::warn);
        String problem = models.options().getOrDefault(ModelSource.PROBLEM, "coloring");
        TrainingSets.GraphSize usual = TrainingSets.defaultSize(problem)
                .orElseThrow(() -> usageError("'" + problem + "' is not one of coloring, independent-set, max-cut"));
        List<Integer> sizes = Objects.requireNonNullElse(nodes, List.of(usual.nodes()));
        int smallest = sizes.stream().mapToInt(Integer::intValue).min().orElse(0);
        List<Integer> densities = Objects.requireNonNullElse(edges, List.of(Math.min(smallest / 2, usual.edges())));
        require(
                !densities.isEmpty()
                        && densities.stream().allMatch(each -> each >= 1 && each < smallest)
                        && sizes.stream().allMatch(each -> each <= 1000),
                "a graph needs 1 ≤ --edges < --nodes ≤ 1000");
        List<BarabasiAlbert.Start> grownFrom = Objects.requireNonNullElse(starts, List.of(BarabasiAlbert.Start.CLIQUE));
        require(!grownFrom.isEmpty(), "--grow-from needs clique, star, or both");
        return TrainingSets.ofGraphs(problem, grownFrom, sizes, densities, method);
    }

    private Problem open(List<String> files) {
        Problem problem = models.open(files, RunSettings.DEFAULT);
        problem.source().caveat().ifPresent(terminal::warn);
        return problem;
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw usageError(otherwise);
        }
    }

    private CommandLine.ParameterException usageError(String message) {
        return new CommandLine.ParameterException(requireNonNull(spec).commandLine(), message);
    }
}
