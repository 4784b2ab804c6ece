package dev.lookahead.io;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;

/** A kind of file that is one JSON object, with a {@code format} and a {@code version}. Failures are {@link InputException}s. */
public record JsonFormat(String name, int version) {
    /** A new object with this format's name and version. */
    public JsonObject start() {
        JsonObject json = new JsonObject();
        json.addProperty("format", name);
        json.addProperty("version", version);
        return json;
    }

    /** Writes atomically, and makes the folder if need be. */
    public static void save(JsonObject json, Path file) {
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
        } catch (IOException e) {
            throw InputException.of(file, "write", e);
        }
        AtomicFile.writeText(file, json + "\n");
    }

    public <T> T load(Path file, Function<JsonFields, T> read) {
        return parse(file.toString(), text(file), read);
    }

    public static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (CharacterCodingException e) {
            throw notJson(file.toString());
        } catch (IOException e) {
            throw InputException.of(file, "read", e);
        }
    }

    /** {@code read} reports bad content with an {@link IllegalArgumentException}. */
    public <T> T parse(String file, String text, Function<JsonFields, T> read) {
        try {
            JsonFields fields = JsonFields.of(JsonParser.parseString(text), "its content");
            JsonFields.require(fields.text("format", "").equals(name), "its \"format\" is not " + name);
            if (fields.integer("version") > version) {
                throw new InputException(file, "version " + fields.integer("version") + " needs a newer Lookahead");
            }
            return read.apply(fields);
        } catch (JsonParseException e) {
            throw notJson(file);
        } catch (IllegalArgumentException e) {
            throw new InputException(file, "damaged: " + e.getMessage());
        }
    }

    private static InputException notJson(String file) {
        return new InputException(file, "damaged: it is not JSON, or ends too early");
    }
}
