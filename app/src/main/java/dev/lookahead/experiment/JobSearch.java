package dev.lookahead.experiment;

import dev.lookahead.search.TracedSearch;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.file.LiveTraceFile;
import dev.lookahead.tuning.ProbeAndSolve;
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
    public static RunResult run(TracedSearch search, @Nullable Path traceFile, Bulletins bulletins) {
        search.onSolution(now -> {
            if (now.objective().isPresent() || now.solutions() == 1) {
                bulletins.solution(now);
            }
        });
        try (LiveTraceFile following = traceFile == null ? null : new LiveTraceFile(search.record(), traceFile)) {
            return report(search.header().direction(), search::run, search::progress, bulletins);
        }
    }

    /** Its solutions are timed from the start of probing. */
    public static RunResult run(ProbeAndSolve tuner, Bulletins bulletins) {
        tuner.onSolution(bulletins::solution);
        return report(tuner.now().direction(), () -> tuner.run().result(), tuner::progress, bulletins);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The clock works until it is shut down.
    private static RunResult report(
            Direction direction, Supplier<RunResult> search, Supplier<RunResult> progress, Bulletins bulletins) {
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        try {
            bulletins.start(direction);
            clock.scheduleWithFixedDelay(() -> bulletins.progress(progress.get()), 1, 1, TimeUnit.SECONDS);
            RunResult result = search.get();
            bulletins.end(result);
            return result;
        } finally {
            clock.shutdownNow();
        }
    }
}
