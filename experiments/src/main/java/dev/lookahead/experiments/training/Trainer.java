package dev.lookahead.experiments.training;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.heuristic.learned.Adam;
import dev.lookahead.heuristic.learned.NetworkParameters;
import dev.lookahead.heuristic.learned.PropagationReward;
import dev.lookahead.heuristic.learned.QNetwork;
import dev.lookahead.heuristic.learned.StateGraph;
import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.heuristic.learned.ValidationPoint;
import dev.lookahead.io.InputException;
import dev.lookahead.io.JsonFields;
import dev.lookahead.io.JsonFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One training run: a dive, then an update from the replay memory, for each episode. Randomness depends only on the seed and the episode's number, so resuming, or another number of CPUs, gives the same network.
 */
public final class Trainer {
    private static final JsonFormat CHECKPOINT = new JsonFormat("lookahead-checkpoint", 1);
    private static final int SLICES = 4;
    private static final int SLICE_LENGTH = 10;
    private static final int TARGET_PERIOD = 50;
    private static final int VALIDATIONS = 40;
    /** A validation costs about as much as twenty episodes. */
    private static final int LEAST_VALIDATION_PERIOD = 200;

    private static final double FIRST_RATE = 4e-3;
    private static final double LAST_RATE = 5e-5;
    private static final double FINAL_EPSILON = 0.1;
    /** The share of the episodes over which ε, the chance of a random value, falls from 1 to its final value. */
    private static final double EPSILON_DECAY_SHARE = 0.2;

    private final TrainingPlan plan;
    private final TrainingPlan.Method method;
    private final QNetwork online;
    private final Adam adam;
    private final ReplayMemory memory = new ReplayMemory();
    private QNetwork target;
    private volatile TrainedNetwork best;
    private volatile int done;

    public Trainer(TrainingPlan plan) {
        this.plan = plan;
        method = plan.method();
        List<String> kinds = plan.validation().stream()
                .map(Supplier::get)
                .flatMap(problem ->
                        new ModelGraph(problem.model(), problem.declarations()).graph().constraints().stream())
                .map(GraphConstraint::kind)
                .distinct()
                .sorted()
                .toList();
        online = QNetwork.random(method.layers(), method.width(), kinds, method.seed());
        adam = Adam.of(online.weights());
        target = online.copy();
        best = new TrainedNetwork(online.rounded(), plan.trainedOn(), method.reward(), List.of());
        validate();
    }

    /** The best network so far, with the curve. Any thread may ask. */
    public TrainedNetwork best() {
        return best;
    }

    public int episodes() {
        return method.episodes();
    }

    public int episodesDone() {
        return done;
    }

    public boolean isFinished() {
        return done == method.episodes();
    }

    /** Trains until the next validation, or until it is told to stop. */
    public void advance(BooleanSupplier stop) {
        int period =
                Math.max(Math.min(LEAST_VALIDATION_PERIOD, method.episodes() / 4 + 1), method.episodes() / VALIDATIONS);
        while (!isFinished() && !stop.getAsBoolean()) {
            train(done);
            if (done % period == 0 || isFinished()) {
                validate();
                return;
            }
        }
    }

    private void train(int episode) {
        Random random = randomOf(episode);
        double progress = (double) episode / method.episodes();
        double epsilon = Math.max(FINAL_EPSILON, 1 - progress / EPSILON_DECAY_SHARE);
        memory.add(dive(
                random,
                state -> random.nextDouble() < epsilon
                        ? random.nextInt(state.candidates().size())
                        : online.evaluate(state).best()));
        List<EpisodeSlice> batch = Stream.generate(() -> memory.sample(random, SLICE_LENGTH))
                .limit(SLICES)
                .toList();
        NetworkParameters gradient = online.weights().zeros();
        // Added in order, since the sum of doubles depends on it.
        batch.parallelStream()
                .map(slice -> slice.gradient(online, target, 1.0 / (SLICES * SLICE_LENGTH)))
                .forEachOrdered(gradient::add);
        adam.update(online.weights(), gradient, FIRST_RATE + progress * (LAST_RATE - FIRST_RATE), episode + 1);
        done = episode + 1;
        if (done % TARGET_PERIOD == 0) {
            target = online.copy();
        }
    }

    private Random randomOf(int episode) {
        // Random's first numbers are alike for seeds that are alike.
        return new Random(new SplittableRandom(method.seed() * Integer.MAX_VALUE + episode).nextLong());
    }

    private Episode dive(Random random, ToIntFunction<StateGraph> policy) {
        return Episode.dive(plan.instances().apply(random.nextLong()), online.kinds(), method.reward(), policy);
    }

    private void validate() {
        QNetwork candidate = online.rounded();
        List<Episode> dives = plan.validation().stream()
                .map(instance -> Episode.dive(
                        instance.get(),
                        online.kinds(),
                        PropagationReward.PROPAGATION,
                        state -> candidate.evaluate(state).best()))
                .toList();
        ValidationPoint point = new ValidationPoint(
                done,
                dives.stream().flatMapToInt(dive -> dive.objective().stream()).average(),
                (double) dives.stream()
                                .filter(dive -> dive.objective().isEmpty())
                                .count()
                        / dives.size(),
                Math.rint(dives.stream()
                                        .mapToDouble(Episode::totalReward)
                                        .average()
                                        .orElse(0)
                                * 1e9)
                        / 1e9);
        List<ValidationPoint> curve =
                Stream.concat(best.curve().stream(), Stream.of(point)).toList();
        TrainedNetwork latest = new TrainedNetwork(candidate, best.trainedOn(), best.reward(), curve);
        best = latest.kept().orElseThrow().equals(point)
                ? latest
                : new TrainedNetwork(best.network(), best.trainedOn(), best.reward(), curve);
    }

    /** The replay memory is kept as its episodes' actions, which are replayed on resuming. */
    public void saveCheckpoint(Path file) {
        JsonObject json = CHECKPOINT.start();
        json.addProperty("training", plan.identity());
        json.addProperty("episode", done);
        json.add("best", best.json());
        json.add("online", online.weights().json());
        json.add("target", target.weights().json());
        json.add("mean", adam.mean().json());
        json.add("square", adam.square().json());
        json.add(
                "actions",
                new Gson()
                        .toJsonTree(
                                memory.episodes().stream().map(Episode::actions).toList()));
        JsonFormat.save(json, file);
    }

    /** Call it before any training. Throws an {@link InputException} if the checkpoint is damaged, or is of another training. */
    public void resume(Path file) {
        best = CHECKPOINT.load(file, saved -> {
            if (!saved.text("training").equals(plan.identity())) {
                throw new InputException(
                        file.toString(),
                        "this is the checkpoint of another training (" + saved.text("training")
                                + "); repeat that command, or delete the file");
            }
            List<double[]> episodes = saved.rows("actions");
            done = saved.integer("episode");
            JsonFields.require(done >= episodes.size() && done <= method.episodes(), "\"episode\" is out of range");
            online.weights().read(saved.object("online"));
            target.weights().read(saved.object("target"));
            adam.mean().read(saved.object("mean"));
            adam.square().read(saved.object("square"));
            for (int i = 0; i < episodes.size(); i++) {
                memory.add(replay(done - episodes.size() + i, episodes.get(i)));
            }
            return TrainedNetwork.read(saved.object("best"));
        });
    }

    private Episode replay(int episode, double[] actions) {
        PrimitiveIterator.OfDouble next = DoubleStream.of(actions).iterator();
        return dive(randomOf(episode), state -> {
            int action = next.hasNext() ? (int) next.nextDouble() : -1;
            JsonFields.require(
                    action >= 0 && action < state.candidates().size(), "\"actions\" do not fit episode " + episode);
            return action;
        });
    }
}
