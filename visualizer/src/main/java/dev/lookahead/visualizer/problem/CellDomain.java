package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.trace.DeclaredArray;
import dev.lookahead.trace.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is left for one cell, whether it is an integer, a set, a float or an optional variable.
 *
 * @param possible the values that it can take; for a set, those that it can contain
 * @param certain its value, once it has one; for a set, the values that it must contain
 */
record CellDomain(DeclaredArray.Cell cell, Domain possible, Domain certain, boolean mayBeAbsent) {
    /** A text with more items than this would fit no cell. */
    private static final int MOST_ITEMS = 24;

    static CellDomain of(DeclaredArray.Cell cell, ConstraintGraph graph, List<Domain> domains) {
        if (cell instanceof DeclaredArray.Encoded encoded) {
            if (encoded.whole() instanceof EncodedVariable.SetOfIntegers set) {
                return new CellDomain(
                        cell,
                        members(set, part -> domains.get(part).contains(1)),
                        members(set, part -> domains.get(part).equals(Domain.range(1, 1))),
                        false);
            }
            if (encoded.whole() instanceof EncodedVariable.OptionalValue optional) {
                Domain occurs = domains.get(optional.occurs());
                Domain values = domains.get(optional.value());
                Domain present = cell.label(graph, 0).equals(ValueNames.ABSENT) ? values.minus(Domain.of(0)) : values;
                return switch (optional.presence()) {
                    case FLAGGED -> single(cell, occurs.contains(1) ? present : Domain.EMPTY, occurs.contains(0));
                    case NONZERO -> single(cell, values.minus(Domain.of(0)), values.contains(0));
                    case ALWAYS -> single(cell, values, false);
                    case NEVER -> single(cell, Domain.EMPTY, true);
                };
            }
        }
        return single(cell, domains.get(cell.variables().at(0)), false);
    }

    private static CellDomain single(DeclaredArray.Cell cell, Domain values, boolean mayBeAbsent) {
        return new CellDomain(cell, values, values.size() == 1 && !mayBeAbsent ? values : Domain.EMPTY, mayBeAbsent);
    }

    private static Domain members(EncodedVariable.SetOfIntegers set, IntPredicate counts) {
        return Domain.of(IntStream.range(0, set.values().size())
                .filter(i -> counts.test(set.variables().at(i)))
                .map(set.values()::at)
                .toArray());
    }

    static boolean isSet(DeclaredArray.Cell cell) {
        return cell instanceof DeclaredArray.Encoded encoded
                && encoded.whole() instanceof EncodedVariable.SetOfIntegers;
    }

    boolean isFixed() {
        return possible.equals(certain);
    }

    /** Ways to say it, the fullest first: {@code 1..4,7}, and then "5 left". In a set, {@code 3?} may yet be a member. */
    List<String> texts(ConstraintGraph graph) {
        if (isSet(cell)) {
            Domain open = possible.minus(certain);
            String members = Stream.concat(
                            items(graph, certain), items(graph, open).map(item -> item + "?"))
                    .collect(Collectors.joining(",", "{", "}"));
            return List.of(members, certain.size() + " in" + (isFixed() ? "" : ", " + open.size() + " open"));
        }
        if (possible.isEmpty()) {
            return List.of(mayBeAbsent ? ValueNames.ABSENT : "∅");
        }
        String values = items(graph, possible).collect(Collectors.joining(","));

        if (mayBeAbsent) {
            return List.of(values + " or " + ValueNames.ABSENT, values + "?", (possible.size() + 1) + " left");
        }
        if (!isFixed()) {
            return List.of(values, possible.size() + " left");
        }
        return ValueNames.BOOLEAN.names().contains(values)
                ? List.of(values, values.substring(0, 1).toUpperCase(Locale.ROOT))
                : List.of(values);
    }

    /** Runs of numbers are ranges. Names are listed, since their order may mean nothing. */
    private Stream<String> items(ConstraintGraph graph, Domain values) {
        List<String> items = new ArrayList<>();
        for (int r = 0; r < values.rangeCount() && items.size() <= MOST_ITEMS; r++) {
            String low = cell.label(graph, values.low(r));
            if ((long) values.high(r) - values.low(r) >= 2 && isNumber(low)) {
                items.add(low + ".." + cell.label(graph, values.high(r)));
            } else {
                IntStream.rangeClosed(values.low(r), values.high(r))
                        .limit(MOST_ITEMS + 1)
                        .forEach(value -> items.add(cell.label(graph, value)));
            }
        }
        return items.size() > MOST_ITEMS
                ? Stream.concat(items.stream().limit(MOST_ITEMS), Stream.of("…"))
                : items.stream();
    }

    static boolean isNumber(String label) {
        return label.chars().allMatch(c -> Character.isDigit(c) || c == '-' || c == '.');
    }
}
