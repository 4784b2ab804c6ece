package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;

import dev.lookahead.models.propagators.Interval;
import dev.lookahead.models.xcsp.Term.Call;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * Bounds on terms, narrowed from the operands to the result and back (HC4, of Benhamou and others). Equal terms share a
 * node. A bound past ±9e15 counts as no bound, so rounding never loses a value. Unlike a {@code BoundStore}, it can be
 * reset at each call, and so also serves as a propagator.
 */
final class TermBounds {
    private static final Interval TRUE = new Interval(1, 1);
    private static final Interval ZERO = new Interval(0, 0);

    private static final class Node {
        private final Term term;
        private final List<Node> operands;
        private Interval bounds;

        Node(Term term, List<Node> operands) {
            this.term = term;
            this.operands = operands;
            bounds = Op.withoutInexactBounds(term.interval());
        }

        List<Interval> operandBounds() {
            List<Interval> all = new ArrayList<>(operands.size());
            operands.forEach(operand -> all.add(operand.bounds));
            return all;
        }
    }

    private final Map<Term, Node> byTerm = new HashMap<>();
    /** In topological order: each node comes after its operands. */
    private final List<Node> nodes = new ArrayList<>();

    private boolean changed;
    private boolean empty;

    /** The bounds that are known for a term, which is added if it is new. */
    Interval bounds(Term term) {
        return node(term).bounds;
    }

    /** Says that the term lies within these bounds. */
    void restrict(Term term, Interval bounds) {
        narrow(node(term), bounds);
    }

    void require(Term predicate) {
        restrict(predicate, TRUE);
    }

    /** Whether the restrictions were found to contradict each other. */
    boolean isEmpty() {
        return empty;
    }

    List<Var> variables() {
        return nodes.stream()
                .filter(node -> node.term instanceof Var)
                .map(node -> (Var) node.term)
                .toList();
    }

    /** Forgets all restrictions, and starts again from the current bounds of the variables. */
    void reset() {
        empty = false;
        for (Node node : nodes) {
            node.bounds =
                    node.term instanceof Call given ? image(given.op(), node.operandBounds()) : node.term.interval();
        }
    }

    /** Sweeps down and up, and says whether a bound moved. */
    boolean sweep() {
        changed = false;
        for (int i = nodes.size() - 1; i >= 0 && !empty; i--) {
            if (nodes.get(i).term instanceof Call given) {
                narrowOperands(given.op(), nodes.get(i));
            }
        }
        nodes.forEach(this::narrowResult);
        return changed && !empty;
    }

    private Node node(Term term) {
        Node node = byTerm.get(term);
        if (node == null) {
            Term plain = term instanceof Call given ? asArithmetic(given) : null;
            if (plain != null) {
                node = node(plain);
            } else {
                List<Node> operands = new ArrayList<>();
                if (term instanceof Call given) {
                    for (Term operand : given.operands()) {
                        operands.add(node(operand));
                    }
                }
                node = new Node(term, operands);
                nodes.add(node);
                narrowResult(node);
            }
            byTerm.put(term, node);
        }
        return node;
    }

    /** Rewrites the call in arithmetic and binary comparisons; null if it is in that form already. */
    private static @Nullable Term asArithmetic(Call node) {
        List<Term> operands = node.operands();
        if (node.op().isMembership()) {
            return Expressions.asComparisons(node);
        }
        if (node.op().isBoolean()) {
            return node.op().isComparison() && operands.size() == 2 ? null : Expressions.simpler(node);
        }
        if (node.op() == Op.MUL && operands.size() > 2) {
            return call(Op.MUL, OversizePredicates.halves(node));
        }
        boolean square = node.op() == Op.MUL && operands.size() == 2 && Objects.equals(node.get(0), node.get(1));
        return square ? call(Op.SQR, node.get(0)) : null;
    }

    private void narrowResult(Node node) {
        if (node.term instanceof Call given) {
            narrow(node, image(given.op(), node.operandBounds()));
        }
    }

    private void narrow(Node node, Interval to) {
        Interval both = node.bounds.intersect(to);
        if (both.isEmpty()) {
            empty = true;
        } else if (!both.equals(node.bounds)) {
            node.bounds = both;
            changed = true;
        }
    }

    private void narrowOperands(Op op, Node node) {
        List<Interval> operands = node.operandBounds();
        Interval image = image(op, operands);
        if (node.bounds.lo() <= image.lo() && image.hi() <= node.bounds.hi()) {
            return;
        }
        if (op == Op.ADD) {
            narrowSummands(node, operands);
            return;
        }
        for (int i = 0; i < operands.size(); i++) {
            int position = i;
            Interval whole = operands.get(i);
            double lo = firstKept(whole.lo(), whole.hi(), upTo -> {
                operands.set(position, new Interval(whole.lo(), upTo));
                return misses(image(op, operands), node.bounds);
            });
            double hi = -firstKept(-whole.hi(), -whole.lo(), downTo -> {
                operands.set(position, new Interval(-downTo, whole.hi()));
                return misses(image(op, operands), node.bounds);
            });
            narrow(node.operands.get(i), new Interval(lo, hi));
            operands.set(i, node.operands.get(i).bounds);
        }
    }

    private void narrowSummands(Node sum, List<Interval> operands) {
        Interval[] after = new Interval[operands.size() + 1];
        after[operands.size()] = ZERO;
        for (int i = operands.size() - 1; i >= 0; i--) {
            after[i] = image(Op.ADD, List.of(after[i + 1], operands.get(i)));
        }
        Interval rest = sum.bounds;
        for (int i = 0; i < operands.size(); i++) {
            narrow(sum.operands.get(i), image(Op.SUB, List.of(rest, after[i + 1])));
            rest = image(Op.SUB, List.of(rest, operands.get(i)));
        }
    }

    /** By bisection, a new lower bound: {@code refuted} says whether all values up to a given one are impossible. */
    private static double firstKept(double lo, double hi, DoublePredicate refuted) {
        long out = (long) Math.max(lo, -XcspLimits.LARGEST_EXACT);
        if (lo == hi || !refuted.test((double) out)) {
            return lo;
        }
        long in = (long) Math.min(hi, XcspLimits.LARGEST_EXACT);
        while (in - out > 1) {
            long middle = out + (in - out) / 2;
            if (refuted.test((double) middle)) {
                out = middle;
            } else {
                in = middle;
            }
        }
        return (double) in;
    }

    private static boolean misses(Interval a, Interval b) {
        return a.hi() < b.lo() || b.hi() < a.lo();
    }

    /** Tighter than {@link Op#bounds}, and exact where each operand has one value. */
    private static Interval image(Op op, List<Interval> operands) {
        if (operands.isEmpty()) {
            return ZERO;
        }
        Interval a = operands.get(0);
        Interval b = operands.get(Math.min(1, operands.size() - 1));
        boolean fixed = a.lo() == a.hi() && b.lo() == b.hi();
        if (op.isComparison()) {
            return comparison(op, a, b);
        } else if (op == Op.IF && a.lo() == a.hi()) {
            return operands.get(a.lo() == 1 ? 1 : 2);
        } else if (fixed && (op == Op.DIV || op == Op.MOD || op == Op.POW)) {
            double value = (double) op.apply((long) a.lo(), (long) b.lo());
            return Op.withoutInexactBounds(new Interval(value, value));
        } else if (op == Op.POW && a.lo() >= 1 && b.lo() >= 0) {
            return Op.withoutInexactBounds(new Interval(Math.pow(a.lo(), b.lo()), Math.pow(a.hi(), b.hi())));
        } else if (op == Op.POW && b.lo() == b.hi() && b.lo() > 0) {
            Interval base = b.lo() % 2 == 0 ? a.abs() : a;
            return Op.withoutInexactBounds(new Interval(Math.pow(base.lo(), b.lo()), Math.pow(base.hi(), b.lo())));
        }
        return Op.withoutInexactBounds(op.over(operands));
    }

    private static Interval comparison(Op op, Interval a, Interval b) {
        boolean less = a.lo() < b.hi();
        boolean equal = !misses(a, b);
        boolean greater = a.hi() > b.lo();
        boolean mayHold = (less && op.holds(0, 1)) || (equal && op.holds(0, 0)) || (greater && op.holds(1, 0));
        boolean mayFail = (less && !op.holds(0, 1)) || (equal && !op.holds(0, 0)) || (greater && !op.holds(1, 0));
        return new Interval(mayFail ? 0 : 1, mayHold ? 1 : 0);
    }
}
