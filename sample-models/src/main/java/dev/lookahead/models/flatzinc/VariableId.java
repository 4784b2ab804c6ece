package dev.lookahead.models.flatzinc;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The parts of an id that {@link VariableNames} gives, such as {@code 3 ∈ left[1,2]} or {@code 10 × cost}.
 *
 * @param member the value whose membership it is, if any
 * @param factor such as "10 × "; empty unless it is a scaled float
 */
record VariableId(OptionalInt member, String factor, String array, List<Integer> indices) {
    private static final Pattern PARTS = Pattern.compile("(?s)(?:(-?\\d+) ∈ )?(\\d+ × |)(.*?)(?:\\[([-\\d,]+)])?");

    static VariableId parse(String id) {
        Matcher parts = PARTS.matcher(id);
        if (!parts.matches()) {
            throw new IllegalStateException("the pattern takes any text");
        }
        return new VariableId(
                parts.group(1) == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(parts.group(1))),
                parts.group(2),
                parts.group(3),
                parts.group(4) == null
                        ? List.of()
                        : Stream.of(parts.group(4).split(",", -1))
                                .map(Integer::valueOf)
                                .toList());
    }

    /** The id of the whole set or float, of which this may be a part. */
    String whole() {
        return indices.isEmpty()
                ? array
                : array + indices.stream().map(String::valueOf).collect(joining(",", "[", "]"));
    }
}
