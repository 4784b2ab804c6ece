package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.propagators.TimetablePropagator;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;

/** The constraints that fit tasks, boxes or items into time, space or bins. */
final class Packing {
    /** Up to this many boxes, each pair is posted separately, which also detects forced orders. */
    private static final int MOST_BOXES_IN_PAIRS = 30;

    private Packing() {}

    static void noOverlap(Statement s, Expressions out) {
        boolean boxes = s.part("lengths").content().startsWith("(");
        List<List<Term>> origins = boxes ? s.matrix("origins") : Statement.columns(List.of(s.list("origins")));
        List<List<Term>> lengths = boxes ? s.matrix("lengths") : Statement.columns(List.of(s.list("lengths")));
        int n = origins.size();
        int dimensions = origins.get(0).size();
        Statement.sized(Statement.sized(lengths, n, "lengths").get(0), dimensions, "lengths");
        boolean zeroIgnored = s.tag().flag("zeroIgnored", true);
        boolean solid = lengths.stream().flatMap(List::stream).allMatch(length -> length.lo() > 0);
        if (solid && dimensions == 1 && n > 2) {
            resource(
                    Statement.columns(origins).get(0),
                    Statement.columns(lengths).get(0),
                    Collections.nCopies(n, num(1)),
                    num(1),
                    out);
            if (n > MOST_BOXES_IN_PAIRS) {
                return;
            }
        }
        XcspLimits.parts((double) n * n * dimensions);
        List<List<Term>> excuses = lengths.stream()
                .map(box -> box.stream()
                        .filter(length -> zeroIgnored && length.lo() <= 0)
                        .<Term>map(length -> call(Op.EQ, length, num(0)))
                        .toList())
                .toList();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                List<Term> ways = new ArrayList<>(excuses.get(i));
                ways.addAll(excuses.get(j));
                for (int d = 0; d < dimensions; d++) {
                    Term a = origins.get(i).get(d);
                    Term b = origins.get(j).get(d);
                    ways.add(call(Op.LE, call(Op.ADD, a, lengths.get(i).get(d)), b));
                    ways.add(call(Op.LE, call(Op.ADD, b, lengths.get(j).get(d)), a));
                }
                // As a sum, since bounds reason about a disjunction of orders faster than supports do.
                out.post(
                        Op.GE,
                        call(
                                Op.ADD,
                                ways.stream()
                                        .map(way -> new Var(out.variable(way)))
                                        .toList()),
                        num(1));
            }
        }
    }

    static void cumulative(Statement s, Expressions out) {
        List<Term> origins = s.list("origins");
        List<Term> lengths = s.list("lengths", origins.size());
        List<Term> heights = s.list("heights", origins.size());
        Condition condition = s.condition();
        if (condition.op() != Op.LE && condition.op() != Op.LT) {
            // The tools of XCSP3 disagree on whether such a condition binds the times when no task runs.
            throw Refusal.unsupported("a cumulative with the condition " + condition.op());
        }
        if (Stream.concat(lengths.stream(), heights.stream()).anyMatch(term -> term.lo() < 0)) {
            throw Refusal.unsupported("a length or height that can be negative");
        }
        if (s.has("ends")) {
            List<Term> ends = s.list("ends", origins.size());
            for (int i = 0; i < ends.size(); i++) {
                out.post(Op.EQ, call(Op.ADD, origins.get(i), lengths.get(i)), ends.get(i));
            }
        }
        Term limit = condition.op() == Op.LE ? condition.operand() : call(Op.SUB, condition.operand(), num(1));
        resource(origins, lengths, heights, limit, out);
    }

    private static void resource(
            List<Term> origins, List<Term> lengths, List<Term> heights, Term limit, Expressions out) {
        new TimetablePropagator(
                        out.variables(origins), out.variables(lengths), out.variables(heights), out.variable(limit))
                .post();
    }

    static void binPacking(Statement s, Expressions out) {
        List<Term> items = s.list("list");
        List<Term> sizes = s.list("sizes", items.size());
        IntVar[] scope = out.variables(items);
        if (s.has("condition")) {
            Condition condition = s.condition();
            int[] bins = Counting.union(scope);
            XcspLimits.parts((double) bins.length * items.size());
            // The condition binds only the bins that are used, which matters unless an empty bin meets it anyway.
            boolean emptyMeets = condition.op() == Op.LE && condition.operand().lo() >= 0;
            for (int bin : bins) {
                Term met = condition.on(load(scope, sizes, bin));
                out.post(emptyMeets ? met : call(Op.OR, met, call(Op.NOTIN, num(bin), call(Op.SET, items))));
            }
            return;
        }
        XmlElement last = s.parts().get(2);
        List<Condition> conditions = s.has("conditions")
                ? s.conditions(last)
                : s.list(last).stream()
                        .map(bound -> new Condition(s.has("loads") ? Op.EQ : Op.LE, bound))
                        .toList();
        int first = last.integer("startIndex", 0);
        XcspLimits.parts((double) conditions.size() * items.size());
        for (int bin = 0; bin < conditions.size(); bin++) {
            out.post(conditions.get(bin).on(load(scope, sizes, first + bin)));
        }
        if (!s.has("conditions") && items.stream().allMatch(item -> item.lo() >= 0 && item.hi() < conditions.size())) {
            // Implied, and it lets one load bound the others.
            Term total =
                    call(Op.ADD, conditions.stream().map(Condition::operand).toList());
            out.post(conditions.get(0).op(), call(Op.ADD, sizes), total);
        }
    }

    private static Term load(IntVar[] items, List<Term> sizes, int bin) {
        return call(
                Op.ADD,
                IntStream.range(0, items.length)
                        .filter(i -> items[i].contains(bin))
                        .mapToObj(i -> call(Op.MUL, sizes.get(i), call(Op.EQ, new Var(items[i]), num(bin))))
                        .toList());
    }
}
