package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.propagators.ElementPropagator;
import dev.lookahead.models.propagators.NegativeTablePropagator;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;

/** Constraints in extension. */
final class Tables {
    private static final int STAR = TupleReader.STAR;
    private static final int WIDEST = 1 << 16;
    private static final long MOST_BITS_FOR_PAIRS = 1 << 20;
    private static final long MOST_BITS_FOR_COMPACT_TABLE = 1L << 28;

    private final TupleReader reader;

    Tables(TupleReader reader) {
        this.reader = reader;
    }

    /** Whether a propagator may keep something for each value between the bounds, and remove any of them. */
    static boolean isNarrow(IntVar x) {
        return (x.hasEnumeratedDomain() || x.getDomainSize() <= 2) && span(x) <= WIDEST;
    }

    private static long span(IntVar x) {
        return (long) x.getUB() - x.getLB() + 1;
    }

    void extension(Statement s, Expressions out) {
        List<Term> list = s.items(s.part("list"));
        XmlElement tuples = s.parts().get(1);
        boolean allowed = tuples.name().equals("supports");
        if (reader.isHybrid(s)) {
            HybridTables.post(list, reader.hybridRows(list, tuples), allowed, out);
        } else if (TupleReader.isUnary(list, tuples)) {
            out.post(unary(list.get(0), reader.values(list.get(0), tuples), allowed));
        } else if (allowed) {
            allow(list, reader.rows(list, tuples), out);
        } else {
            forbid(list, reader.rows(list, tuples), out);
        }
    }

    private static Term unary(Term x, List<Term> items, boolean allowed) {
        Op op = allowed ? Op.IN : Op.NOTIN;
        List<Term> values = new ArrayList<>();
        List<Term> parts = new ArrayList<>();
        for (Term item : items) {
            if (item.hi() - item.lo() < WIDEST) {
                LongStream.rangeClosed((long) item.lo(), (long) item.hi()).forEach(value -> values.add(num(value)));
                XcspLimits.entries(values.size());
            } else {
                parts.add(call(op, x, item));
            }
        }
        parts.add(call(op, x, call(Op.SET, values)));
        return parts.size() == 1 ? parts.get(0) : call(allowed ? Op.OR : Op.AND, parts);
    }

    static void allow(List<Term> list, List<int[]> given, Expressions out) {
        IntVar[] scope = out.distinct(list);
        List<int[]> rows = possible(scope, given);
        Model model = out.model();
        if (rows.isEmpty()) {
            model.falseConstraint().post();
        } else if (scope.length == 1 || !Stream.of(scope).allMatch(Tables::isNarrow)) {
            allowByColumns(list, scope, rows, out);
        } else {
            Tuples tuples = new Tuples(rows.toArray(int[][]::new), true);
            if (hasStar(rows)) {
                tuples.setUniversalValue(STAR);
            }
            long bits = Stream.of(scope).mapToLong(Tables::span).sum() * rows.size();
            if (arePairs(scope, rows)) {
                model.table(scope[0], scope[1], tuples).post();
            } else {
                model.table(scope, tuples, bits <= MOST_BITS_FOR_COMPACT_TABLE ? "CT+" : "STR2+")
                        .post();
            }
        }
    }

    /** Choco's tables take memory for each value between a variable's bounds; a choice of row does not. */
    private static void allowByColumns(List<Term> list, IntVar[] scope, List<int[]> rows, Expressions out) {
        IntVar chosen = out.model().intVar(0, rows.size() - 1, false);
        out.meaning(chosen, text -> "row of (" + text.list(list) + ")");
        for (int i = 0; i < scope.length; i++) {
            List<Term> column = new ArrayList<>();
            for (int[] row : rows) {
                column.add(row[i] == STAR ? new Var(scope[i]) : num(row[i]));
            }
            new ElementPropagator(scope[i], out.variables(column), chosen, 0).post();
        }
    }

    private static void forbid(List<Term> list, List<int[]> given, Expressions out) {
        IntVar[] scope = out.distinct(list);
        List<int[]> rows = possible(scope, given);
        if (!rows.isEmpty() && arePairs(scope, rows)) {
            out.model()
                    .table(scope[0], scope[1], new Tuples(rows.toArray(int[][]::new), false))
                    .post();
        } else {
            new NegativeTablePropagator(scope, rows).post();
        }
    }

    private static boolean arePairs(IntVar[] scope, List<int[]> rows) {
        return scope.length == 2
                && Stream.of(scope).allMatch(x -> x.hasEnumeratedDomain() && isNarrow(x))
                && span(scope[0]) * span(scope[1]) <= MOST_BITS_FOR_PAIRS
                && !hasStar(rows);
    }

    private static boolean hasStar(List<int[]> rows) {
        for (int[] row : rows) {
            for (int value : row) {
                if (value == STAR) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<int[]> possible(IntVar[] scope, List<int[]> rows) {
        List<int[]> kept = new ArrayList<>();
        for (int[] row : rows) {
            int i = 0;
            while (i < row.length && (row[i] == STAR || scope[i].contains(row[i]))) {
                i++;
            }
            if (i == row.length) {
                kept.add(row);
            }
        }
        return kept;
    }
}
