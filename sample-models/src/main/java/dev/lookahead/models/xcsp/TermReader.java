package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.input.WordReader;
import dev.lookahead.models.xcsp.Term.Call;
import dev.lookahead.models.xcsp.Term.Range;
import dev.lookahead.models.xcsp.Term.Sym;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Reads lists, matrices, conditions and expressions.
 *
 * @param arguments what the parameters of a template stand for
 * @param firstOfRest the first argument that {@code %...} stands for
 */
record TermReader(Variables variables, List<Term> arguments, int firstOfRest) {
    TermReader(Variables variables) {
        this(variables, List.of(), 0);
    }

    List<Term> list(String text) {
        List<Term> items = new ArrayList<>();
        for (TextCursor in = new TextCursor(text); in.hasNext(); in.expectGap()) {
            item(in, items, 0);
        }
        return items;
    }

    /** Rows in parentheses, or a slice of an array with two ranges. */
    List<List<Term>> matrix(String text) {
        TextCursor in = new TextCursor(text);
        List<List<Term>> rows = new ArrayList<>();
        if (in.sees('(')) {
            double entries = 0;
            while (in.take('(')) {
                List<Term> row = itemsUpTo(')', in, 0);
                entries += row.size();
                XcspLimits.entries(entries);
                rows.add(row);
            }
        } else {
            Variables.Slice slice = variables.slice(in.name(), in);
            if (slice.shape().size() != 2) {
                throw new Refusal(WordReader.quote(text) + " is not a matrix");
            }
            List<Term> cells = variables.mention(slice);
            int width = slice.shape().get(1);
            for (int from = 0; from < cells.size(); from += width) {
                rows.add(cells.subList(from, from + width));
            }
        }
        in.expectEnd();
        return rows;
    }

    List<Condition> conditions(String text) {
        TextCursor in = new TextCursor(text);
        List<Condition> conditions = new ArrayList<>();
        do {
            in.expect('(');
            Op op = Op.named(in.name());
            in.expect(',');
            List<Term> right = itemsUpTo(')', in, 0);
            if (right.size() != 1 || !(op.isComparison() || op.isMembership())) {
                throw new Refusal(WordReader.quote(text) + " is not a condition");
            }
            checked(op, List.of(num(0), right.get(0)));
            conditions.add(new Condition(op, right.get(0)));
        } while (in.hasNext());
        return conditions;
    }

    private List<Term> itemsUpTo(char end, TextCursor in, int depth) {
        List<Term> items = new ArrayList<>();
        if (!in.take(end)) {
            do {
                item(in, items, depth);
            } while (in.take(','));
            in.expect(end);
        }
        return items;
    }

    private void item(TextCursor in, List<Term> into, int depth) {
        if (depth > XcspLimits.DEEPEST_EXPRESSION) {
            throw new Refusal("an expression is nested deeper than the limit of " + XcspLimits.DEEPEST_EXPRESSION);
        }
        if (in.seesInteger() && !seesSymbol(in)) {
            long value = in.constant();
            if (in.takeAttached("..")) {
                into.add(TextCursor.range(value, in.constant()));
            } else if (in.takeAttached("x")) {
                int times = in.integer();
                if (times < 1) {
                    throw new Refusal("a value cannot be repeated " + times + " times");
                }
                XcspLimits.entries((double) into.size() + times);
                into.addAll(Collections.nCopies(times, num(value)));
            } else {
                into.add(num(value));
            }
        } else if (in.take('%')) {
            into.addAll(parameter(in));
        } else if (in.take('{')) {
            into.add(checked(Op.SET, itemsUpTo('}', in, depth + 1)));
        } else {
            String name = in.name();
            Sym symbol = variables.symbol(name);
            if (in.take('(')) {
                into.add(checked(Op.named(name), itemsUpTo(')', in, depth + 1)));
            } else {
                // Looking for the parenthesis has skipped the white space that ends the item.
                in.backOverSpace();
                into.addAll(
                        symbol == null || variables.isDeclared(name)
                                ? variables.mention(variables.slice(name, in))
                                : List.of(symbol));
            }
        }
        XcspLimits.entries(into.size());
    }

    /** Whether the next item is a symbol that starts like a number, as {@code 2-way} does. */
    private boolean seesSymbol(TextCursor in) {
        return variables.hasSymbols()
                && variables.symbol(in.peekName()) != null
                && !in.peekName().matches("\\d+(x\\d+)?");
    }

    private List<Term> parameter(TextCursor in) {
        if (in.takeAttached("...")) {
            return arguments.subList(Math.min(firstOfRest, arguments.size()), arguments.size());
        }
        int index = in.integer();
        if (index < 0 || index >= arguments.size()) {
            throw new Refusal("there is no argument for %" + index);
        }
        return List.of(arguments.get(index));
    }

    private static Term checked(Op op, List<Term> operands) {
        if (!op.takes(operands.size())) {
            throw new Refusal(op + " cannot take " + operands.size() + " operand(s)");
        }
        for (int i = 0; i < operands.size(); i++) {
            Term operand = operands.get(i);
            if (isSet(operand) != (op.isMembership() && i == 1)) {
                throw new Refusal(op + " cannot take " + TermText.quote(operand) + " as operand " + (i + 1));
            }
            if (op.isConnective() || (op == Op.IF && i == 0)) {
                requireBoolean(operand);
            }
        }
        if (op == Op.EQ || op == Op.NE || op == Op.SET || op.isMembership()) {
            requireOneType(operands);
        } else {
            operands.forEach(TermReader::requireInteger);
        }
        return call(op, operands);
    }

    static boolean isSet(Term term) {
        return term instanceof Range || (term instanceof Call set && set.op() == Op.SET);
    }

    static boolean isSymbolic(Term term) {
        return term instanceof Sym
                || (term instanceof Var x && x.symbolic())
                || (term instanceof Call set
                        && set.op() == Op.SET
                        && set.operands().stream().anyMatch(TermReader::isSymbolic));
    }

    static void requireOneType(List<Term> terms) {
        if (terms.stream().anyMatch(TermReader::isSymbolic) && !terms.stream().allMatch(TermReader::isSymbolic)) {
            throw Refusal.unsupported("comparing a symbol with an integer");
        }
    }

    static void requireInteger(Term term) {
        if (isSymbolic(term)) {
            throw new Refusal(TermText.quote(term) + " is symbolic, and an integer is needed");
        }
    }

    static void requireBoolean(Term term) {
        if (isSymbolic(term) || term.lo() < 0 || term.hi() > 1) {
            throw new Refusal(TermText.quote(term) + " stands for true or false, but can be other than 0 or 1");
        }
    }
}
