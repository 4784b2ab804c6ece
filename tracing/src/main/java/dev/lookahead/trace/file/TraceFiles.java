package dev.lookahead.trace.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.io.AtomicFile;
import dev.lookahead.io.InputException;
import dev.lookahead.trace.Trace;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Opens and saves whole traces. Every failure is an {@link InputException}. */
public final class TraceFiles {
    private static final int BUFFER = 1 << 16;
    /** Some models are JSON too, but none has a "format". A header can be cut off before its first value. */
    private static final Pattern START = Pattern.compile("(?s)\\s*\\{(.{0,24}\\z|.*?\"format\"\\s*:\\s*\")");

    private TraceFiles() {}

    /** Whether the file starts like a trace rather than a model, gzipped or not. */
    public static boolean isTrace(Path file) {
        try (InputStream in = open(file)) {
            byte[] start = new byte[BUFFER];
            int length = Math.max(0, in.read(start));
            return START.matcher(new String(start, 0, length, UTF_8).replace("\uFEFF", ""))
                    .lookingAt();
        } catch (IOException e) {
            throw InputException.of(file, "read", e);
        }
    }

    /** A file that was cut off gives the trace up to its last whole record, without a {@link Trace#result()}. */
    public static Trace read(Path file) {
        try (IncrementalTraceReader reading = new IncrementalTraceReader(file)) {
            reading.read(Long.MAX_VALUE);
            return reading.trace();
        }
    }

    /** Saves what the store holds now. An earlier file of that name is replaced only once the new one is whole. */
    public static void save(Trace trace, Path file) {
        AtomicFile.write(
                file,
                out -> {
                    try (TraceWriter writer = new TraceWriter(trace, out, file)) {
                        writer.catchUp();
                        writer.writeBookmarks();
                    }
                },
                true);
    }

    /** Like {@link #save}, but leaves the file open for what the store gains later. */
    static TraceWriter begin(Trace trace, Path file) {
        List<TraceWriter> begun = new ArrayList<>();
        AtomicFile.write(
                file,
                out -> {
                    begun.add(new TraceWriter(trace, out, file));
                    begun.get(0).catchUp();
                },
                false);
        return begun.get(0);
    }

    static InputStream open(Path file) throws IOException {
        InputStream in = new BufferedInputStream(Files.newInputStream(file), BUFFER);
        try {
            in.mark(2);
            boolean gzip = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
            in.reset();
            return gzip ? new GZIPInputStream(in, BUFFER) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
