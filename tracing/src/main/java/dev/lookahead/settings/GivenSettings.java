package dev.lookahead.settings;

import static java.util.stream.Collectors.joining;

import dev.lookahead.io.Keywords;
import dev.lookahead.settings.SettingType.Arity;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The preset and the settings that a user gave. They mean the same in any order. */
public record GivenSettings(Preset preset, Map<Setting<?>, Object> values) {
    public static final GivenSettings NONE = new GivenSettings(Preset.PAPER, Map.of());
    public static final String PRESET = "--preset";

    public GivenSettings {
        values = Map.copyOf(values);
    }

    /** The preset, overridden by the other settings. The learned heuristic brings the search that it was made for. */
    public RunSettings resolved() {
        RunSettings base = preset.applyTo(RunSettings.DEFAULT);
        var value = (ValueSelection) values.get(Settings.VALUE);
        if (value == null ? values.containsKey(Settings.WEIGHTS) : value.usesNetwork()) {
            base = preset == Preset.PAPER ? base.learned() : base.withValue(ValueSelection.LEARNED);
        }
        return base.withValues(values);
    }

    /** A list adds to what was given before; any other value replaces it. */
    public <T> GivenSettings with(Setting<T> setting, T value) {
        return withParsed(setting, value);
    }

    /**
     * Adds flags as {@code solve} takes them, for callers that have no command line. A bad one is an {@link
     * IllegalArgumentException} that names it.
     */
    public GivenSettings withFlags(List<String> flags, Function<Path, WeightsFile> weights) {
        GivenSettings given = this;
        Deque<String> words = new ArrayDeque<>(flags);
        while (!words.isEmpty()) {
            String[] flag = words.remove().split("=", 2);
            if (flag.length == 2) {
                words.push(flag[1]);
            }
            Optional<Setting<?>> setting = flag[0].equals(PRESET) ? Optional.empty() : Optional.of(named(flag[0]));
            try {
                given = setting.isEmpty()
                        ? new GivenSettings(Keywords.parse(Preset.class, argument(words)), given.values)
                        : given.withParsed(setting.get(), parse(setting.get(), flag, words, weights));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(flag[0] + ": " + e.getMessage(), e);
            }
        }
        return given;
    }

    /** A warning for each setting that was given, but cannot change the search of such a problem. */
    public List<String> withoutEffect(ProblemKind goal) {
        RunSettings run = resolved();
        return Settings.ALL.stream()
                .filter(values::containsKey)
                .flatMap(setting -> setting.whyNoEffect(run, goal).stream()
                        .map(when -> setting.flag().name() + " has no effect " + when + "."))
                .toList();
    }

    private GivenSettings withParsed(Setting<?> setting, Object value) {
        Map<Setting<?>, Object> more = new HashMap<>(values);
        more.put(
                setting,
                values.get(setting) instanceof List<?> earlier
                        ? Stream.concat(earlier.stream(), ((List<?>) value).stream())
                                .distinct()
                                .toList()
                        : value);
        return new GivenSettings(preset, more);
    }

    private static Setting<?> named(String flag) {
        return Settings.ALL.stream()
                .filter(setting -> flag.equals(setting.flag().name())
                        || (setting.type().arity() == Arity.NEGATABLE
                                && flag.equals(setting.flag().name().replaceFirst("--", "--no-"))))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + flag + "' is not a search flag; "
                        + (flag.matches("--\\S+\\s.*")
                                ? "give a flag and its argument as two strings"
                                : Settings.ALL.stream()
                                        .map(setting -> setting.flag().name())
                                        .collect(joining(", ", "there are " + PRESET + ", ", "")))));
    }

    private static Object parse(
            Setting<?> setting, String[] flag, Deque<String> words, Function<Path, WeightsFile> weights) {
        SettingType<?> type = setting.type();
        return switch (type.arity()) {
            case SWITCH, NEGATABLE -> {
                if (flag.length == 2) {
                    throw new IllegalArgumentException("it takes no argument");
                }
                yield flag[0].equals(setting.flag().name());
            }
            case ONE -> {
                Object value = type.parser().apply(argument(words));
                yield value instanceof Path file ? weights.apply(file) : value;
            }
            case REPEATED -> List.of(type.parser().apply(argument(words)));
            case COMMA_LIST ->
                Keywords.nonBlank(Stream.of(argument(words).split(",", -1))).stream()
                        .map(type.parser())
                        .toList();
        };
    }

    private static String argument(Deque<String> words) {
        if (words.isEmpty() || words.element().startsWith("--")) {
            throw new IllegalArgumentException("its argument is missing");
        }
        return words.remove();
    }
}
