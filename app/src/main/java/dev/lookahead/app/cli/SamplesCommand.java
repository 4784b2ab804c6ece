package dev.lookahead.app.cli;

import com.google.gson.JsonObject;
import dev.lookahead.io.Json;
import dev.lookahead.models.Sample;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code lookahead samples}. */
@Command(name = "samples", description = "Lists the models that come with Lookahead.")
final class SamplesCommand implements Runnable {
    @Mixin
    private final Terminal terminal = new Terminal();

    @Override
    public void run() {
        terminal.answer(
                SamplesCommand::json,
                () -> Sample.all().stream()
                        .map(sample -> String.format(
                                Locale.ROOT,
                                "%-24s%s",
                                sample.location(),
                                sample.description()
                                        + (sample.parameters().isEmpty() ? "" : " " + sample.parameters())))
                        .toList());
    }

    private static JsonObject json() {
        JsonObject json = new JsonObject();
        json.add("samples", Json.array(Sample.all(), sample -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("name", sample.location());
            entry.addProperty("description", sample.description());
            return entry;
        }));
        return json;
    }
}
