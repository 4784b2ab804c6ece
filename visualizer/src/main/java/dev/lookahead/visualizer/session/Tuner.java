package dev.lookahead.visualizer.session;

import static java.util.Objects.requireNonNull;

import dev.lookahead.experiments.tuning.Probe;
import dev.lookahead.experiments.tuning.ProbeAndSolve;
import dev.lookahead.experiments.tuning.TuneSettings;
import dev.lookahead.experiments.tuning.TuningRun;
import dev.lookahead.io.ErrorMessages;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.visualizer.tuning.TuningNarration;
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
    private @Nullable TuningRun seen;
    private String trouble = "";

    private record Started(ModelSource model, ProbeAndSolve tuner, Future<TuningRun> end) {}

    Tuner(Session session) {
        this.session = session;
    }

    public Optional<TuningRun> tuning() {
        return Optional.ofNullable(seen);
    }

    public ModelSource model() {
        return requireNonNull(started).model();
    }

    public boolean isRunning() {
        return seen != null && seen.phase() != TuningRun.Phase.ENDED;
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
                .withManualBranches(List.of())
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
                            FutureTask<TuningRun> task = new FutureTask<>(tuner::run);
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
        String name = TuningNarration.name(requireNonNull(seen), search);
        session.opening()
                .load(
                        "Repeating " + name + "…",
                        () -> session.backend().search(model, search.toRepeat()),
                        () -> session.tell(new Notice(
                                false,
                                "This is " + name + " of the tuning run, "
                                        + search.pair().title() + ", repeated for its "
                                        + Phrases.count(search.result().nodes(), "node")
                                        + ". Only the times differ.")));
    }

    void poll() {
        if (started == null || (seen != null && !isRunning())) {
            return;
        }
        TuningRun now = started.tuner().now();
        if (now.phase() == TuningRun.Phase.ENDED) {
            try {
                started.end().get();
            } catch (ExecutionException e) {
                trouble = ErrorMessages.describe(requireNonNull(e.getCause()));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        seen = now;
        session.fire(Session.Change.TUNED);
    }
}
