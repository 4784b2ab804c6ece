package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command's answer goes, in words or as JSON, and where its warnings go. */
final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    @Option(names = "--json", description = "Print one JSON object instead of words.")
    private boolean json;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    /** Names from a user's file stay text: they cannot move the cursor or recolour the terminal. */
    static String plain(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }

    void answer(Supplier<JsonObject> asJson, Supplier<List<String>> inWords) {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        if (json) {
            String text = new GsonBuilder()
                    .serializeNulls()
                    .disableHtmlEscaping()
                    .create()
                    .toJson(asJson.get());
            // Escaped, it reads the same in any encoding, and no symbol is spelt out.
            out.println(out instanceof ConsoleWriter ? Ascii.escape(text) : text);
        } else {
            inWords.get().forEach(line -> out.println(plain(line)));
        }
    }

    void warn(String message) {
        requireNonNull(spec).commandLine().getErr().println(plain(message));
    }

    boolean isJson() {
        return json;
    }

    /** A line of the answer that cannot wait for the end. JSON has no place for it. */
    void say(String line) {
        if (!json) {
            requireNonNull(spec).commandLine().getOut().println(plain(line));
        }
    }
}
