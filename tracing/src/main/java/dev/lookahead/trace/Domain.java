package dev.lookahead.trace;

import static java.util.stream.Collectors.joining;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A set of integers, as sorted ranges that do not touch. Immutable. */
public final class Domain {
    public static final Domain EMPTY = new Domain(new int[0]);

    private final int[] ends;

    private Domain(int[] ends) {
        this.ends = ends;
    }

    public static Domain range(int low, int high) {
        return ofRanges(low, high);
    }

    public static Domain of(int... values) {
        Builder builder = new Builder();
        Arrays.stream(values).sorted().distinct().forEach(value -> builder.add(value, value));
        return builder.build();
    }

    /** From {@code low, high, low, high, ...}; throws an {@link IllegalArgumentException} unless these rise. */
    public static Domain ofRanges(int... ends) {
        if (ends.length % 2 != 0) {
            throw new IllegalArgumentException("a domain needs two ends for each range");
        }
        Builder builder = new Builder();
        for (int i = 0; i < ends.length; i += 2) {
            builder.add(ends[i], ends[i + 1]);
        }
        return builder.build();
    }

    public int rangeCount() {
        return ends.length / 2;
    }

    public int low(int range) {
        return ends[2 * range];
    }

    public int high(int range) {
        return ends[2 * range + 1];
    }

    public boolean isEmpty() {
        return ends.length == 0;
    }

    public int min() {
        return ends[0];
    }

    public int max() {
        return ends[ends.length - 1];
    }

    public long size() {
        long size = 0;
        for (int r = 0; r < rangeCount(); r++) {
            size += (long) high(r) - low(r) + 1;
        }
        return size;
    }

    public boolean contains(int value) {
        int at = Arrays.binarySearch(ends, value);
        return at >= 0 || (-at - 1) % 2 == 1;
    }

    public IntStream values() {
        return IntStream.range(0, rangeCount()).flatMap(r -> IntStream.rangeClosed(low(r), high(r)));
    }

    public Domain minus(Domain other) {
        Builder left = new Builder();
        int o = 0;
        for (int r = 0; r < rangeCount(); r++) {
            long from = low(r);
            while (from <= high(r)) {
                while (o < other.rangeCount() && other.high(o) < from) {
                    o++;
                }
                if (o == other.rangeCount() || other.low(o) > high(r)) {
                    left.add((int) from, high(r));
                    break;
                }
                if (other.low(o) > from) {
                    left.add((int) from, other.low(o) - 1);
                }
                from = other.high(o) + 1L;
            }
        }
        return left.build();
    }

    /** {@code 48..80} or <code>{2, 3, 7..12}</code>, cut short with the number of values after {@code most} items. */
    public String format(int most) {
        if (rangeCount() == 1 && size() > 3) {
            return min() + ".." + max();
        }
        List<String> items = new ArrayList<>();
        for (int r = 0; r < rangeCount() && items.size() <= most; r++) {
            if ((long) high(r) - low(r) >= 3) {
                items.add(low(r) + ".." + high(r));
            } else {
                IntStream.rangeClosed(low(r), high(r)).forEach(value -> items.add(Integer.toString(value)));
            }
        }
        return items.size() > most
                ? "{" + String.join(", ", items.subList(0, most)) + ", …} (" + size() + " values)"
                : "{" + String.join(", ", items) + "}";
    }

    /** As the values of a variable: by their names, if they have any. */
    public String format(ConstraintGraph graph, int variable, int most) {
        GraphVariable subject = graph.variable(variable);
        if (!subject.symbolic() && subject.valueNames().names().isEmpty()) {
            return format(most);
        }
        String shown = values().limit(most)
                .mapToObj(value -> graph.label(variable, value))
                .collect(joining(", "));
        return "{" + shown + (size() > most ? ", …}" : "}");
    }

    @Override
    public String toString() {
        return format(Integer.MAX_VALUE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Domain that && Arrays.equals(ends, that.ends);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ends);
    }

    /** Collects rising ranges, joining those that touch. */
    public static final class Builder {
        private int[] ends = new int[8];
        private int length;

        public void add(int low, int high) {
            if (low > high || (length > 0 && low <= ends[length - 1])) {
                throw new IllegalArgumentException("a domain's ranges must rise");
            }
            if (length > 0 && low - 1 == ends[length - 1]) {
                ends[length - 1] = high;
                return;
            }
            if (length == ends.length) {
                ends = Arrays.copyOf(ends, 2 * length);
            }
            ends[length++] = low;
            ends[length++] = high;
        }

        public Domain build() {
            return new Domain(Arrays.copyOf(ends, length));
        }
    }
}
