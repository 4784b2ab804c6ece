package dev.lookahead.visualizer.audit;

import dev.lookahead.race.RaceSchedule;
import dev.lookahead.race.Races;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import dev.lookahead.visualizer.events.LongJob;
import dev.lookahead.visualizer.events.Signal;
import dev.lookahead.visualizer.run.Backend;
import dev.lookahead.visualizer.run.OpenRun;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The races of the open run. They start with its audit, and run in the background. */
public final class RaceJob {
    private final OpenRun run;
    private final AuditJob audit;
    private final Backend backend;
    private final LongJob job;

    /** Each start has its own, so that races which were abandoned cannot write to it. */
    private AtomicReference<@Nullable Races> latest = new AtomicReference<>();

    public RaceJob(OpenRun run, AuditJob audit, Backend backend, LongJob job) {
        this.run = run;
        this.audit = audit;
        this.backend = backend;
        this.job = job;
        run.replaced().listen(() -> {
            job.abandon();
            latest = new AtomicReference<>();
        });
    }

    public Signal changed() {
        return job.changed();
    }

    /** As far as they have come. */
    public Optional<Races> races() {
        return Optional.ofNullable(latest.get());
    }

    public Optional<Progress> progress() {
        return job.progress();
    }

    boolean canStart() {
        return run.trace().header().usesRf();
    }

    /** Each time that the races are run again, they get five times as long. */
    long nextMillis() {
        return races().filter(done -> done.state() == Races.State.FINISHED)
                .map(done -> 1000 * done.longerBudget())
                .orElse(RaceSchedule.USUAL_MILLIS);
    }

    /** Audits the run too, unless that is done or under way. */
    void start(long millis) {
        if (audit.audit().isEmpty() && audit.canStart()) {
            audit.start();
        }
        job.abandon();
        TraceHeader header = run.trace().header();
        Future<RunAudit> culprits = audit.latest();
        AtomicReference<@Nullable Races> own = new AtomicReference<>();
        latest = own;
        job.start(
                progress -> backend.race(header, () -> await(culprits, progress), millis, progress, own::set),
                own::set);
    }

    void stop() {
        job.cancel();
    }

    /** Empty if the audit failed, or the races were stopped first. */
    private static Optional<RunAudit> await(Future<RunAudit> audit, Progress progress) {
        while (!progress.isCancelled()) {
            try {
                return Optional.of(audit.get(100, TimeUnit.MILLISECONDS));
            } catch (TimeoutException notYet) {
                progress.report("Waiting for the audit's culprits");
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            } catch (ExecutionException | CancellationException reportedByTheAudit) {
                break;
            }
        }
        return Optional.empty();
    }
}
