package dev.lookahead.experiment;

import dev.lookahead.search.TracedSearch;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.file.LiveTraceFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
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
                    Runtime.getRuntime().halt(1);
                },
                "watcher");
        thread.setDaemon(true);
        thread.start();
    }

    @SuppressWarnings({"try", "FutureReturnValueIgnored"}) // The trace file works by being open; the clock, until shut.
    public static RunResult run(TracedSearch search, @Nullable Path traceFile, Bulletins bulletins) {
        search.onSolution(now -> {
            if (now.objective().isPresent() || now.solutions() == 1) {
                bulletins.solution(now);
            }
        });
        ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
        RunResult result;
        try (LiveTraceFile following = traceFile == null ? null : new LiveTraceFile(search.record(), traceFile)) {
            bulletins.start(search.header().direction());
            clock.scheduleWithFixedDelay(() -> bulletins.progress(search.progress()), 1, 1, TimeUnit.SECONDS);
            result = search.run();
            bulletins.end(result);
        } finally {
            clock.shutdownNow();
        }
        return result;
    }
}
