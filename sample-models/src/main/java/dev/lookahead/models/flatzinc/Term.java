package dev.lookahead.models.flatzinc;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A FlatZinc expression, with every identifier replaced by what it stands for. */
sealed interface Term {
    /** The elements of an array, or else this term alone. */
    default List<Term> elements() {
        return List.of(this);
    }

    record Constant(int value, boolean bool) implements Term {}

    /** A variable, by its position in {@link FlatModel#variables}. */
    record Reference(int index, boolean bool) implements Term {}

    /** {@code name} is empty for an array written in place. */
    record Sequence(String name, List<Term> elements) implements Term {}

    /** A set variable, as one Boolean for each value from {@code min} up. Only membership can be asked of it. */
    record Members(String name, int line, int min, Sequence truths) implements Term {}

    record Annotation(String name, List<Term> arguments) implements Term {}

    /** A string or a float: something that only an annotation can use. */
    record Text(String value) implements Term {}

    /** All of {@code min..max}, or only the values {@code listed}. */
    record IntSet(int min, int max, @Nullable NavigableSet<Integer> listed) implements Term {
        static IntSet range(int min, int max) {
            return new IntSet(min, max, null);
        }

        static IntSet of(IntStream values) {
            NavigableSet<Integer> sorted = values.boxed().collect(Collectors.toCollection(TreeSet::new));
            return sorted.isEmpty() ? range(1, 0) : new IntSet(sorted.first(), sorted.last(), sorted);
        }

        long size() {
            return listed == null ? Math.max(0, (long) max - min + 1) : listed.size();
        }

        boolean contains(int value) {
            return listed == null ? min <= value && value <= max : listed.contains(value);
        }

        IntStream values() {
            return listed == null
                    ? IntStream.rangeClosed(min, max)
                    : listed.stream().mapToInt(v -> v);
        }

        IntSet intersect(IntSet other) {
            if (listed != null) {
                return of(values().filter(other::contains));
            }
            int low = Math.max(min, other.min);
            int high = Math.min(max, other.max);
            return other.listed == null ? range(low, high) : other.intersect(this);
        }
    }
}
