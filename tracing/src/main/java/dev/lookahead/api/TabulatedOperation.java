package dev.lookahead.api;

import static dev.lookahead.api.ChocoInternals.field;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.constraints.extension.binary.BinRelation;
import org.chocosolver.solver.constraints.extension.binary.PropBinCSP;
import org.chocosolver.solver.constraints.extension.nary.PropCompactTable;
import org.chocosolver.solver.constraints.extension.nary.PropLargeGACSTRPos;
import org.chocosolver.solver.constraints.extension.nary.TuplesList;
import org.chocosolver.solver.variables.IntVar;

/** Over small domains Choco posts a product or a remainder as a table. This recognises such a table by its rows. */
final class TabulatedOperation {
    private static final int MOST_PAIRS = 10_000;

    private TabulatedOperation() {}

    /** "*" or "mod", if the table allows exactly the rows in which that gives the third variable from the other two. */
    static Optional<String> operator(Propagator<?> table, List<IntVar> x) {
        if (x.size() != 3 || !areFewPairs(x)) {
            return Optional.empty();
        }
        Set<List<Integer>> rows = Stream.of(rows(table))
                .filter(row -> IntStream.range(0, 3).allMatch(i -> x.get(i).contains(row[i])))
                .map(row -> List.of(row[0], row[1], row[2]))
                .collect(Collectors.toSet());
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        if (rows.equals(graphOf((a, b) -> a * b, x))) {
            return Optional.of("*");
        }
        return rows.equals(graphOf((a, b) -> b == 0 ? Long.MAX_VALUE : a % b, x))
                ? Optional.of("mod")
                : Optional.empty();
    }

    /** The k, if there is one, for which the table says that its second variable is its first modulo k. */
    static OptionalInt modulus(Propagator<?> table, List<IntVar> x) {
        if (!(table instanceof PropBinCSP) || !areFewPairs(x)) {
            return OptionalInt.empty();
        }
        BinRelation allowed = field(table, "relation", BinRelation.class);
        return IntStream.rangeClosed(2, Math.min(x.get(0).getUB(), MOST_PAIRS))
                .filter(k -> values(x.get(0))
                        .allMatch(a -> values(x.get(1)).allMatch(b -> allowed.isConsistent(a, b) == (a % k == b))))
                .findFirst();
    }

    private static boolean areFewPairs(List<IntVar> x) {
        return (long) x.get(0).getDomainSize() * x.get(1).getDomainSize() <= MOST_PAIRS;
    }

    private static int[][] rows(Propagator<?> table) {
        if (table instanceof PropLargeGACSTRPos) {
            return field(table, "relation", TuplesList.class).getTupleTable();
        }
        return table.getClass() == PropCompactTable.class
                ? field(table, "tuples", Tuples.class).toMatrix()
                : new int[0][];
    }

    private static Set<List<Integer>> graphOf(LongBinaryOperator operation, List<IntVar> x) {
        Set<List<Integer>> rows = new HashSet<>();
        values(x.get(0))
                .forEach(a -> values(x.get(1)).forEach(b -> {
                    long result = operation.applyAsLong(a, b);
                    if (result == (int) result && x.get(2).contains((int) result)) {
                        rows.add(List.of(a, b, (int) result));
                    }
                }));
        return rows;
    }

    private static IntStream values(IntVar x) {
        return IntStream.iterate(x.getLB(), value -> value <= x.getUB(), x::nextValue);
    }
}
