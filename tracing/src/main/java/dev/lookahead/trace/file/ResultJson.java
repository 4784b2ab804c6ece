package dev.lookahead.trace.file;

import com.google.gson.stream.JsonWriter;
import dev.lookahead.io.JsonFields;
import dev.lookahead.trace.RunResult;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A trace file's last line. */
final class ResultJson {
    private ResultJson() {}

    static void write(RunResult result, JsonWriter out) throws IOException {
        out.beginObject().name("end").beginObject();
        out.name("complete").value(result.complete());
        out.name("solutions").value(result.solutions());
        out.name("nodes").value(result.nodes());
        out.name("failures").value(result.failures());
        out.name("lookAheads").value(result.lookAheads());
        out.name("seconds").value(result.seconds());
        if (result.objective().isPresent()) {
            out.name("objective").value(result.objective().getAsInt());
        }
        NodeJson.write(result.assignment(), out.name("assignment"));
        if (result.output().isPresent()) {
            out.name("output").value(result.output().get());
        }
        out.endObject().endObject();
    }

    /** The assumed variables are not stored here, since the header's graph has them. */
    static RunResult read(JsonFields end, List<String> assumed) {
        return new RunResult(
                end.flag("complete"),
                end.count("solutions"),
                end.count("nodes"),
                end.count("failures"),
                end.count("lookAheads"),
                end.number("seconds"),
                end.has("objective") ? OptionalInt.of(end.integer("objective")) : OptionalInt.empty(),
                end.integers("assignment"),
                assumed,
                end.has("output") ? Optional.of(end.text("output")) : Optional.empty());
    }
}
