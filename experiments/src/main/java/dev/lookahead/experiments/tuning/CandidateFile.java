package dev.lookahead.experiments.tuning;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import dev.lookahead.io.InputException;
import dev.lookahead.io.JsonFields;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the JSON file that lists the heuristics to probe. */
public final class CandidateFile {
    private static final int VERSION = 1;
    private static final String FORMAT = "lookahead-candidates";
    private static final List<String> KEYS = List.of("format", "version", "variables", "values");
    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern PLACE = Pattern.compile("at line (\\d+) column (\\d+)");

    private CandidateFile() {}

    /** Throws an {@link InputException} that names the line, or the key and the item. */
    public static Candidates read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] content = in.readNBytes(MOST_BYTES + 1);
            JsonFields.require(content.length <= MOST_BYTES, "it is too large for a list of heuristics");
            JsonElement json = new GsonBuilder()
                    .setStrictness(Strictness.STRICT)
                    .create()
                    .fromJson(new String(content, UTF_8), JsonElement.class);
            JsonFields.require(json != null, "it is empty");
            return candidates(JsonFields.of(json, "its content"));
        } catch (JsonParseException e) {
            Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
            throw place.find()
                    ? new InputException(
                            file.toString(), Long.parseLong(place.group(1)), "not JSON near column " + place.group(2))
                    : new InputException(file.toString(), "it is not JSON");
        } catch (IllegalArgumentException e) {
            throw new InputException(file.toString(), String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw InputException.of(file, "read", e);
        }
    }

    private static Candidates candidates(JsonFields fields) {
        JsonFields.require(fields.text("format", FORMAT).equals(FORMAT), "its \"format\" is not " + FORMAT);
        int version = fields.integer("version");
        JsonFields.require(version >= 1, "\"version\" counts from 1");
        JsonFields.require(version <= VERSION, "version " + version + " needs a newer Lookahead");
        for (String key : fields.json().keySet()) {
            JsonFields.require(KEYS.contains(key), "\"" + key + "\" is not one of the keys " + String.join(", ", KEYS));
        }
        return new Candidates(
                heuristics(fields, "variables", VariableOrder::parse),
                heuristics(fields, "values", ValueSelection::parse));
    }

    private static <E> List<E> heuristics(JsonFields fields, String key, Function<String, E> parse) {
        List<String> names = fields.texts(key);
        JsonFields.require(
                !fields.has(key) || !names.isEmpty(), "\"" + key + "\" is empty; leave it out for the usual list");
        List<E> heuristics = new ArrayList<>();
        for (String name : names) {
            try {
                heuristics.add(parse.apply(name));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "\"" + key + "\", item " + (heuristics.size() + 1) + ": " + e.getMessage(), e);
            }
        }
        return heuristics;
    }
}
