package dev.lookahead.visualizer.tuning;

import static java.util.Objects.requireNonNull;

import dev.lookahead.experiments.tuning.Probe;
import dev.lookahead.experiments.tuning.ProbeAndSolve;
import dev.lookahead.experiments.tuning.TuneSettings;
import dev.lookahead.experiments.tuning.TuningRun;
import dev.lookahead.io.ErrorMessages;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.visualizer.events.EventLoop;
import dev.lookahead.visualizer.events.Notice;
import dev.lookahead.visualizer.events.Notices;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.OpenRun;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.run.RunLoader;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The tuning run that the window has started, which goes on in a thread of its own. */
public final class TuningJob {
    private final OpenRun run;
    private final RunLoader loader;
    private final Backend backend;
    private final Notices notices;

    private final Signal changed;
    private @Nullable Started started;
    private @Nullable TuningRun seen;
    private String trouble = "";

    private record Started(ModelSource model, ProbeAndSolve tuner, Future<TuningRun> end) {}

    public TuningJob(OpenRun run, RunLoader loader, Backend backend, EventLoop events, Notices notices) {
        this.run = run;
        this.loader = loader;
        this.backend = backend;
        this.notices = notices;
        changed = events.newSignal();
        events.tick().listen(this::poll);
        events.closing().listen(this::close);
    }

    Signal changed() {
        return changed;
    }

    public Optional<TuningRun> tuning() {
        return Optional.ofNullable(seen);
    }

    ModelSource model() {
        return requireNonNull(started).model();
    }

    boolean isRunning() {
        return seen != null && seen.phase() != TuningRun.Phase.ENDED;
    }

    /** What ended the run before its time, if anything but {@link #stop()} did; else empty. */
    String trouble() {
        return trouble;
    }

    /** On the open model, with the open run's settings as the default, or the strong preset if none were chosen. The supplier may read a file. */
    void start(long millis, Supplier<TuneSettings> settings) {
        ModelSource model = run.model();
        RunSettings open = loader.values().to(RunSettings.DEFAULT.value(), run.settings());
        RunSettings search = (isUntouched(open) ? TuneSettings.PRESET.applyTo(open) : open)
                .withManualBranches(List.of())
                .withWarmStart(List.of())
                .withAll(false)
                .withLimits(new Limits(millis, 0, 0));
        loader.fetch("Building " + model.name() + "…", () -> backend.tune(model, search, settings.get()), tuner -> {
            close();
            // The probes are timed, and must not share the processor with it.
            if (run.get().state() == Run.State.RUNNING) {
                run.get().pause();
            }
            FutureTask<TuningRun> task = new FutureTask<>(tuner::run);
            started = new Started(model, tuner, task);
            Thread thread = new Thread(task, "tuning");
            thread.setDaemon(true);
            thread.start();
            notices.finish(null);
            poll();
        });
    }

    /** A run names its variable heuristic even if the user did not, so that one does not count. */
    private static boolean isUntouched(RunSettings settings) {
        return Preset.PAPER.applyTo(settings).withVariable(settings.variable()).equals(settings);
    }

    void stop() {
        if (started != null) {
            started.tuner().stop();
        }
    }

    /** Also stops the run. */
    void close() {
        stop();

        started = null;
        seen = null;
        trouble = "";
        changed.fire();
    }

    /** Repeats a search in the explorer, as far as it came. */
    void explore(Probe search) {
        ModelSource model = model();
        String name = TuningNarration.name(requireNonNull(seen), search);
        loader.load(
                "Repeating " + name + "…",
                () -> backend.search(model, search.toRepeat()),
                () -> notices.tell(new Notice(
                        false,
                        "This is " + name + " of the tuning run, "
                                + search.pair().title() + ", repeated for its "
                                + Phrases.count(search.result().nodes(), "node")
                                + ". Only the times differ.")));
    }

    private void poll() {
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
        changed.fire();
    }
}
