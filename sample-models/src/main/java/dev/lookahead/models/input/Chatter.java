package dev.lookahead.models.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Catches what a parser library prints. That must not reach standard output, which may be carrying JSON, and it is
 * often the only account of why the library gave up. Other threads' output passes through.
 */
public final class Chatter implements AutoCloseable {
    private static final ReentrantLock STANDARD_STREAMS = new ReentrantLock();

    private final ByteArrayOutputStream caught = new ByteArrayOutputStream();
    private final Thread owner = Thread.currentThread();
    private final PrintStream out;
    private final PrintStream err;

    @SuppressWarnings("LockNotBeforeTry") // close() unlocks.
    public Chatter() {
        STANDARD_STREAMS.lock();
        out = System.out;
        err = System.err;
        System.setOut(divert(out));
        System.setErr(divert(err));
    }

    public String text() {
        return caught.toString(UTF_8);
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
                if (Thread.currentThread().equals(owner)) {
                    caught.write(bytes, from, length);
                } else {
                    original.write(bytes, from, length);
                }
            }
        };
        return new PrintStream(diverted, true, UTF_8);
    }
}
