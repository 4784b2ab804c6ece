package dev.lookahead.trace.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Writes a store to a file, and keeps up with it as it grows. */
final class TraceWriter implements Closeable {
    private static final int BUFFER = 1 << 16;

    private final Trace trace;
    private final Writer out;
    private boolean begun;
    private int activeSets;
    private int nodes;
    private boolean ended;

    /** Gzips if {@code name}, the name that the user will see, ends in {@code .gz}. */
    TraceWriter(Trace trace, OutputStream file, Path name) throws IOException {
        this.trace = trace;
        boolean gzip = name.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        out = new BufferedWriter(new OutputStreamWriter(gzip ? new FastGzip(file) : file, UTF_8), BUFFER);
    }

    /** Writes and flushes the records added since the last call. */
    void catchUp() throws IOException {
        // Read in the reverse of the order in which they are recorded, so nothing is written before what it needs.
        Optional<RunResult> result = trace.result();
        int size = trace.size();
        int sets = trace.activeSetCount();
        if (!begun) {
            HeaderJson.write(trace.header(), new JsonWriter(out));
            out.write('\n');
            begun = true;
        }
        for (; activeSets < sets; activeSets++) {
            JsonWriter json =
                    new JsonWriter(out).beginObject().name("activeSet").value(activeSets);
            NodeJson.write(trace.activeSet(activeSets), json.name("constraints"));
            json.endObject();
            out.write('\n');
        }
        NavigableMap<Integer, Restart> restarts = trace.restarts();
        for (; nodes < size; nodes++) {
            Restart restart = restarts.get(nodes);
            if (restart != null) {
                RestartJson.write(restart, new JsonWriter(out));
                out.write('\n');
            }
            NodeJson.write(nodes, trace.node(nodes), new JsonWriter(out));
            out.write('\n');
        }
        if (result.isPresent() && !ended) {
            ResultJson.write(result.get(), new JsonWriter(out));
            out.write('\n');
            ended = true;
        }
        out.flush();
    }

    /** Call last. */
    void writeBookmarks() throws IOException {
        for (Map.Entry<Integer, String> bookmark :
                trace.bookmarks().headMap(nodes).entrySet()) {
            new JsonWriter(out)
                    .beginObject()
                    .name("bookmark")
                    .value(bookmark.getKey())
                    .name("note")
                    .value(bookmark.getValue())
                    .endObject();
            out.write('\n');
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    /** Quick enough to keep up with a search, and readable up to each flush. */
    private static final class FastGzip extends GZIPOutputStream {
        FastGzip(OutputStream file) throws IOException {
            super(file, BUFFER, true);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
