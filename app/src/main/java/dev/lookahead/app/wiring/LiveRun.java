package dev.lookahead.app.wiring;

import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.run.ModelFiles;
import dev.lookahead.visualizer.run.Run;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A search on a thread of its own. It starts when first resumed, so one that nobody wants any more costs nothing. */
final class LiveRun implements Run {
    /** A search without limits pauses here, so that opening a model does not set a processor running for good. */
    private static final long FIRST_PAUSE = 20_000;

    private final TracedSearch search;
    private final Trace trace;
    private final Optional<ModelFiles> files;
    private final Thread thread = new Thread(this::search, "search");
    private boolean started;
    private volatile boolean ended;
    private volatile @Nullable Throwable failure;

    LiveRun(Problem problem, RunSettings settings) {
        this(problem, settings, Optional.empty());
    }

    LiveRun(Problem problem, RunSettings settings, Optional<ModelFiles> files) {
        this.files = files;
        search = new TracedSearch(problem, settings);
        trace = search.record();
        search.printOutput();
        if (settings.limits().equals(Limits.NONE)) {
            search.control().pauseAt(FIRST_PAUSE);
        }
        thread.setDaemon(true);
    }

    private void search() {
        try {
            search.run();
        } catch (RuntimeException | VirtualMachineError e) {
            failure = e;
        } finally {
            ended = true;
        }
    }

    @Override
    public Trace trace() {
        return trace;
    }

    @Override
    public State state() {
        return ended ? State.ENDED : search.control().isPaused() ? State.PAUSED : State.RUNNING;
    }

    @Override
    public RunResult progress() {
        return trace.result().orElseGet(search::progress);
    }

    @Override
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public Optional<String> warning() {
        return search.stuckRule();
    }

    @Override
    public Optional<ModelFiles> files() {
        return files;
    }

    @Override
    public void resume() {
        search.control().resume();
        if (!started) {
            started = true;
            thread.start();
        }
    }

    @Override
    public void pause() {
        search.control().pause();
    }

    @Override
    public void stop() {
        search.control().stop();
    }
}
