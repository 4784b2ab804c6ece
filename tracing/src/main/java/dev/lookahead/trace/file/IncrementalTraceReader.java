package dev.lookahead.trace.file;

import dev.lookahead.io.InputException;
import dev.lookahead.trace.Trace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** A trace file being read a part at a time, so that its start can be shown while the rest loads. */
public final class IncrementalTraceReader implements AutoCloseable {
    private final Path file;
    private final InputStream in;
    private final TraceReader reader;

    /** Reads the header. Every failure, here and later, is an {@link InputException}. */
    public IncrementalTraceReader(Path file) {
        this.file = file;
        try {
            in = TraceFiles.open(file);
            try {
                reader = new TraceReader(file.toString(), in);
            } catch (IOException | RuntimeException e) {
                in.close();
                throw e;
            }
        } catch (IOException e) {
            throw InputException.of(file, "read", e);
        }
    }

    public Trace trace() {
        return reader.trace();
    }

    /** Reads up to this many more records, and says whether the file may have more. */
    public boolean read(long records) {
        try {
            return reader.readRecords(records);
        } catch (IOException e) {
            throw InputException.of(file, "read", e);
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw InputException.of(file, "read", e);
        }
    }
}
