package dev.lookahead.app.cli;

import dev.lookahead.search.TracedSearch;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** Prints the progress of a long command, and turns Ctrl-C into an orderly stop. */
final class CommandMonitor implements AutoCloseable {
    private static final long PROGRESS_SECONDS = 2;
    /** After the first few lines, a line comes only at every fifth tick. */
    private static final int TICKS_APART_LATER = 5;

    private static final long GRACE_SECONDS = 60;

    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "progress");
        thread.setDaemon(true);
        return thread;
    });
    private final Future<?> ticks;
    private final CountDownLatch done = new CountDownLatch(1);
    private final Thread onInterrupt;

    /** On Ctrl-C the process lives on until {@link #close()}, so close only once the answer is out. */
    CommandMonitor(Terminal terminal, Supplier<String> progress, Runnable stop) {
        AtomicInteger count = new AtomicInteger();
        ticks = clock.scheduleAtFixedRate(
                () -> {
                    int tick = count.incrementAndGet();
                    if (tick < TICKS_APART_LATER || tick % TICKS_APART_LATER == 0) {
                        Optional.of(progress.get())
                                .filter(line -> !line.isEmpty())
                                .ifPresent(terminal::warn);
                    }
                },
                PROGRESS_SECONDS,
                PROGRESS_SECONDS,
                TimeUnit.SECONDS);
        onInterrupt = new Thread(() -> {
            stop.run();
            try {
                if (!done.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
                    terminal.warn("lookahead: the job did not stop in time");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    static CommandMonitor of(TracedSearch search, Terminal terminal) {
        return new CommandMonitor(terminal, () -> ResultReport.progress(search.progress()), search.control()::stop);
    }

    @Override
    public void close() {
        ticks.cancel(false);
        clock.shutdown();
        done.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException alreadyShuttingDown) {
            // The hook is running, and has just been released.
        }
    }
}
