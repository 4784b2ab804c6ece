package dev.lookahead.search;

/**
 * Halts a search that is stuck in one decision or fixpoint when it should end. It waits a moment first, since a search
 * that can end between two nodes leaves a tidier trace.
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
