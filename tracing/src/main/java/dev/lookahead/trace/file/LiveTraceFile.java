package dev.lookahead.trace.file;

import dev.lookahead.io.InputException;
import dev.lookahead.trace.Trace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

/** A trace file that follows a running search from a thread of its own, so that the search never waits for it. */
public final class LiveTraceFile implements AutoCloseable {
    private static final long INTERVAL_MILLIS = 20;

    private final Path file;
    private final CountDownLatch closing = new CountDownLatch(1);
    private final FutureTask<Path> writing;

    /**
     * Writes the header at once, so that a wrong path is reported before the search starts. Only then does the new file
     * take the place of an earlier one.
     */
    public LiveTraceFile(Trace trace, Path file) {
        this.file = file;
        TraceWriter writer = TraceFiles.begin(trace, file);
        writing = new FutureTask<>(() -> {
            try (writer) {
                do {
                    writer.catchUp();
                } while (!closing.await(INTERVAL_MILLIS, TimeUnit.MILLISECONDS));
                writer.catchUp();
            }
            return file;
        });
        Thread thread = new Thread(writing, "trace writer");
        thread.setDaemon(true);
        thread.start();
    }

    /** Waits until all is written, and throws an {@link InputException} if it could not be. */
    @Override
    public void close() {
        closing.countDown();
        try {
            writing.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw InputException.of(file, "write", failure);
            }
            throw new IllegalStateException(e.getCause());
        }
    }
}
