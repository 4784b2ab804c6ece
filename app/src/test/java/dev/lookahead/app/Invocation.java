package dev.lookahead.app;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lookahead.app.cli.LookaheadCommand;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One command line, run in this process. */
public record Invocation(int status, String out, String err) {
    public static Invocation run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = LookaheadCommand.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }

    /** Runs with --json, which must succeed and print exactly one object. */
    public static JsonObject json(Object... arguments) {
        Invocation command =
                run(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray());
        assertThat(command.status()).as(command.err()).isZero();
        return JsonParser.parseString(command.out()).getAsJsonObject();
    }

    /** One key of each object in an array, as compact JSON. */
    public static String column(JsonElement array, String key) {
        return array.getAsJsonArray().asList().stream()
                .map(item -> String.valueOf(item.getAsJsonObject().get(key)))
                .collect(joining(" "));
    }
}
