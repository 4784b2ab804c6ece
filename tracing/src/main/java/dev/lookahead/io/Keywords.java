package dev.lookahead.io;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** How choices are spelled in flags and files: the constant {@code PHASE_SAVING} is {@code phase-saving}. */
public final class Keywords {
    private Keywords() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The items of a list that a user typed, without spaces around them and without the empty ones. */
    public static List<String> nonBlank(Stream<String> items) {
        return items.map(String::strip).filter(item -> !item.isEmpty()).toList();
    }

    public static String of(Keyword choice) {
        return choice.keyword();
    }

    /** Throws an {@link IllegalArgumentException} that lists the choices if there is no such constant. */
    public static <E extends Enum<E>> E parse(Class<E> type, String keyword) {
        return parse(List.of(type.getEnumConstants()), Keywords::of, keyword);
    }

    /** Throws an {@link IllegalArgumentException} that lists the choices if none has this keyword. */
    public static <T> T parse(List<T> choices, Function<T, String> spelling, String keyword) {
        String wanted = keyword.replace('_', '-');
        return choices.stream()
                .filter(choice -> spelling.apply(choice).equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + keyword + "' is not one of "
                        + choices.stream().map(spelling).collect(joining(", "))));
    }
}
