package dev.lookahead.settings;

import com.google.gson.stream.JsonWriter;
import dev.lookahead.io.JsonFields;
import dev.lookahead.io.Keywords;
import dev.lookahead.io.Quantities;
import dev.lookahead.rule.RuleSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * How one kind of value is typed after a flag, and how a trace header stores it.
 *
 * @param argument what one word after the flag stands for
 * @param parser reads such a word, or throws an {@link IllegalArgumentException}
 */
public record SettingType<T>(
        Class<?> argument,
        Arity arity,
        Function<String, Object> parser,
        BiFunction<JsonFields, String, T> reader,
        Writer<T> writer) {
    private static final String RULE = "Rule";

    static final SettingType<Boolean> SWITCH =
            new SettingType<>(Boolean.class, Arity.SWITCH, Boolean::valueOf, JsonFields::flag, JsonWriter::value);
    static final SettingType<Boolean> NEGATABLE =
            new SettingType<>(Boolean.class, Arity.NEGATABLE, Boolean::valueOf, JsonFields::flag, JsonWriter::value);
    static final SettingType<Integer> INTEGER =
            new SettingType<>(Integer.class, Arity.ONE, Quantities::integer, JsonFields::integer, JsonWriter::value);
    static final SettingType<Long> LONG =
            new SettingType<>(Long.class, Arity.ONE, Quantities::wholeNumber, JsonFields::count, JsonWriter::value);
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
            new SettingType<>(String.class, Arity.COMMA_LIST, word -> word, JsonFields::texts, SettingType::writeNames);
    static final SettingType<WeightsFile> WEIGHTS_FILE =
            new SettingType<>(Path.class, Arity.ONE, Path::of, SettingType::readWeights, SettingType::writeWeights);
    static final SettingType<List<ManualBranch>> BRANCHES = new SettingType<>(
            ManualBranch.class,
            Arity.REPEATED,
            ManualBranch::parse,
            SettingType::readBranches,
            SettingType::writeBranches);

    static final SettingType<List<StartingValue>> STARTING_VALUES = new SettingType<>(
            StartingValue.class,
            Arity.REPEATED,
            StartingValue::parse,
            SettingType::readStartingValues,
            SettingType::writeStartingValues);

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

    static SettingType<ValueSelection> valueHeuristic() {
        return new SettingType<>(
                ValueSelection.class,
                Arity.ONE,
                ValueSelection::parseOrRead,
                (json, key) -> readRule(json, key)
                        .map(ValueSelection::of)
                        .map(rule -> json.object(key + RULE).flag("full") ? rule.unrestricted() : rule)
                        .orElseGet(() -> ValueSelection.parse(json.text(key))),
                (out, value) -> writeHeuristic(out, "value", value));
    }

    static SettingType<VariableOrder> variableHeuristic() {
        return new SettingType<>(
                VariableOrder.class,
                Arity.ONE,
                VariableOrder::parseOrRead,
                (json, key) ->
                        readRule(json, key).map(VariableOrder::of).orElseGet(() -> VariableOrder.parse(json.text(key))),
                (out, order) -> writeHeuristic(out, "variable", order));
    }

    /** Reads no file, and gives a rule that cannot run. */
    private static Optional<RuleSource> readRule(JsonFields json, String key) {
        return json.has(key + RULE)
                ? Optional.of(RuleSource.recorded(
                        json.text(key), json.object(key + RULE).text("text")))
                : Optional.empty();
    }

    /** A rule's text follows its name, under a key of its own. */
    private static void writeHeuristic(JsonWriter out, String key, NamedHeuristic heuristic) throws IOException {
        RuleSource rule = heuristic.rule().orElse(null);
        out.value(rule == null ? heuristic.keyword() : rule.name());
        if (rule != null) {
            out.name(key + RULE).beginObject().name("text").value(rule.text());
            if (heuristic.keyword().endsWith(ValueSelection.FULL)) {
                out.name("full").value(true);
            }
            out.endObject();
        }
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

    private static List<StartingValue> readStartingValues(JsonFields json, String key) {
        return json.objects(key).stream()
                .map(each -> new StartingValue(each.text("variable"), each.integer("value")))
                .toList();
    }

    private static void writeStartingValues(JsonWriter out, List<StartingValue> values) throws IOException {
        out.beginArray();
        for (StartingValue each : values) {
            out.beginObject().name("variable").value(each.variable());
            out.name("value").value(each.value()).endObject();
        }
        out.endArray();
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
