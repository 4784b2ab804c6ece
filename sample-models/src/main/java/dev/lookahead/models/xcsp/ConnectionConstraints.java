package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.propagators.ChannelPropagator;
import dev.lookahead.models.propagators.CircuitPropagator;
import dev.lookahead.models.xcsp.Term.Num;
import dev.lookahead.models.xcsp.Term.Range;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;

/** XCSP3's connection constraints (minimum, maximum, element and channel), and circuit. */
final class ConnectionConstraints {
    private ConnectionConstraints() {}

    static void extremum(Op op, Statement s, Expressions out) {
        List<Term> list = s.list("list");
        Term extremum = call(op, list);
        boolean ofIndex = s.tag().name().endsWith("Arg");
        if (ofIndex || s.has("index")) {
            Term index = ofIndex
                    ? new Var(out.meaning(
                            out.fresh(0, list.size() - 1), text -> s.tag().name() + "(" + text.list(list) + ")"))
                    : s.single("index");
            Condition reached = new Condition(Op.EQ, new Var(out.variable(extremum)));
            select(
                    list,
                    index,
                    s.part("list").integer("startIndex", 0),
                    ofIndex ? s.tag() : s.part("index"),
                    reached,
                    out);
            extremum = ofIndex ? index : reached.operand();
        }
        if (s.has("condition")) {
            out.post(s.condition().on(extremum));
        }
    }

    static void element(Statement s, Expressions out) {
        Condition condition = s.condition();
        if (s.has("matrix")) {
            matrixElement(s, condition, out);
        } else if (s.has("index")) {
            int start = s.part("list").integer("startIndex", 0);
            select(s.list("list"), s.single("index"), start, s.part("index"), condition, out);
        } else {
            out.post(call(Op.OR, s.list("list").stream().map(condition::on).toList()));
        }
    }

    /** The item at the index meets the condition; if {@code ranked} has a rank, no earlier or later one does. */
    private static void select(
            List<Term> list, Term index, int start, XmlElement ranked, Condition condition, Expressions out) {
        Term item =
                termMeeting(condition, list, text -> text.element(list, ConstraintText.fromZero(index, start)), out);
        out.element(out.variable(item), list, out.variable(index), start);
        String rank = ranked.choice("rank", "any", "any", "first", "last");
        for (int i = 0; i < list.size() && !rank.equals("any"); i++) {
            out.post(
                    Op.IMP,
                    condition.on(list.get(i)),
                    call(rank.equals("first") ? Op.LE : Op.GE, index, num((long) start + i)));
        }
    }

    /** A term that meets the condition, and can take any such value of the candidates. */
    private static Term termMeeting(
            Condition condition, List<Term> candidates, Function<TermText, String> meaning, Expressions out) {
        if (condition.op() == Op.EQ) {
            return condition.operand();
        }
        Term all = call(Op.SET, candidates);
        Term result = new Var(out.meaning(out.fresh(XcspLimits.clamped(all.interval())), meaning));
        out.post(condition.on(result));
        return result;
    }

    private static void matrixElement(Statement s, Condition condition, Expressions out) {
        s.part("index").choice("rank", "any", "any");
        List<List<Term>> matrix = s.matrix("matrix");
        List<Term> cells = matrix.stream().flatMap(List::stream).toList();
        List<Term> index = s.list("index", 2);
        int firstRow = s.part("matrix").integer("startRowIndex", 0);
        int firstColumn = s.part("matrix").integer("startColIndex", 0);
        int width = matrix.get(0).size();
        Function<TermText, String> cellText = text -> text.element(
                matrix,
                ConstraintText.fromZero(index.get(0), firstRow),
                ConstraintText.fromZero(index.get(1), firstColumn));
        Term result = termMeeting(condition, cells, cellText, out);
        boolean constant =
                cells.stream().allMatch(cell -> cell instanceof Num && !OversizePredicates.exceedsVariable(cell))
                        && Tables.isNarrow(out.variable(result));
        List<int[]> rows = IntStream.range(0, cells.size())
                .mapToObj(i -> new int[] {
                    firstRow + i / width,
                    firstColumn + i % width,
                    constant ? (int) cells.get(i).lo() : i
                })
                .toList();
        Term third = constant
                ? result
                : new Var(out.meaning(
                        out.model().intVar(0, cells.size() - 1, false), text -> "position of " + cellText.apply(text)));
        Tables.allow(List.of(index.get(0), index.get(1), third), rows, out);
        if (!constant) {
            out.element(out.variable(result), cells, out.variable(third), 0);
        }
    }

    static void channel(Statement s, Expressions out) {
        List<XmlElement> parts = s.parts("list");
        List<Term> x = s.list(parts.get(0));
        int startOfX = parts.get(0).integer("startIndex", 0);
        if (s.has("value")) {
            Term value = s.single("value");
            x.forEach(TermReader::requireBoolean);
            out.post(Op.IN, value, new Range(startOfX, startOfX + x.size() - 1));
            for (int i = 0; i < x.size(); i++) {
                out.post(Op.EQ, x.get(i), call(Op.EQ, value, num((long) startOfX + i)));
            }
            return;
        }
        XmlElement other = parts.get(parts.size() - 1);
        List<Term> y = s.list(other);
        if (x.size() > y.size()) {
            throw new Refusal("the first list is longer than the second");
        }
        new ChannelPropagator(out.variables(x), startOfX, out.variables(y), other.integer("startIndex", 0)).post();
        out.allDifferent(x);
    }

    static void circuit(Statement s, Expressions out) {
        List<Term> next = s.list("list");
        IntVar size = s.has("size")
                ? out.variable(s.single("size"))
                : out.meaning(out.fresh(0, next.size()), text -> "size of circuit(" + text.list(next) + ")");
        out.allDifferent(next);
        int start = s.part("list").integer("startIndex", s.tag().integer("startIndex", 0));
        new CircuitPropagator(out.variables(next), start, size).post();
    }
}
