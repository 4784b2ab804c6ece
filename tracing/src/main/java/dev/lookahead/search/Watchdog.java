package dev.lookahead.search;

/**
 * Aborts a search that should end but is stuck in one decision or fixpoint. It waits briefly first, since a search that
 * ends between two nodes leaves a tidier trace.
 */
final class Watchdog implements AutoCloseable {
    private static final long GRACE_MILLIS = 20;

    private final Thread thread;

    Watchdog(RunControl control, long limitMillis, Runnable halt) {
        thread = new Thread(
                () -> {
                    try {
                        control.awaitEnd(limitMillis);
                        Thread.sleep(GRACE_MILLIS);
                        halt.run();
                    } catch (InterruptedException searchIsOver) {
                        // Nothing to halt.
                    }
                },
                "watchdog");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
