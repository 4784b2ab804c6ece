package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.propagators.NegativeTablePropagator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Reads the tuples of constraints in extension. */
final class TupleReader {
    static final int STAR = NegativeTablePropagator.STAR;

    private final Variables variables;
    /** The members of a group share their tuples, which are read once. */
    private @Nullable XmlElement lastRead;

    private List<Boolean> lastTypes = List.of();
    private List<int[]> lastRows = List.of();
    private @Nullable XmlElement lastScanned;
    private boolean lastHasRestrictions;

    TupleReader(Variables variables) {
        this.variables = variables;
    }

    /** By its type; or by a set, a range or a sign in a tuple, which some files have without one. */
    @SuppressWarnings("ReferenceEquality") // Comparing two tables would cost as much as reading one.
    boolean isHybrid(Statement s) {
        if (s.tag().attributes().containsKey("type")) {
            s.tag().choice("type", "", "hybrid", "hybrid-1", "hybrid-2", "smart");
            return true;
        }
        XmlElement tuples = s.parts().get(1);
        if (tuples != lastScanned) {
            String text = tuples.content();
            lastScanned = tuples;
            lastHasRestrictions = (text.startsWith("(") && text.contains(".."))
                    || "{≠≤≥﹤﹥∁".chars().anyMatch(sign -> text.indexOf(sign) >= 0);
        }
        return lastHasRestrictions;
    }

    /** Whether the tuples are the bare values and ranges of one variable. */
    static boolean isUnary(List<Term> list, XmlElement tuples) {
        return list.size() == 1 && !tuples.content().startsWith("(");
    }

    /** Numbers and ranges. */
    List<Term> values(Term x, XmlElement tuples) {
        List<Term> values = new ArrayList<>();
        for (TextCursor in = new TextCursor(tuples.content()); in.hasNext(); in.expectGap()) {
            values.add(TermReader.isSymbolic(x) ? num(variables.code(in.name())) : in.range());
        }
        return values;
    }

    @SuppressWarnings("ReferenceEquality") // As above.
    List<int[]> rows(List<Term> list, XmlElement tuples) {
        List<Boolean> symbolic = list.stream().map(TermReader::isSymbolic).toList();
        if (tuples != lastRead || !symbolic.equals(lastTypes)) {
            List<int[]> rows = new ArrayList<>();
            for (TextCursor in = new TextCursor(tuples.content()); in.hasNext(); ) {
                rows.add(row(in, symbolic, rows.size() + 1));
            }
            lastRows = rows;
            lastRead = tuples;
            lastTypes = symbolic;
        }
        return lastRows;
    }

    private int[] row(TextCursor in, List<Boolean> symbolic, int number) {
        int[] row = new int[symbolic.size()];
        tuple(
                in,
                row.length,
                number,
                i -> row[i] = in.take('*') ? STAR : symbolic.get(i) ? variables.code(in.name()) : in.integer());
        return row;
    }

    /** Each tuple of a hybrid table, as a predicate for each of its cells that is not a star. */
    List<Term.Call> hybridRows(List<Term> list, XmlElement tuples) {
        List<Term.Call> rows = new ArrayList<>();
        for (TextCursor in = new TextCursor(tuples.content()); in.hasNext(); ) {
            List<Term> cells = new ArrayList<>();
            if (isUnary(list, tuples)) {
                cell(in, list, 0, cells);
            } else {
                TextCursor at = in;
                tuple(in, list.size(), rows.size() + 1, i -> cell(at, list, i, cells));
            }
            rows.add(call(Op.AND, cells));
        }
        return rows;
    }

    private void cell(TextCursor in, List<Term> list, int column, List<Term> into) {
        if (!in.take('*')) {
            Term x = list.get(column);
            into.add((TermReader.isSymbolic(x)
                            ? HybridCell.readSymbolic(in, list, variables)
                            : HybridCell.read(in, list))
                    .on(x));
        }
    }

    private static void tuple(TextCursor in, int width, int number, IntConsumer cell) {
        for (int i = 0; i < width; i++) {
            if (!in.take(i == 0 ? '(' : ',')) {
                throw in.expected(width + " values in tuple " + number);
            }
            cell.accept(i);
        }
        if (!in.take(')')) {
            throw in.expected("')' after " + width + " values in tuple " + number);
        }
    }
}
