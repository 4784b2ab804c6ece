package dev.lookahead.models.xcsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.locks.ReentrantLock;

/** Swallows what xcsp3-tools prints. Other threads' output passes through. */
final class CapturedOutput implements AutoCloseable {
    private static final ReentrantLock STANDARD_STREAMS = new ReentrantLock();

    private final Thread owner = Thread.currentThread();
    private final PrintStream out;
    private final PrintStream err;

    @SuppressWarnings("LockNotBeforeTry") // close() unlocks.
    CapturedOutput() {
        STANDARD_STREAMS.lock();
        out = System.out;
        err = System.err;
        System.setOut(divert(out));
        System.setErr(divert(err));
    }

    @Override
    public void close() {
        System.setOut(out);
        System.setErr(err);
        STANDARD_STREAMS.unlock();
    }

    private PrintStream divert(PrintStream original) {
        OutputStream diverted = new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int from, int length) {
                if (!Thread.currentThread().equals(owner)) {
                    original.write(bytes, from, length);
                }
            }
        };
        return new PrintStream(diverted, true, UTF_8);
    }
}
