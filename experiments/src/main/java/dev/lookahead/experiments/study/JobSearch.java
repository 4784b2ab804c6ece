package dev.lookahead.experiments.study;

import dev.lookahead.experiments.tuning.ProbeAndSolve;
import dev.lookahead.experiments.tuning.TuningRunner;
import dev.lookahead.io.InputException;
import dev.lookahead.models.ModelLoader;
import dev.lookahead.models.Models;
import dev.lookahead.models.ResultCheck;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.file.LiveTraceFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A job's search, inside the process that {@link JobProcess} started for it. */
public final class JobSearch {
    private final Job job;
    private final @Nullable Path traceFile;
    private final JobProgress progress;

    /** Progress lines go to {@code out}, which the parent process reads. */
    public JobSearch(Job job, @Nullable Path traceFile, PrintWriter out) {
        this.job = job;
        this.traceFile = traceFile;
        progress = new JobProgress(out);
    }

    /** Ends this process when its standard input closes, so that no search outlives its parent. */
    public static void exitWithParent() {
        Thread thread = new Thread(
                () -> {
                    try {
                        System.in.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException gone) {
                        // As good as the end of the input.
                    }
                    // Runs the shutdown hooks, which end a compiler and remove its scratch folder.
                    Runtime.getRuntime().exit(1);
                },
                "parent watcher");
        thread.setDaemon(true);
        thread.start();
    }

    /** {@code readFlags} throws an {@link InputException} if the flags or their files are not those of the plan. */
    public void run(Function<Job, JobSettings> readFlags) {
        JobSettings settings;
        try {
            InstanceFinder.requireUnchanged(job.instance());
            settings = readFlags.apply(job);
        } catch (InputException e) {
            progress.stale(e);
            return;
        }
        Contestant contestant = job.contestant();
        try {
            switch (contestant.command()) {
                case Contestant.SOLVE -> solve(new TracedSearch(load(settings), settings.search()));
                case Contestant.TUNE ->
                    tune(new TuningRunner(() -> load(settings), Models::build, settings.search(), settings.tuning()));
                default ->
                    progress.stale(new InputException(
                            "contestant " + contestant.name(), "a job cannot run '" + contestant.command() + "'"));
            }
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            progress.failure(e);
        }
    }

    /** Without a limit, since the parent process enforces it. */
    private Problem load(JobSettings settings) {
        Instance instance = job.instance();
        Map<String, String> options =
                traceFile == null ? Models.unrecorded(instance.options(), settings.search()) : instance.options();
        return new ModelLoader(Long.MAX_VALUE, (stage, millis) -> {})
                .load(job.title(), stage -> Models.open(instance.files(), options, stage.andThen(progress::stage)));
    }

    @SuppressWarnings("try") // The trace file only needs to be open.
    private void solve(TracedSearch search) {
        progress.loaded(search.header());
        search.onSolution(now -> {
            if (now.objective().isPresent() || now.solutions() == 1) {
                progress.solution(now);
            }
        });
        RunResult result;
        try (LiveTraceFile following = traceFile == null ? null : new LiveTraceFile(search.record(), traceFile)) {
            result = runWithProgress(search.header().direction(), search::run, search::progress);
        }
        check(search.header(), result);
    }

    /** Its solutions are timed from the start of probing. */
    private void tune(TuningRunner runner) {
        ProbeAndSolve tuner = runner.tuner();
        runner.onFirstSearch(progress::loaded);
        tuner.onSolution(progress::solution);
        RunResult result =
                runWithProgress(tuner.now().direction(), () -> tuner.run().result(), tuner::progress);
        check(runner.header(), result);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The clock ticks until it is shut down.
    private RunResult runWithProgress(Direction direction, Supplier<RunResult> search, Supplier<RunResult> soFar) {
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        try {
            progress.start(direction);
            clock.scheduleWithFixedDelay(() -> progress.progress(soFar.get()), 1, 1, TimeUnit.SECONDS);
            RunResult result = search.get();
            progress.end(result);
            return result;
        } finally {
            clock.shutdownNow();
        }
    }

    private void check(TraceHeader header, RunResult result) {
        try {
            new ResultCheck(header, result).violation().ifPresent(progress::wrong);
        } catch (InputException cannotJudge) {
            // The solution stands, as it does for solve.
        }
    }
}
