package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.propagators.ElementPropagator;
import dev.lookahead.models.propagators.FunctionPropagator;
import dev.lookahead.models.propagators.Interval;
import dev.lookahead.models.propagators.Operation;
import dev.lookahead.models.xcsp.Term.Call;
import dev.lookahead.models.xcsp.Term.Range;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;

/**
 * Posts the expressions of one constraint of the file. Nothing is shared between two constraints, so that either can be
 * left out of a fixpoint alone. No affine view is made: Choco's sums misplace the offset of a scaled one.
 */
final class Expressions {
    private static final int WIDEST_ENUMERATED = 1024;

    private final Model model;
    private final boolean enumerating;
    private final ReachableBounds reach;
    private final IdentityHashMap<Term, IntVar> named = new IdentityHashMap<>();
    private final Map<IntVar, Function<TermText, String>> meanings = new HashMap<>();
    private final Set<IntVar> truths = new HashSet<>();

    Expressions(Model model, boolean enumerating, ReachableBounds reach) {
        this.reach = reach;
        this.model = model;
        this.enumerating = enumerating;
    }

    Model model() {
        return model;
    }

    boolean isEnumerating() {
        return enumerating;
    }

    ReachableBounds reach() {
        return reach;
    }

    /** How to write each variable that was introduced. */
    Map<IntVar, Function<TermText, String>> meanings() {
        return meanings;
    }

    /** Whether the variable was introduced to say if a predicate holds. */
    boolean isTruth(IntVar x) {
        return truths.contains(x);
    }

    /** Notes what a new variable stands for. Constants are shared between constraints, and stand for themselves. */
    IntVar meaning(IntVar introduced, Function<TermText, String> text) {
        if (!introduced.isAConstant()) {
            meanings.put(introduced, text);
        }
        return introduced;
    }

    void post(Op op, Term... operands) {
        post(call(op, operands));
    }

    /** Posts that a term of 0 or 1 is 1. */
    void post(Term predicate) {
        XcspLimits.parts(model.getNbCstrs());
        if (!(predicate instanceof Call node) || !node.op().isBoolean()) {
            post(Op.EQ, predicate, num(1));
        } else if (node.op() == Op.AND && !isEnumerable(node)) {
            node.operands().forEach(this::post);
        } else if (isEnumerable(node)) {
            SmallPredicates.post(node);
        } else if (hasOversizeMember(node)) {
            post(asComparisons(node));
        } else if (node.op() == Op.NE
                && node.operands().size() > 2
                && node.operands().stream().noneMatch(OversizePredicates::exceedsVariable)) {
            allDifferent(node.operands());
        } else if (node.op().isMembership() && isConstantSet(node.get(1))) {
            membership(node).post();
        } else if (!isBinaryComparison(node)) {
            post(simpler(node));
        } else if (!postDefinition(node, 0) && !postDefinition(node, 1)) {
            postComparison(node);
        }
    }

    private void postComparison(Call node) {
        if (OversizePredicates.inOperands(node)) {
            OversizePredicates.post(node, this);
            return;
        }
        Linear difference = difference(node);
        if (needsOrders(node, difference)) {
            post(asOrders(node));
        } else {
            difference.post(model, node.op());
        }
    }

    private boolean isEnumerable(Call node) {
        return enumerating
                && SmallPredicates.suits(node)
                && !(isBinaryComparison(node) && node.operands().stream().allMatch(Linear::isLinear));
    }

    /** Posts {@code x = f(...)} with no variable in between. */
    private boolean postDefinition(Call comparison, int side) {
        if (comparison.op() == Op.EQ
                && comparison.get(side) instanceof Var result
                && comparison.get(1 - side) instanceof Call function
                && !function.op().isBoolean()
                && !Linear.isSum(function)
                && !OversizePredicates.inOperands(function)
                && !mentions(function, result)) {
            define(result.variable(), function);
            return true;
        }
        return false;
    }

    private static boolean mentions(Call function, Var variable) {
        return function.operands().stream().anyMatch(operand -> operand instanceof Var x && x.equals(variable));
    }

    /** A variable that equals the term. */
    IntVar variable(Term term) {
        if (term instanceof Var x) {
            return x.variable();
        }
        if (term.lo() == term.hi()) {
            return model.intVar(XcspLimits.value(term.lo(), "an expression reaches"));
        }
        IntVar result = named.get(term);
        if (result == null) {
            XcspLimits.parts(model.getNbCstrs());
            Call node = (Call) term;
            if (node.op().isBoolean()) {
                result = truth(node);
                truths.add(result);
            } else {
                result = fresh(reach.range(node, "an expression can reach"));
                define(result, node);
            }
            named.put(term, meaning(result, text -> text.term(node)));
        }
        return result;
    }

    IntVar[] variables(List<Term> terms) {
        return terms.stream().map(this::variable).toArray(IntVar[]::new);
    }

    /** Variables for the terms with none twice, which most of Choco's global constraints take for granted. */
    IntVar[] distinct(List<Term> terms) {
        IntVar[] scope = variables(terms);
        Set<IntVar> seen = new HashSet<>();
        for (int i = 0; i < scope.length; i++) {
            if (!scope[i].isInstantiated() && !seen.add(scope[i])) {
                IntVar copy = scope[i].hasEnumeratedDomain()
                        ? model.intVar(scope[i].stream().toArray())
                        : model.intVar(scope[i].getLB(), scope[i].getUB(), true);
                model.arithm(copy, "=", scope[i]).post();
                Term original = terms.get(i);
                scope[i] = meaning(copy, text -> text.term(original));
            }
        }
        return scope;
    }

    IntVar fresh(Interval range) {
        return fresh(range.lo(), range.hi());
    }

    IntVar fresh(double lo, double hi) {
        int from = XcspLimits.value(lo, "an expression can reach");
        int to = XcspLimits.value(hi, "an expression can reach");
        return model.intVar(from, to, hi - lo >= WIDEST_ENUMERATED);
    }

    void allDifferent(List<Term> terms) {
        IntVar[] scope = distinct(terms);
        if (Stream.of(scope).allMatch(Tables::isNarrow)) {
            model.allDifferent(scope).post();
        } else {
            // Arc consistency would walk every value between the bounds.
            model.allDifferent(scope, "BC").post();
        }
    }

    /** Posts {@code result = list[index - start]}. */
    void element(IntVar result, List<Term> list, IntVar index, int start) {
        IntVar[] cells = variables(list);
        if (Stream.of(cells).allMatch(IntVar::isInstantiated) && !result.equals(index) && Tables.isNarrow(index)) {
            model.element(result, Stream.of(cells).mapToInt(IntVar::getValue).toArray(), index, start)
                    .post();
        } else {
            new ElementPropagator(result, cells, index, start).post();
        }
    }

    private void define(IntVar result, Call node) {
        if (Linear.isSum(node) || OversizePredicates.inOperands(node)) {
            post(Op.EQ, node, new Var(result));
            return;
        }
        List<Term> operands = node.operands();
        switch (node.op()) {
            case MIN -> model.min(result, distinct(operands)).post();
            case MAX -> model.max(result, distinct(operands)).post();
            case IF -> element(result, List.of(node.get(2), node.get(1)), variable(node.get(0)), 0);
            case ABS -> model.absolute(result, variable(node.get(0))).post();
            case DIST ->
                model.absolute(result, variable(call(Op.SUB, operands))).post();
            case SQR -> define(result, call(Op.MUL, node.get(0), node.get(0)));
            case MUL -> {
                List<Term> halves = OversizePredicates.halves(node);
                new FunctionPropagator(Operation.PRODUCT, variable(halves.get(0)), variable(halves.get(1)), result)
                        .post();
            }
            default ->
                new FunctionPropagator(node.op().operation(), variable(node.get(0)), variable(node.get(1)), result)
                        .post();
        }
    }

    private IntVar truth(Call node) {
        if (hasOversizeMember(node)) {
            return variable(asComparisons(node));
        }
        if (node.op().isMembership() && isConstantSet(node.get(1))) {
            return membership(node).reify();
        }
        if (!isBinaryComparison(node)) {
            return variable(simpler(node));
        }
        if (OversizePredicates.inOperands(node)) {
            IntVar truth = model.boolVar();
            OversizePredicates.post(call(Op.EQ, new Var(truth), node), this);
            return truth;
        }
        Linear difference = difference(node);
        return needsOrders(node, difference) ? variable(asOrders(node)) : difference.truth(model, node.op());
    }

    private Linear difference(Call comparison) {
        return new Linear(call(Op.SUB, comparison.operands()), this::variable);
    }

    private static boolean isBinaryComparison(Call node) {
        return node.op().isComparison() && node.operands().size() == 2;
    }

    private static boolean needsOrders(Call comparison, Linear difference) {
        return difference.isWide() && (comparison.op() == Op.EQ || comparison.op() == Op.NE);
    }

    private static Term asOrders(Call comparison) {
        List<Term> sides = comparison.operands();
        return comparison.op() == Op.EQ
                ? call(Op.AND, call(Op.LE, sides), call(Op.GE, sides))
                : call(Op.OR, call(Op.LT, sides), call(Op.GT, sides));
    }

    private static boolean hasOversizeMember(Call node) {
        return node.op().isMembership() && node.operands().stream().anyMatch(OversizePredicates::exceedsVariable);
    }

    /** Rewrites {@code in} or {@code notin} as comparisons, which need no variable for the left side. */
    static Term asComparisons(Call membership) {
        if (!(membership.get(1) instanceof Range range)) {
            return simpler(membership);
        }
        Term inside = call(Op.LE, num(range.from()), membership.get(0), num(range.to()));
        return membership.op() == Op.IN ? inside : call(Op.NOT, inside);
    }

    private static boolean isConstantSet(Term set) {
        return !(set instanceof Call listed)
                || (!listed.operands().isEmpty()
                        && listed.operands().stream().noneMatch(v -> v instanceof Var || v instanceof Call));
    }

    private Constraint membership(Call node) {
        IntVar x = variable(node.get(0));
        if (node.get(1) instanceof Range range) {
            return node.op() == Op.IN
                    ? model.member(x, (int) range.from(), (int) range.to())
                    : model.notMember(x, (int) range.from(), (int) range.to());
        }
        int[] values = ((Call) node.get(1))
                .operands().stream()
                        .mapToInt(v -> (int) v.lo())
                        .sorted()
                        .distinct()
                        .toArray();
        return node.op() == Op.IN ? model.member(x, values) : model.notMember(x, values);
    }

    /** The same predicate, one step nearer to comparisons of two sums. Clauses would all share one propagator. */
    static Term simpler(Call node) {
        List<Term> operands = node.operands();
        int n = operands.size();
        List<Term> parts = new ArrayList<>();
        switch (node.op()) {
            case IN, NOTIN -> {
                Op each = node.op() == Op.IN ? Op.EQ : Op.NE;
                ((Call) node.get(1)).operands().forEach(value -> parts.add(call(each, node.get(0), value)));
            }
            case NE -> {
                XcspLimits.parts(n * (n - 1.0) / 2);
                for (int i = 0; i < n; i++) {
                    for (int j = 0; j < i; j++) {
                        parts.add(call(Op.NE, operands.get(j), operands.get(i)));
                    }
                }
            }
            case LT, LE, GE, GT, EQ -> {
                for (int i = 1; i < n; i++) {
                    parts.add(call(node.op(), operands.get(i - 1), operands.get(i)));
                }
            }
            default -> {}
        }
        return switch (node.op()) {
            case NOT -> call(Op.EQ, node.get(0), num(0));
            case AND -> call(Op.GE, call(Op.ADD, operands), num(n));
            case OR -> call(Op.GE, call(Op.ADD, operands), num(1));
            case XOR -> n == 2 ? call(Op.NE, operands) : call(Op.MOD, call(Op.ADD, operands), num(2));
            case IFF -> call(Op.EQ, operands);
            case IMP -> call(Op.LE, operands);
            case IN -> call(Op.OR, parts);
            default -> call(Op.AND, parts);
        };
    }
}
