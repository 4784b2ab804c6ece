package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.lookahead.app.flags.Converters;
import dev.lookahead.experiments.study.InstanceFinder;
import dev.lookahead.experiments.training.Trainer;
import dev.lookahead.experiments.training.TrainingPlan;
import dev.lookahead.experiments.training.TrainingSets;
import dev.lookahead.heuristic.learned.PropagationReward;
import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.heuristic.learned.ValidationPoint;
import dev.lookahead.io.JsonFormat;
import dev.lookahead.search.Problem;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.ModelSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lookahead train}. */
@Command(name = "train", description = "Trains a network for --value learned, on generated graphs or on your models.")
final class TrainCommand implements Callable<Integer> {
    /** The small sizes of Marty et al., with the edges a node that bring the mean optimum nearest to theirs. */
    private static final Map<String, List<Integer>> GRAPHS =
            Map.of("coloring", List.of(20, 4), "independent-set", List.of(30, 6), "max-cut", List.of(20, 4));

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
            converter = Converters.NotNegative.class,
            description = "Of each generated graph (default: 20, or 30 for independent-set).")
    private @Nullable Integer nodes;

    @Option(
            names = "--edges",
            paramLabel = "M",
            converter = Converters.NotNegative.class,
            description = "That each new node brings (default: 4, or 6 for independent-set).")
    private @Nullable Integer edges;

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

    private volatile boolean stopped;

    @Override
    @SuppressWarnings("try") // The supervision works by being open.
    public Integer call() {
        long start = System.nanoTime();
        Path checkpoint = Path.of(out + ".checkpoint");
        TrainedNetwork.requireReplaceable(out);
        Trainer trainer = new Trainer(trainingPlan());
        if (Files.exists(checkpoint)) {
            trainer.resume(checkpoint);
            terminal.warn("Resuming from " + checkpoint + ", after episode " + Phrases.number(trainer.episodesDone()));
        }
        BooleanSupplier stop = () -> stopped || (System.nanoTime() - start) / 1_000_000 >= millis;
        try (CommandMonitor commandMonitor =
                new CommandMonitor(terminal, () -> progress(trainer), () -> stopped = true)) {
            // First of all, so that a place that cannot be written is reported before any work is lost.
            trainer.saveCheckpoint(checkpoint);
            do {
                trainer.advance(stop);
                trainer.saveCheckpoint(checkpoint);
            } while (!trainer.isFinished() && !stop.getAsBoolean());
            // An untrained network must not take the place of an earlier one.
            if (trainer.episodesDone() > 0) {
                JsonFormat.save(trainer.best().json(), out);
            }
            if (trainer.isFinished() && !checkpoint.toFile().delete()) {
                terminal.warn("lookahead: " + checkpoint + ": cannot delete it");
            }
            double seconds = Math.rint((System.nanoTime() - start) / 1e8) / 10;
            terminal.answer(() -> json(trainer, seconds), () -> words(trainer, seconds));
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
            return TrainingSets.ofModels(InstanceFinder.find(models.files(), models.options()), this::open, method);
        }
        models.idleFlags()
                .among("on generated graphs", "--format", "--load-limit")
                .forEach(terminal::warn);
        String problem = models.options().getOrDefault(ModelSource.PROBLEM, "coloring");
        require(GRAPHS.containsKey(problem), "'" + problem + "' is not one of coloring, independent-set, max-cut");
        int size = Objects.requireNonNullElse(
                nodes, requireNonNull(GRAPHS.get(problem)).get(0));
        int density = Objects.requireNonNullElse(
                edges, Math.min(size / 2, GRAPHS.get(problem).get(1)));
        require(density >= 1 && density < size && size <= 1000, "a graph needs 1 ≤ --edges < --nodes ≤ 1000");
        return TrainingSets.ofGraphs(problem, size, density, method);
    }

    private Problem open(List<String> files) {
        Problem problem = models.open(files);
        problem.source().caveat().ifPresent(terminal::warn);
        return problem;
    }

    private void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new CommandLine.ParameterException(requireNonNull(spec).commandLine(), otherwise);
        }
    }

    private String progress(Trainer trainer) {
        List<ValidationPoint> curve = trainer.best().curve();
        return "episode " + Phrases.number(trainer.episodesDone()) + " of " + Phrases.number(episodes)
                + "; validation: " + describe(curve.get(curve.size() - 1));
    }

    private static String describe(ValidationPoint point) {
        return (point.objective().isEmpty()
                        ? "no solution"
                        : String.format(
                                Locale.ROOT, "objective %.2f", point.objective().getAsDouble()))
                + (point.failed() > 0 ? String.format(Locale.ROOT, ", %.0f%% of dives fail", 100 * point.failed()) : "")
                + String.format(Locale.ROOT, ", reward %.3f", point.reward());
    }

    private JsonObject json(Trainer trainer, double seconds) {
        JsonObject json = new JsonObject();
        json.addProperty("weights", trainer.episodesDone() > 0 ? out.toString() : null);
        json.addProperty("complete", trainer.isFinished());
        json.addProperty("episodes", trainer.episodesDone());
        json.addProperty("seconds", seconds);
        json.add("kept", trainer.best().kept().orElseThrow().json());
        json.add("curve", Json.array(trainer.best().curve(), ValidationPoint::json));
        return json;
    }

    private List<String> words(Trainer trainer, double seconds) {
        TrainedNetwork trained = trainer.best();
        ValidationPoint kept = trained.kept().orElseThrow();
        return List.of(
                ResultReport.row("Trained on", trained.trainedOn()),
                ResultReport.row(
                        "Episodes",
                        Phrases.number(trainer.episodesDone())
                                + (trainer.isFinished()
                                        ? ""
                                        : " of " + Phrases.number(episodes) + "; the same command resumes")),
                ResultReport.row("Seconds", Double.toString(seconds)),
                ResultReport.row("Untrained", describe(trained.curve().get(0))),
                ResultReport.row("Kept", describe(kept) + ", after episode " + Phrases.number(kept.episode())),
                ResultReport.row("Weights", trainer.episodesDone() > 0 ? out.toString() : "none yet"));
    }
}
