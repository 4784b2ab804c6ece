package dev.lookahead.trace.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The lines of a stream that may stop anywhere, even inside a gzip block. */
final class LineReader {
    private final InputStream in;
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private long number;
    private boolean exhausted;

    LineReader(InputStream in) {
        this.in = in;
    }

    /** The number of the line last returned, from 1. */
    long number() {
        return number;
    }

    /** Whether the line last returned had no line break, and so may be only the start of one. */
    boolean isUnterminated() {
        return exhausted;
    }

    @Nullable
    String next() throws IOException {
        int scanned = 0;
        while (!exhausted) {
            for (int i = start + scanned; i < end; i++) {
                if (buffer[i] == '\n') {
                    return take(i, i + 1);
                }
            }
            scanned = end - start;
            fill();
        }
        return start < end ? take(end, end) : null;
    }

    private String take(int until, int next) {
        String line = new String(buffer, start, until - start, UTF_8);
        start = next;
        number++;
        return line;
    }

    private void fill() throws IOException {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, end - start);
            end -= start;
            start = 0;
        } else if (end == buffer.length) {
            if (end >= 1 << 30) {
                throw new IOException("line " + (number + 1) + " is longer than 1 GiB");
            }
            buffer = Arrays.copyOf(buffer, 2 * end);
        }
        try {
            int read = in.read(buffer, end, buffer.length - end);
            exhausted = read < 0;
            end += Math.max(read, 0);
        } catch (EOFException cutOff) {
            exhausted = true;
        }
    }
}
