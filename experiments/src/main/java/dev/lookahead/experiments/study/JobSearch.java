package dev.lookahead.experiments.study;

import dev.lookahead.experiments.tuning.ProbeAndSolve;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.file.LiveTraceFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A job's search, inside the process that was started for it. */
public final class JobSearch {
    private JobSearch() {}

    /** Ends this process once its standard input does, so that no search outlives the process that watches it. */
    public static void dieWithWatcher() {
        Thread thread = new Thread(
                () -> {
                    try {
                        System.in.transferTo(OutputStream.nullOutputStream());
                    } catch (IOException gone) {
                        // As good as the end of the input.
                    }
                    // Through the shutdown hooks, which end a compiler and remove its scratch folder.
                    Runtime.getRuntime().exit(1);
                },
                "watcher");
        thread.setDaemon(true);
        thread.start();
    }

    @SuppressWarnings("try") // The trace file works by being open.
    public static RunResult run(TracedSearch search, @Nullable Path traceFile, JobProgress jobProgress) {
        search.onSolution(now -> {
            if (now.objective().isPresent() || now.solutions() == 1) {
                jobProgress.solution(now);
            }
        });
        try (LiveTraceFile following = traceFile == null ? null : new LiveTraceFile(search.record(), traceFile)) {
            return report(search.header().direction(), search::run, search::progress, jobProgress);
        }
    }

    /** Its solutions are timed from the start of probing. */
    public static RunResult run(ProbeAndSolve tuner, JobProgress jobProgress) {
        tuner.onSolution(jobProgress::solution);
        return report(tuner.now().direction(), () -> tuner.run().result(), tuner::progress, jobProgress);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The clock works until it is shut down.
    private static RunResult report(
            Direction direction, Supplier<RunResult> search, Supplier<RunResult> progress, JobProgress jobProgress) {
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        try {
            jobProgress.start(direction);
            clock.scheduleWithFixedDelay(() -> jobProgress.progress(progress.get()), 1, 1, TimeUnit.SECONDS);
            RunResult result = search.get();
            jobProgress.end(result);
            return result;
        } finally {
            clock.shutdownNow();
        }
    }
}
