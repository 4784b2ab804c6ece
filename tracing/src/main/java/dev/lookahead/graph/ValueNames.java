package dev.lookahead.graph;

import java.util.List;

/** The names of consecutive values, such as an enum's. Any other value goes by its number. */
public record ValueNames(int first, List<String> names) {
    public static final ValueNames NONE = new ValueNames(0, List.of());
    public static final ValueNames BOOLEAN = new ValueNames(0, List.of("false", "true"));

    /** What an optional variable is when it has no value. */
    public static final String ABSENT = "absent";

    public boolean has(int value) {
        return value >= first && (long) value - first < names.size();
    }

    public String of(int value) {
        return has(value) ? names.get(value - first) : Integer.toString(value);
    }
}
