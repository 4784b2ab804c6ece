package dev.lookahead.models.xcsp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The parts of a statement as numbers, under an assignment. The terms are as written, with no guard added. */
record ArgumentValues(Statement statement, Assignment assignment) {
    boolean has(String name) {
        return statement.has(name);
    }

    XmlElement part(String name) {
        return statement.part(name);
    }

    List<Term> terms(XmlElement part) {
        return statement.reader().list(part.content());
    }

    /** A range stands for its values. */
    List<BigInteger> list(XmlElement part) {
        List<BigInteger> values = new ArrayList<>();
        for (Term term : terms(part)) {
            if (term instanceof Term.Range range) {
                for (long value = range.from(); value <= range.to(); value++) {
                    values.add(BigInteger.valueOf(value));
                }
            } else {
                values.add(assignment.of(term));
            }
        }
        return values;
    }

    /** Empty if there is no such part. */
    List<BigInteger> list(String name) {
        return has(name) ? list(part(name)) : List.of();
    }

    List<List<BigInteger>> lists() {
        return statement.parts("list").stream().map(this::list).toList();
    }

    /** Empty if there is no such part. */
    List<List<BigInteger>> matrix(String name) {
        return has(name)
                ? statement.reader().matrix(part(name).content()).stream()
                        .map(assignment::of)
                        .toList()
                : List.of();
    }

    /** The list, with each item times its weight if there are such weights. */
    List<BigInteger> weighted(String name) {
        List<BigInteger> list = list("list");
        List<BigInteger> weights = list(name);
        return IntStream.range(0, list.size())
                .mapToObj(i -> has(name) ? list.get(i).multiply(weights.get(i)) : list.get(i))
                .toList();
    }

    List<Predicate<BigInteger>> conditions(XmlElement part) {
        return statement.reader().conditions(part.content()).stream()
                .map(this::test)
                .toList();
    }

    /** The {@code value} or the first {@code condition}; with neither, anything passes. */
    Predicate<BigInteger> condition() {
        if (has("value")) {
            return list("value").get(0)::equals;
        }
        return has("condition") ? conditions(part("condition")).get(0) : any -> true;
    }

    private Predicate<BigInteger> test(Condition condition) {
        // An operand that divides by zero fails the constraint even if nothing is compared with it.
        assignment.meets(BigInteger.ZERO, condition);
        return value -> assignment.meets(value, condition);
    }

    /** The position in a list of this size that an index names; -1 if none. */
    static int position(BigInteger index, int start, int size) {
        BigInteger offset = index.subtract(BigInteger.valueOf(start));
        return offset.signum() >= 0 && offset.compareTo(BigInteger.valueOf(size)) < 0 ? offset.intValue() : -1;
    }
}
