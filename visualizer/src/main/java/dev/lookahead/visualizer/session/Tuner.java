package dev.lookahead.visualizer.session;

import static java.util.Objects.requireNonNull;

import dev.lookahead.trace.Limits;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunSettings;
import dev.lookahead.tuning.Probe;
import dev.lookahead.tuning.ProbeAndSolve;
import dev.lookahead.tuning.TuneSettings;
import dev.lookahead.tuning.Tuning;
import dev.lookahead.visualizer.words.Failures;
import dev.lookahead.visualizer.words.Plain;
import dev.lookahead.visualizer.words.TuningWords;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The tuning run that the window has started, which goes on in a thread of its own. */
public final class Tuner {
    private final Session session;

    private @Nullable Started started;
    private @Nullable Tuning seen;
    private String trouble = "";

    private record Started(ModelSource model, ProbeAndSolve tuner, Future<Tuning> end) {}

    Tuner(Session session) {
        this.session = session;
    }

    public Optional<Tuning> tuning() {
        return Optional.ofNullable(seen);
    }

    public ModelSource model() {
        return requireNonNull(started).model();
    }

    public boolean isRunning() {
        return seen != null && seen.phase() != Tuning.Phase.ENDED;
    }

    /** What ended the run before its time, if anything but {@link #stop()} did; else empty. */
    public String trouble() {
        return trouble;
    }

    /** On the open model, with the open run's settings as the default. The supplier may read a file. */
    public void start(long millis, Supplier<TuneSettings> settings) {
        ModelSource model = session.trace().header().source();
        RunSettings search = session.learning()
                .values()
                .to(RunSettings.DEFAULT.value(), session.settings())
                .withSteering(List.of())
                .withAll(false)
                .withLimits(new Limits(millis, 0, 0));
        session.opening()
                .fetch(
                        "Building " + model.name() + "…",
                        () -> session.backend().tune(model, search, settings.get()),
                        tuner -> {
                            close();
                            // The probes are timed, and must not share the processor with it.
                            if (session.run().state() == Run.State.RUNNING) {
                                session.run().pause();
                            }
                            FutureTask<Tuning> task = new FutureTask<>(tuner::run);
                            started = new Started(model, tuner, task);
                            Thread thread = new Thread(task, "tuning");
                            thread.setDaemon(true);
                            thread.start();
                            session.finish(null);
                            poll();
                        });
    }

    public void stop() {
        if (started != null) {
            started.tuner().stop();
        }
    }

    /** Also stops the run. */
    public void close() {
        stop();

        started = null;
        seen = null;
        trouble = "";
        session.fire(Session.Change.TUNED);
    }

    /** Repeats a search in the explorer, as far as it came. */
    public void explore(Probe search) {
        ModelSource model = model();
        String name = TuningWords.name(requireNonNull(seen), search);
        session.opening()
                .load(
                        "Repeating " + name + "…",
                        () -> session.backend().search(model, search.toRepeat()),
                        () -> session.tell(new Notice(
                                false,
                                "This is " + name + " of the tuning run, "
                                        + search.pair().title() + ", repeated for its "
                                        + Plain.count(search.result().nodes(), "node")
                                        + ". Only the times differ.")));
    }

    void poll() {
        if (started == null || (seen != null && !isRunning())) {
            return;
        }
        Tuning now = started.tuner().now();
        if (now.phase() == Tuning.Phase.ENDED) {
            try {
                started.end().get();
            } catch (ExecutionException e) {
                trouble = Failures.describe(requireNonNull(e.getCause()));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        seen = now;
        session.fire(Session.Change.TUNED);
    }
}
