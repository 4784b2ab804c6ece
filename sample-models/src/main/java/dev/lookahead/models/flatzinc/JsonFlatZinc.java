package dev.lookahead.models.flatzinc;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.lookahead.io.InputException;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.input.WordReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/** FlatZinc in its JSON form, translated item by item to the usual one, so that one parser serves both. */
final class JsonFlatZinc {
    private static final Pattern START = Pattern.compile("\\A\\s*\\{\\s*(?:\"version\"\\s*:\\s*\"[^\"]*\"\\s*,\\s*)?"
            + "\"(?:(?:variables|arrays|solve)\"\\s*:\\s*\\{|(?:constraints|output)\"\\s*:\\s*\\[)");
    /** Gson gives the line only within its messages. */
    private static final Pattern LINE = Pattern.compile(" at line (\\d+) column");

    private static final int MOST_LISTED = 10_000_000;

    /** A part of the file, with its name if it has one. */
    private record Entry(String name, int line, JsonElement value) {}

    private final String file;
    private final Map<String, List<Entry>> sections = new HashMap<>();
    private final Map<String, String> types = new HashMap<>();
    private final Set<String> outputs = new HashSet<>();
    private final StringBuilder text = new StringBuilder();
    private final List<Integer> lines = new ArrayList<>();

    private JsonFlatZinc(String file) {
        this.file = file;
    }

    static boolean recognises(ModelText text) {
        return START.matcher(text.head()).lookingAt();
    }

    /** The tokens of the translation, each at the line of the JSON that it came from. */
    static Tokens tokens(ModelText json) {
        JsonFlatZinc translation = new JsonFlatZinc(json.file());
        translation.read(new JsonReader(new StringReader(json.text())));
        translation.translate();
        List<Integer> lines = translation.lines;
        return new Tokens(
                new ModelText(json.file(), translation.text.toString()),
                line -> lines.get(Math.min(line, lines.size()) - 1));
    }

    private void read(JsonReader in) {
        try {
            in.beginObject();
            while (in.hasNext()) {
                String key = in.nextName();
                List<Entry> entries = sections.computeIfAbsent(key, any -> new ArrayList<>());
                if (key.equals("variables") || key.equals("arrays")) {
                    in.beginObject();
                    while (in.hasNext()) {
                        entries.add(entry(in.nextName(), in));
                    }
                    in.endObject();
                } else if (key.equals("constraints") || key.equals("output")) {
                    in.beginArray();
                    while (in.hasNext()) {
                        entries.add(entry("", in));
                    }
                    in.endArray();
                } else {
                    entries.add(entry(key, in));
                }
            }
            in.endObject();
            if (in.peek() != JsonToken.END_DOCUMENT) {
                throw new IOException("more follows");
            }
        } catch (IOException | IllegalStateException | JsonParseException e) {
            boolean cutOff = e instanceof EOFException || e.getCause() instanceof EOFException;
            throw new InputException(
                    file, line(in), cutOff ? "the file ends too early" : "not the JSON of a FlatZinc model");
        }
    }

    @SuppressWarnings("CheckReturnValue")
    private static Entry entry(String name, JsonReader in) throws IOException {
        // Peeking moves past the white space, to the line on which the value starts.
        in.peek();
        return new Entry(name, line(in), JsonParser.parseReader(in));
    }

    private static int line(JsonReader in) {
        Matcher line = LINE.matcher(in.toString());
        return line.find() ? Integer.parseInt(line.group(1)) : 1;
    }

    private void translate() {
        if (!sections.containsKey("solve")) {
            throw new InputException(file, "there is no \"solve\" in this FlatZinc model");
        }
        each("output", entry -> {
            outputs.add(identifier(entry.value().getAsString()));
            return "";
        });
        each("variables", this::variable);
        each("arrays", this::array);
        each("constraints", entry -> constraint(entry.value()));
        each("solve", JsonFlatZinc::goal);
    }

    private void each(String section, Function<Entry, String> translation) {
        for (Entry entry : sections.getOrDefault(section, List.of())) {
            try {
                text.append(translation.apply(entry)).append('\n');
                lines.add(entry.line());
            } catch (Refusal refusal) {
                throw refusal.at(file, entry.line(), "an entry of \"" + section + "\"");
            } catch (IllegalStateException | UnsupportedOperationException | NumberFormatException wrongType) {
                throw new InputException(
                        file, entry.line(), "an entry of \"" + section + "\" has a value of the wrong type");
            }
        }
    }

    private String variable(Entry entry) {
        JsonObject variable = entry.value().getAsJsonObject();
        String type = required(variable, "type").getAsString();
        if (!type.matches("bool|int|float|set of int")) {
            throw new Refusal("has the unknown type " + WordReader.quote(type));
        }
        types.put(entry.name(), type);
        String values = !variable.has("domain") || type.equals("bool")
                ? type
                : (type.startsWith("set") ? "set of " : "") + set(variable.get("domain"), type.equals("float"));
        return "var " + values + ": " + declared(entry, "output_var")
                + (variable.has("rhs") ? " = " + term(variable.get("rhs")) : "") + ";";
    }

    private String array(Entry entry) {
        JsonArray elements = required(entry.value(), "a").getAsJsonArray();
        String indices = "[1.." + elements.size() + "]";
        String type = elements.asList().stream()
                .filter(element -> element.isJsonPrimitive() && types.containsKey(element.getAsString()))
                .map(element -> "var " + types.get(element.getAsString()))
                .findFirst()
                .orElse("int");
        return "array " + indices + " of " + type + ": " + declared(entry, "output_array(" + indices + ")") + " = "
                + term(elements) + ";";
    }

    private String declared(Entry entry, String output) {
        JsonElement introduced = entry.value().getAsJsonObject().get("introduced");
        String annotations = annotations(entry.value());
        return identifier(entry.name())
                + annotations
                + (introduced != null && introduced.getAsBoolean() ? " :: var_is_introduced" : "")
                + (outputs.contains(entry.name()) && !annotations.contains(":: output_") ? " :: " + output : "");
    }

    private static String constraint(JsonElement constraint) {
        JsonElement defined = constraint.getAsJsonObject().get("defines");
        return "constraint " + call(constraint) + annotations(constraint)
                + (defined == null ? "" : " :: defines_var(" + term(defined) + ")") + ";";
    }

    private static String goal(Entry entry) {
        String method = identifier(required(entry.value(), "method").getAsString());
        return "solve" + annotations(entry.value()) + " " + method
                + (method.equals("satisfy") ? "" : " " + term(required(entry.value(), "objective"))) + ";";
    }

    private static String annotations(JsonElement item) {
        JsonElement all = item.getAsJsonObject().get("ann");
        return all == null
                ? ""
                : all.getAsJsonArray().asList().stream()
                        .map(each -> " :: " + term(each))
                        .collect(joining());
    }

    private static String call(JsonElement call) {
        return identifier(required(call, "id").getAsString()) + "(" + terms(required(call, "args")) + ")";
    }

    private static String terms(JsonElement array) {
        return array.getAsJsonArray().asList().stream().map(JsonFlatZinc::term).collect(joining(","));
    }

    private static String term(JsonElement value) {
        if (value.isJsonArray()) {
            return "[" + terms(value) + "]";
        }
        if (value instanceof JsonPrimitive primitive) {
            return primitive.isString() ? identifier(primitive.getAsString()) : primitive.toString();
        }
        JsonObject object = value.getAsJsonObject();
        if (object.has("string")) {
            return new JsonPrimitive(object.get("string").getAsString().replaceAll("\\p{Cc}", " ")).toString();
        }
        return object.has("set")
                ? set(object.get("set"), object.get("set").toString().contains("."))
                : call(object);
    }

    /** A list of ranges, as one range or as a list of values. */
    private static String set(JsonElement list, boolean floats) {
        List<JsonArray> ranges = list.getAsJsonArray().asList().stream()
                .map(JsonElement::getAsJsonArray)
                .toList();
        if (ranges.stream().anyMatch(range -> range.size() != 2) || (floats && ranges.size() != 1)) {
            throw new Refusal(floats ? "needs one range of floats" : "needs ranges of two numbers each");
        }
        if (floats) {
            return ranges.get(0).get(0).getAsDouble() + ".."
                    + ranges.get(0).get(1).getAsDouble();
        }
        if (ranges.size() == 1) {
            return term(ranges.get(0).get(0)) + ".." + term(ranges.get(0).get(1));
        }
        if (ranges.stream()
                        .mapToDouble(range -> Math.max(
                                0, range.get(1).getAsDouble() - range.get(0).getAsDouble()))
                        .sum()
                > MOST_LISTED) {
            throw new Refusal("has a set with holes and more than " + MOST_LISTED + " values");
        }
        return ranges.stream()
                .flatMapToLong(range -> LongStream.rangeClosed(
                        range.get(0).getAsLong(), range.get(1).getAsLong()))
                .mapToObj(Long::toString)
                .collect(joining(",", "{", "}"));
    }

    private static JsonElement required(JsonElement object, String key) {
        JsonElement value = object.getAsJsonObject().get(key);
        if (value == null) {
            throw new Refusal("has no \"" + key + "\"");
        }
        return value;
    }

    private static String identifier(String name) {
        if (!name.matches("[\\p{L}_][\\p{L}\\d_]*")) {
            throw new Refusal("has " + WordReader.quote(name) + " where a name should be");
        }
        return name;
    }
}
