package dev.lookahead.io;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** How enum constants are spelled in flags and files: {@code BIVS_RF} is {@code bivs-rf}. */
public final class Keywords {
    private Keywords() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The items of a list that a user typed, without spaces around them and without the empty ones. */
    public static List<String> nonBlank(Stream<String> items) {
        return items.map(String::strip).filter(item -> !item.isEmpty()).toList();
    }

    /** Throws an {@link IllegalArgumentException} that lists the choices if there is no such constant. */
    public static <E extends Enum<E>> E parse(Class<E> type, String keyword) {
        E[] constants = type.getEnumConstants();
        String name = keyword.replace('-', '_');
        for (E constant : constants) {
            if (constant.name().equalsIgnoreCase(name)) {
                return constant;
            }
        }
        throw new IllegalArgumentException("'" + keyword + "' is not one of "
                + Stream.of(constants).map(Keywords::of).collect(joining(", ")));
    }
}
