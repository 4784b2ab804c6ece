package dev.lookahead.trace.file;

import com.google.gson.stream.JsonWriter;
import dev.lookahead.io.JsonFields;
import dev.lookahead.io.Keywords;
import dev.lookahead.trace.Restart;
import java.io.IOException;

/** The line before each tree, in a search that restarts. */
final class RestartJson {
    private RestartJson() {}

    static void write(Restart restart, JsonWriter out) throws IOException {
        out.beginObject().name("restart").value(restart.node());
        out.name("cause").value(Keywords.of(restart.cause())).name("limit").value(restart.limit());
        if (restart.closed() != Restart.NOTHING) {
            out.name("closed").value(restart.closed());
        }
        out.endObject();
    }

    static Restart read(JsonFields restart) {
        return new Restart(
                restart.integer("restart"),
                restart.keyword("cause", Restart.Cause.class),
                restart.count("limit"),
                restart.has("closed") ? restart.integer("closed") : Restart.NOTHING);
    }
}
