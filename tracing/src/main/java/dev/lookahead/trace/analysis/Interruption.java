package dev.lookahead.trace.analysis;

import java.util.concurrent.CancellationException;

/** Lets a long pass over a trace be cancelled by interrupting its thread. */
public final class Interruption {
    private Interruption() {}

    /** Throws a {@link CancellationException} if the thread is interrupted; it looks only now and then. */
    public static void check(long iteration) {
        if ((iteration & 0x3FF) == 0 && Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
