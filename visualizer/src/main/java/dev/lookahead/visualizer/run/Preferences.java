package dev.lookahead.visualizer.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.lookahead.io.AtomicFile;
import dev.lookahead.io.InputException;
import dev.lookahead.io.Json;
import dev.lookahead.io.JsonFields;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the window remembers between launches. Keys that this version does not know are kept as they are. */
public final class Preferences {
    private static final int VERSION = 1;
    private static final int MOST_RECENT = 8;

    private final @Nullable Path file;
    private final JsonObject json;
    private JsonObject saved;

    /** With a null file, nothing is saved. A file that cannot be read counts as empty. */
    public Preferences(@Nullable Path file) {
        this.file = file;
        json = file == null ? new JsonObject() : read(file);
        saved = json.deepCopy();
    }

    /** Those in the user's own folder for settings. */
    public static Preferences ofUser() {
        Path folder = Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .map(System::getenv)
                .filter(value -> value != null && !value.isEmpty())
                .findFirst()
                .map(Path::of)
                .orElse(Path.of(System.getProperty("user.home"), ".config"));
        return new Preferences(folder.resolve("lookahead").resolve("settings.json"));
    }

    private static JsonObject read(Path file) {
        try {
            return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
        } catch (IOException | JsonParseException | IllegalStateException e) {
            return new JsonObject();
        }
    }

    /** Where they are kept, if anywhere. */
    public Optional<Path> folder() {
        return Optional.ofNullable(file).map(known -> known.toAbsolutePath().getParent());
    }

    public boolean flag(String key, boolean otherwise) {
        return get(fields -> fields.has(key) ? fields.flag(key) : otherwise, otherwise);
    }

    public void set(String key, boolean value) {
        json.addProperty(key, value);
    }

    /** The stored numbers, if they are positive and as many as {@code otherwise}; else {@code otherwise}. */
    public int[] numbers(String key, int... otherwise) {
        int[] stored = get(fields -> fields.integers(key).ints().toArray(), otherwise);
        return stored.length == otherwise.length
                        && IntStream.of(stored).allMatch(number -> number > 0 && number < 100_000)
                ? stored
                : otherwise;
    }

    public void set(String key, int... numbers) {
        json.add(key, new Gson().toJsonTree(numbers));
    }

    public List<String> texts(String key) {
        return get(fields -> fields.texts(key), List.of());
    }

    public void set(String key, List<String> texts) {
        json.add(key, Json.texts(texts));
    }

    public void removeAll(String prefix) {
        json.keySet().removeIf(key -> key.startsWith(prefix));
    }

    public List<String> recentFiles() {
        return texts("recent");
    }

    public void remember(String opened) {
        set(
                "recent",
                Stream.concat(Stream.of(opened), recentFiles().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .toList());
    }

    /** Writes them if they have changed, and returns whether they are saved. A failure is not worth a message to the user. */
    public boolean save() {
        if (file == null) {
            return false;
        }
        if (json.equals(saved)) {
            return true;
        }
        try {
            json.addProperty("version", Math.max(VERSION, get(fields -> fields.integer("version"), VERSION)));
            Files.createDirectories(file.resolveSibling(""));
            AtomicFile.write(
                    file,
                    out -> out.write(new GsonBuilder()
                            .setPrettyPrinting()
                            .create()
                            .toJson(json)
                            .getBytes(UTF_8)),
                    true);
            saved = json.deepCopy();
            return true;
        } catch (IOException | InputException e) {
            return false;
        }
    }

    private <T> T get(Function<JsonFields, T> read, T otherwise) {
        try {
            return read.apply(new JsonFields(json));
        } catch (IllegalArgumentException e) {
            return otherwise;
        }
    }
}
