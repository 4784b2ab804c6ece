package dev.lookahead.visualizer.audit;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.AuditedDecision;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.events.LongJob;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.OpenRun;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The audit of the open run as a whole. It runs in the background. */
public final class AuditJob {
    private final OpenRun run;
    private final Backend backend;
    private final LongJob job;
    private @Nullable RunAudit audit;
    private CompletableFuture<RunAudit> latest = new CompletableFuture<>();
    private List<AuditedDecision> decisions = List.of();
    private Comparator<AuditedDecision> order = AuditedDecision.WORST_FIRST;
    private int current = Position.NONE;

    public AuditJob(OpenRun run, Backend backend, LongJob job) {
        this.run = run;
        this.backend = backend;
        this.job = job;
        run.replaced().listen(() -> {
            job.abandon();
            order = AuditedDecision.WORST_FIRST;
            take(null);
        });
    }

    public Signal changed() {
        return job.changed();
    }

    public Optional<RunAudit> audit() {
        return Optional.ofNullable(audit);
    }

    /** The audit that was started last, for another thread to wait for. */
    Future<RunAudit> latest() {
        return latest;
    }

    /** How far the audit is, while it runs. */
    public Optional<Progress> progress() {
        return job.progress();
    }

    boolean canStart() {
        return run.trace().header().usesRf() && progress().isEmpty();
    }

    /** Audits the run as far as it has come. */
    void start() {
        Trace trace = run.trace();
        CompletableFuture<RunAudit> result = new CompletableFuture<>();
        latest = result;
        job.start(
                progress -> {
                    try {
                        RunAudit done = backend.audit(trace, progress);
                        result.complete(done);
                        return done;
                    } finally {
                        result.cancel(false);
                    }
                },
                this::take);
    }

    private void take(@Nullable RunAudit done) {
        audit = done;
        decisions = done == null
                ? List.of()
                : done.decisions().stream().sorted(order).toList();
        current = Position.NONE;
    }

    void cancel() {
        job.cancel();
    }

    /** The nodes where RF missed something, in the order in which they are listed. */
    public List<AuditedDecision> decisions() {
        return decisions;
    }

    void sortBy(Comparator<AuditedDecision> other) {
        AuditedDecision chosen = current == Position.NONE ? null : decisions.get(current);
        order = other;
        decisions = decisions.stream().sorted(order).toList();
        current = chosen == null ? Position.NONE : decisions.indexOf(chosen);
        changed().fire();
    }

    /** The index of the decision last gone to, or {@link Position#NONE}. */
    public int current() {
        return current;
    }

    /** Makes a decision the current one, and tells where its finding is. */
    Position choose(int index) {
        current = index;
        changed().fire();
        return Position.of(decisions.get(index).lead());
    }
}
