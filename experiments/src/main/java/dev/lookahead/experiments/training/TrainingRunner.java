package dev.lookahead.experiments.training;

import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.io.JsonFormat;
import dev.lookahead.text.Phrases;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Trains a network into a weights file, with a checkpoint beside it from which an interrupted run resumes. */
public final class TrainingRunner {
    private final long start = System.nanoTime();
    private final Path weights;
    private final Path checkpoint;
    private final Consumer<String> notices;
    private final Trainer trainer;
    private volatile boolean stopped;

    /** Resumes if there is a checkpoint. The plan is asked for only once the weights file is known to be replaceable. */
    public TrainingRunner(Supplier<TrainingPlan> plan, Path weights, Consumer<String> notices) {
        this.weights = weights;
        this.notices = notices;
        checkpoint = Path.of(weights + ".checkpoint");
        TrainedNetwork.requireReplaceable(weights);
        trainer = new Trainer(plan.get());
        if (Files.exists(checkpoint)) {
            trainer.resume(checkpoint);
            notices.accept("Resuming from " + checkpoint + ", after episode " + Phrases.number(trainer.episodesDone()));
        }
    }

    public Trainer trainer() {
        return trainer;
    }

    /** Trains to the end, to {@link #stop()} or to the time limit. Returns the weights file, if it was written. */
    public Optional<Path> run(long limitMillis) {
        BooleanSupplier stop = () -> stopped || (System.nanoTime() - start) / 1_000_000 >= limitMillis;
        // Saved at once, so that a place that cannot be written is reported before any work is lost.
        trainer.saveCheckpoint(checkpoint);
        do {
            trainer.advance(stop);
            trainer.saveCheckpoint(checkpoint);
        } while (!trainer.isFinished() && !stop.getAsBoolean());
        if (trainer.episodesDone() == 0) {
            // An untrained network must not take the place of an earlier one.
            return Optional.empty();
        }
        JsonFormat.save(trainer.best().json(), weights);
        if (trainer.isFinished() && !checkpoint.toFile().delete()) {
            notices.accept("lookahead: " + checkpoint + ": cannot delete it");
        }
        return Optional.of(weights);
    }

    /** For any thread. */
    public void stop() {
        stopped = true;
    }

    /** Since this runner was made, to a tenth. */
    public double seconds() {
        return Math.rint((System.nanoTime() - start) / 1e8) / 10;
    }
}
