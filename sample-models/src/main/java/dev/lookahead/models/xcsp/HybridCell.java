package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.input.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Reads a cell of a hybrid table, or the label of a transition: {@code 3}, {@code ≠3}, {@code ∁1..4}, {@code ≥c0+2}. */
final class HybridCell {
    /** PyCSP3 writes small forms of the signs that XML reserves. */
    private static final Map<Character, Op> SIGNS =
            Map.of('=', Op.EQ, '≠', Op.NE, '≤', Op.LE, '≥', Op.GE, '﹤', Op.LT, '﹥', Op.GT, '<', Op.LT, '>', Op.GT);

    private HybridCell() {}

    /** On an integer. {@code c0}, {@code c1}, … stand for the columns. */
    static Condition read(TextCursor in, List<Term> columns) {
        if (in.take('∁')) {
            return new Condition(Op.NOTIN, in.sees('{') ? set(in, () -> num(in.integer())) : in.range());
        }
        if (in.sees('{')) {
            return new Condition(Op.IN, set(in, () -> num(in.integer())));
        }
        Op op = sign(in);
        Term first = operand(in, columns);
        if (op == Op.EQ && first instanceof Term.Num from && in.takeAttached("..")) {
            return new Condition(Op.IN, in.rangeFrom(from.value()));
        }
        // After a space, a sign starts the next value of a table with one column.
        boolean attached = !in.seesSpace() || columns.size() > 1;
        if (attached && (in.sees('+') || in.sees('-'))) {
            Op offset = in.take('+') ? Op.ADD : Op.SUB;
            if (offset == Op.SUB) {
                in.expect('-');
            }
            return new Condition(op, call(offset, first, operand(in, columns)));
        }
        return new Condition(op, first);
    }

    /** On a symbol, which has no order. */
    static Condition readSymbolic(TextCursor in, List<Term> columns, Variables variables) {
        boolean complement = in.take('∁');
        if (complement || in.sees('{')) {
            return new Condition(complement ? Op.NOTIN : Op.IN, set(in, () -> num(variables.code(in.name()))));
        }
        Op op = sign(in);
        if (op != Op.EQ && op != Op.NE) {
            throw new Refusal("symbols have no order");
        }
        String name = in.name();
        if (variables.symbol(name) == null && name.matches("c\\d{1,9}")) {
            Term other = column(Integer.parseInt(name.substring(1)), columns);
            if (!TermReader.isSymbolic(other)) {
                throw Refusal.unsupported("comparing a symbol with an integer");
            }
            return new Condition(op, other);
        }
        return new Condition(op, num(variables.code(name)));
    }

    private static Op sign(TextCursor in) {
        for (Map.Entry<Character, Op> sign : SIGNS.entrySet()) {
            if (in.take(sign.getKey())) {
                return sign.getValue();
            }
        }
        return Op.EQ;
    }

    private static Term operand(TextCursor in, List<Term> columns) {
        if (!in.take('c')) {
            return num(in.integer());
        }
        Term column = column(in.integer(), columns);
        TermReader.requireInteger(column);
        return column;
    }

    private static Term column(int index, List<Term> columns) {
        if (index < 0 || index >= columns.size()) {
            throw new Refusal("there is no column c" + index);
        }
        return columns.get(index);
    }

    private static Term set(TextCursor in, Supplier<Term> member) {
        List<Term> members = new ArrayList<>();
        in.expect('{');
        while (!in.take('}')) {
            members.add(member.get());
            in.take(',');
        }
        return call(Op.SET, members);
    }
}
