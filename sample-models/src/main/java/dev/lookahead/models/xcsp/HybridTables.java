package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.xcsp.Term.Call;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;

/** Tables whose cells are restrictions. A small one becomes a starred table, which is kept arc consistent. */
final class HybridTables {
    private static final int MOST_TUPLES = 20_000;

    private HybridTables() {}

    /** Each row is a conjunction over the list. */
    static void post(List<Term> list, List<Call> rows, boolean allowed, Expressions out) {
        if (rows.stream().anyMatch(row -> row.operands().isEmpty())) {
            out.post(num(allowed ? 1 : 0));
        } else if (!allowed) {
            rows.forEach(row -> out.post(Op.NOT, row));
        } else {
            List<IntVar> scope = SmallPredicates.scope(call(Op.SET, list));
            Optional<List<int[]>> tuples =
                    out.isEnumerating() && !scope.isEmpty() && list.stream().noneMatch(Call.class::isInstance)
                            ? expand(scope, rows)
                            : Optional.empty();
            tuples.ifPresentOrElse(
                    starred -> Tables.allow(scope.stream().<Term>map(Var::new).toList(), starred, out),
                    () -> out.post(call(Op.OR, rows)));
        }
    }

    /** Nothing if there could be too many tuples. */
    private static Optional<List<int[]>> expand(List<IntVar> scope, List<Call> rows) {
        if (!scope.stream().allMatch(Tables::isNarrow)) {
            return Optional.empty();
        }
        List<int[]> tuples = new ArrayList<>();
        double candidates = 0;
        for (Call row : rows) {
            List<IntVar> restricted = SmallPredicates.scope(row);
            int[][] choices = scope.stream()
                    .map(x -> restricted.contains(x) ? choices(x, row) : new int[] {TupleReader.STAR})
                    .toArray(int[][]::new);
            double count =
                    Arrays.stream(choices).mapToDouble(values -> values.length).reduce(1, (a, b) -> a * b);
            candidates += count;
            if (!(candidates <= MOST_TUPLES)) {
                return Optional.empty();
            }
            IntStream.range(0, (int) count)
                    .mapToObj(rank -> tuple(choices, rank))
                    .filter(SmallPredicates.test(row, scope))
                    .forEachOrdered(tuples::add);
        }
        return Optional.of(tuples);
    }

    /** The values that pass the cells on this variable alone. */
    private static int[] choices(IntVar x, Call row) {
        List<IntVar> alone = List.of(x);
        List<Term> cells = row.operands().stream()
                .filter(cell -> SmallPredicates.scope(cell).equals(alone))
                .toList();
        Predicate<int[]> passes = SmallPredicates.test(call(Op.AND, cells), alone);
        return x.stream().filter(value -> passes.test(new int[] {value})).toArray();
    }

    private static int[] tuple(int[][] choices, int rank) {
        int[] tuple = new int[choices.length];
        int rest = rank;
        for (int i = 0; i < tuple.length; i++) {
            tuple[i] = choices[i][rest % choices[i].length];
            rest /= choices[i].length;
        }
        return tuple;
    }
}
