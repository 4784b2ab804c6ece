package dev.lookahead.visualizer.session;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Core;
import dev.lookahead.trace.inspection.Progress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The search for an unsatisfiable core of the open model, in the background. */
public final class CoreSearch {
    private final Trace trace;
    private final Backend backend;
    private final BackgroundWorker background;
    private final Runnable onChange;
    private Progress progress = new Progress();
    private @Nullable Core core;
    private boolean lit = true;

    CoreSearch(Trace trace, Backend backend, BackgroundWorker background, Runnable onChange) {
        this.trace = trace;
        this.backend = backend;
        this.background = background;
        this.onChange = onChange;
    }

    public Optional<Core> core() {
        return Optional.ofNullable(core);
    }

    /** How far it is, while it runs. */
    public Optional<Progress> progress() {
        return Optional.of(progress).filter(any -> background.isBusy());
    }

    public boolean canStart() {
        return !trace.header().isForeign() && !background.isBusy();
    }

    public void start() {
        Progress job = new Progress();
        progress = job;
        boolean done = background.submit(() -> backend.core(trace.header(), job), found -> {
            core = found;
            light(true);
        });
        if (!done) {
            onChange.run();
        }
    }

    /** The smallest unsatisfiable set so far still arrives. */
    public void cancel() {
        progress.cancel();
    }

    /** The constraints to light on the graph. */
    public IntList lit() {
        return core != null && lit ? core.members() : IntList.EMPTY;
    }

    public void light(boolean on) {
        lit = on;
        onChange.run();
    }
}
