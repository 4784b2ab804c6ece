package dev.lookahead.visualizer.core;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.inspection.Core;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.visualizer.events.LongJob;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.OpenRun;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The search for an unsatisfiable core of the open model, in the background. */
public final class CoreJob {
    private final OpenRun run;
    private final Backend backend;
    private final LongJob job;
    private @Nullable Core core;
    private boolean highlighted = true;

    public CoreJob(OpenRun run, Backend backend, LongJob job) {
        this.run = run;
        this.backend = backend;
        this.job = job;
        run.replaced().listen(() -> {
            job.abandon();
            core = null;
        });
    }

    public Signal changed() {
        return job.changed();
    }

    Optional<Core> core() {
        return Optional.ofNullable(core);
    }

    Optional<Progress> progress() {
        return job.progress();
    }

    /** Whether the search has ended without a solution, which a core would explain. */
    boolean applies() {
        return run.hasModel()
                && run.trace()
                        .result()
                        .filter(end -> end.complete() && end.solutions() == 0)
                        .isPresent();
    }

    boolean canStart() {
        return run.hasModel() && progress().isEmpty();
    }

    void start() {
        TraceHeader header = run.trace().header();
        job.start(progress -> backend.core(header, progress), found -> {
            core = found;
            highlighted = true;
        });
    }

    /** The smallest unsatisfiable set so far still arrives. */
    void cancel() {
        job.cancel();
    }

    /** The constraints to highlight in the graph. */
    public IntList highlighted() {
        return core != null && highlighted ? core.members() : IntList.EMPTY;
    }

    public void highlight(boolean on) {
        highlighted = on;
        changed().fire();
    }
}
