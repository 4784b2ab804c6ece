package dev.lookahead.audit;

import dev.lookahead.race.RaceCandidates;
import dev.lookahead.race.RaceSchedule;
import dev.lookahead.race.Races;
import dev.lookahead.race.Racetrack;
import dev.lookahead.race.TimedRun;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** Runs races on the calling thread, each in a new model. A second thread builds the next model meanwhile. */
public final class SolverRacetrack implements Racetrack, AutoCloseable {
    private static final long POLL_MILLIS = 2;

    private final Supplier<Problem> problems;
    private final Progress progress;
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final ScheduledExecutorService background = Executors.newScheduledThreadPool(2, task -> {
        Thread thread = new Thread(task, "races");
        thread.setDaemon(true);
        return thread;
    });
    private CompletableFuture<Problem> next;
    private int runs;
    private double preparing;
    private double searching;
    private double processorTime;

    public SolverRacetrack(Supplier<Problem> problems, Progress progress) {
        this.problems = problems;
        this.progress = progress;
        next = CompletableFuture.supplyAsync(problems, background);
    }

    /**
     * Races an audited run for about this long. The audit is asked for only after the first reading, and
     * {@code onChange} hears of each run.
     */
    public static Races race(
            TraceHeader header,
            Supplier<Optional<RunAudit>> audit,
            Supplier<Problem> problems,
            long millis,
            Progress progress,
            Consumer<Races> onChange) {
        try (SolverRacetrack track = new SolverRacetrack(problems, progress)) {
            RaceCandidates candidates =
                    new RaceCandidates(header, track.nextProblem().defaultOrder());
            Races start =
                    Races.before(header.direction(), candidates.audited(), candidates.unrestricted(), millis / 1000.0);
            return new RaceSchedule(start, track, progress, onChange).run(() -> candidates.challengers(audit.get()));
        }
    }

    @Override
    public Optional<TimedRun> run(RunSettings settings, double seconds) {
        long start = System.nanoTime();
        Problem problem = nextProblem();
        next = CompletableFuture.supplyAsync(problems, background);
        TracedSearch search = new TracedSearch(problem, settings);
        long ready = System.nanoTime();
        DoubleSupplier clock = stopwatch();
        List<TimedRun.Improvement> improvements = new ArrayList<>();
        search.onSolution(now -> {
            double time = clock.getAsDouble();
            if (time <= seconds) {
                improvements.add(new TimedRun.Improvement(
                        time, now.nodes(), now.objective().orElseThrow()));
            }
        });
        Future<?> timer = background.scheduleWithFixedDelay(
                () -> {
                    if (progress.isCancelled() || clock.getAsDouble() >= seconds) {
                        search.control().stop();
                    }
                },
                POLL_MILLIS,
                POLL_MILLIS,
                TimeUnit.MILLISECONDS);
        RunResult result;
        try {
            result = search.run();
        } finally {
            timer.cancel(false);
        }
        double taken = clock.getAsDouble();
        runs++;
        preparing += (ready - start) / 1e9;
        searching += (System.nanoTime() - ready) / 1e9;
        processorTime += taken;
        return progress.isCancelled()
                ? Optional.empty()
                : Optional.of(new TimedRun(
                        settings.seed(),
                        improvements,
                        Math.min(taken, seconds),
                        result.nodes(),
                        result.complete() && taken <= seconds));
    }

    @Override
    public double elapsed() {
        return preparing + searching;
    }

    @Override
    public double limitFor(double clockSeconds) {
        // The added tenth of a second keeps a few very short runs from deciding the ratio.
        return (clockSeconds - preparing / Math.max(1, runs)) * (processorTime + 0.1) / (searching + 0.1);
    }

    @Override
    public void close() {
        background.shutdownNow();
    }

    private Problem nextProblem() {
        try {
            return next.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** The calling thread's processor time from now on, or clock time on a Java that cannot measure that. */
    @SuppressWarnings("deprecation") // Its replacement came with Java 19.
    private DoubleSupplier stopwatch() {
        long thread = Thread.currentThread().getId();
        LongSupplier nanos = threads.isThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled()
                ? () -> threads.getThreadCpuTime(thread)
                : System::nanoTime;
        long start = nanos.getAsLong();
        return () -> (nanos.getAsLong() - start) / 1e9;
    }
}
