package dev.lookahead.settings;

import com.google.gson.stream.JsonWriter;
import dev.lookahead.io.JsonFields;
import dev.lookahead.io.Keyword;
import dev.lookahead.io.Keywords;
import dev.lookahead.io.Quantities;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of value is typed after a flag, and how a trace header stores it.
 *
 * @param argument what one word after the flag stands for
 * @param parser reads such a word, or throws an {@link IllegalArgumentException}; null if Java's own spelling will do
 */
public record SettingType<T>(
        Class<?> argument,
        Arity arity,
        @Nullable Function<String, Object> parser,
        BiFunction<JsonFields, String, T> reader,
        Writer<T> writer) {
    static final SettingType<Boolean> SWITCH =
            new SettingType<>(Boolean.class, Arity.SWITCH, null, JsonFields::flag, JsonWriter::value);
    static final SettingType<Boolean> NEGATABLE =
            new SettingType<>(Boolean.class, Arity.NEGATABLE, null, JsonFields::flag, JsonWriter::value);
    static final SettingType<Integer> INTEGER =
            new SettingType<>(Integer.class, Arity.ONE, null, JsonFields::integer, JsonWriter::value);
    static final SettingType<Long> LONG =
            new SettingType<>(Long.class, Arity.ONE, null, JsonFields::count, JsonWriter::value);
    static final SettingType<Integer> NOT_NEGATIVE = INTEGER.parsedBy(Quantities::notNegative);
    static final SettingType<Integer> POSITIVE = new SettingType<>(
            Integer.class,
            Arity.ONE,
            word -> (int) Math.min(Quantities.positive(word), Integer.MAX_VALUE),
            SettingType::readPositive,
            JsonWriter::value);
    static final SettingType<Long> LIMIT = LONG.parsedBy(Quantities::positive);
    static final SettingType<Long> MILLIS = LONG.parsedBy(Quantities::millis);
    static final SettingType<List<String>> NAMES =
            new SettingType<>(String.class, Arity.COMMA_LIST, null, JsonFields::texts, SettingType::writeNames);
    static final SettingType<WeightsFile> WEIGHTS_FILE =
            new SettingType<>(Path.class, Arity.ONE, null, SettingType::readWeights, SettingType::writeWeights);
    static final SettingType<List<ManualBranch>> BRANCHES = new SettingType<>(
            ManualBranch.class,
            Arity.REPEATED,
            ManualBranch::parse,
            SettingType::readBranches,
            SettingType::writeBranches);

    /** How many words a flag takes. */
    public enum Arity {
        /** None. */
        SWITCH,
        /** None, and there is a {@code --no-} form. */
        NEGATABLE,
        ONE,
        /** One each time that the flag is given. */
        REPEATED,
        /** As {@link #REPEATED}, and a word may be several with commas between. */
        COMMA_LIST
    }

    /** Writes a value as JSON. */
    @FunctionalInterface
    public interface Writer<T> {
        void write(JsonWriter out, T value) throws IOException;
    }

    static <E extends Enum<E>> SettingType<E> keyword(Class<E> type) {
        return new SettingType<>(
                type,
                Arity.ONE,
                word -> Keywords.parse(type, word),
                (json, key) -> json.keyword(key, type),
                (out, value) -> out.value(Keywords.of(value)));
    }

    static <T extends Keyword> SettingType<T> keyword(Class<T> type, Function<String, T> parse) {
        return new SettingType<>(
                type,
                Arity.ONE,
                parse::apply,
                (json, key) -> parse.apply(json.text(key)),
                (out, value) -> out.value(value.keyword()));
    }

    private SettingType<T> parsedBy(Function<String, Object> other) {
        return new SettingType<>(argument, arity, other, reader, writer);
    }

    private static int readPositive(JsonFields json, String key) {
        int number = json.integer(key);
        JsonFields.require(number > 0, "\"" + key + "\" must be at least 1");
        return number;
    }

    private static void writeNames(JsonWriter out, List<String> names) throws IOException {
        out.beginArray();
        for (String name : names) {
            out.value(name);
        }
        out.endArray();
    }

    private static WeightsFile readWeights(JsonFields json, String key) {
        return new WeightsFile(json.object(key).text("name"), json.object(key).text("text"));
    }

    private static void writeWeights(JsonWriter out, WeightsFile weights) throws IOException {
        out.beginObject().name("name").value(weights.name());
        out.name("text").value(weights.text()).endObject();
    }

    private static List<ManualBranch> readBranches(JsonFields json, String key) {
        return json.objects(key).stream()
                .map(each -> new ManualBranch(each.integer("node"), each.text("variable"), each.integer("value")))
                .toList();
    }

    private static void writeBranches(JsonWriter out, List<ManualBranch> branches) throws IOException {
        out.beginArray();
        for (ManualBranch branch : branches) {
            out.beginObject().name("node").value(branch.node());
            out.name("variable").value(branch.variable()).name("value").value(branch.value());
            out.endObject();
        }
        out.endArray();
    }
}
