package dev.lookahead.models.flatzinc;

import dev.lookahead.search.ProblemBuilder;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A FlatZinc expression, with every identifier replaced by what it stands for. */
sealed interface Term {
    /**
     * The smallest positive integer that no variable can take. In a domain or a set, it stands for every larger one
     * too.
     */
    int BEYOND = ProblemBuilder.LARGEST_VALUE + 1;

    /** The elements of an array, or else this term alone. */
    default List<Term> elements() {
        return List.of(this);
    }

    /** The variables in this term. */
    default Stream<Reference> references() {
        if (this instanceof Sequence array) {
            return array.elements().stream().flatMap(Term::references);
        }
        if (this instanceof Members set) {
            return set.truths().stream().flatMap(Term::references);
        }
        return this instanceof Reference reference ? Stream.of(reference) : Stream.empty();
    }

    default boolean fitsAVariable() {
        return this instanceof Reference || (this instanceof Constant constant && !constant.isLarge());
    }

    static int saturate(long value) {
        return (int) Math.max(-BEYOND, Math.min(BEYOND, value));
    }

    record Constant(long value, boolean bool) implements Term {
        static Constant of(long value) {
            return new Constant(value, false);
        }

        boolean isLarge() {
            return Math.abs(value) >= BEYOND;
        }
    }

    /** A variable, by its position in its file's or model's list of them. */
    record Reference(int index, boolean bool) implements Term {}

    /** {@code name} is empty for an array written in place. */
    record Sequence(String name, List<Term> elements) implements Term {}

    /** A set variable, as one Boolean for each value of its universe, in ascending order. */
    record Members(String identifier, IntSet universe, List<Term> truths) implements Term {}

    /** A float that integers determine, as an integer term divided by a constant. */
    record Scaled(Term numerator, long denominator) implements Term {}

    record Real(double value) implements Term {}

    record RealRange(double min, double max) implements Term {
        static final RealRange ALL = new RealRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        RealRange intersect(RealRange other) {
            double least = Math.max(min, other.min);
            double most = Math.min(max, other.max);
            return new RealRange(least, most);
        }
    }

    record Annotation(String name, List<Term> arguments) implements Term {}

    /** Something that only an annotation can use, such as a string. */
    record Text(String value) implements Term {}

    /** All of {@code min..max}, or only the values {@code listed}. */
    record IntSet(int min, int max, @Nullable NavigableSet<Integer> listed) implements Term {
        static final IntSet ALL = range(-BEYOND, BEYOND);
        static final IntSet EMPTY = range(1, 0);

        static IntSet range(long min, long max) {
            return min > max && saturate(min) == saturate(max)
                    ? new IntSet(1, 0, null)
                    : new IntSet(saturate(min), saturate(max), null);
        }

        static IntSet of(IntStream values) {
            NavigableSet<Integer> sorted = values.boxed().collect(Collectors.toCollection(TreeSet::new));
            return sorted.isEmpty() ? EMPTY : new IntSet(sorted.first(), sorted.last(), sorted);
        }

        long size() {
            return listed == null ? Math.max(0, (long) max - min + 1) : listed.size();
        }

        /** Whether it has values that no variable can take. */
        boolean isOpen() {
            return min <= max && (min == -BEYOND || max == BEYOND);
        }

        boolean contains(int value) {
            return listed == null ? min <= value && value <= max : listed.contains(value);
        }

        boolean containsAll(IntSet other) {
            return other.intersect(this).size() == other.size();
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
