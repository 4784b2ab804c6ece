package dev.lookahead.models.xcsp;

import dev.lookahead.models.propagators.IntensionPropagator;
import dev.lookahead.models.xcsp.Term.Call;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;

/** Predicates with so few tuples that a {@link IntensionPropagator} can evaluate them. */
final class SmallPredicates {
    private static final int MOST_NODES = 200;
    private static final int MOST_VARIABLES = 4;
    private static final int MOST_TUPLES = 4096;
    private static final int MOST_PAIRS = 100_000;

    private SmallPredicates() {}

    static void post(Call predicate) {
        List<IntVar> scope = scope(predicate);
        new IntensionPropagator(scope, test(predicate, scope)).post();
    }

    /** The predicate on tuples, which have a value for each variable of the scope. */
    static Predicate<int[]> test(Term predicate, List<IntVar> scope) {
        ToLongFunction<int[]> truth = compile(predicate, scope);
        return tuple -> truth.applyAsLong(tuple) == 1;
    }

    static boolean suits(Call predicate) {
        if (predicate.size() > MOST_NODES) {
            return false;
        }
        List<IntVar> scope = scope(predicate);
        double tuples = scope.stream().mapToDouble(IntVar::getDomainSize).reduce(1, (a, b) -> a * b);
        return !scope.isEmpty()
                && scope.size() <= MOST_VARIABLES
                && tuples <= (scope.size() == 2 ? MOST_PAIRS : MOST_TUPLES)
                && scope.stream().allMatch(x -> x.hasEnumeratedDomain() && x.getDomainSize() <= MOST_TUPLES)
                && nodes(predicate, new ArrayList<>()).stream()
                        .allMatch(node -> node.magnitude() <= XcspLimits.LARGEST_EXACT);
    }

    static List<IntVar> scope(Term term) {
        return nodes(term, new ArrayList<>()).stream()
                .flatMap(node -> node instanceof Var x ? Stream.of(x.variable()) : Stream.empty())
                .distinct()
                .toList();
    }

    private static List<Term> nodes(Term term, List<Term> into) {
        into.add(term);
        if (term instanceof Call node) {
            node.operands().forEach(operand -> nodes(operand, into));
        }
        return into;
    }

    private static ToLongFunction<int[]> compile(Term term, List<IntVar> scope) {
        if (term instanceof Var x) {
            int position = scope.indexOf(x.variable());
            return tuple -> tuple[position];
        }
        if (!(term instanceof Call node) || node.operands().isEmpty()) {
            long value = term instanceof Call empty && empty.op() == Op.AND ? 1 : (long) term.lo();
            return tuple -> value;
        }
        Op op = node.op();
        if (op.isMembership()) {
            return compile(Expressions.asComparisons(node), scope);
        }
        if (node.operands().size() > 2 && (op.isComparison() || op == Op.IFF)) {
            return compile(Expressions.simpler(node), scope);
        }
        List<ToLongFunction<int[]>> operands =
                node.operands().stream().map(operand -> compile(operand, scope)).toList();
        ToLongFunction<int[]> first = operands.get(0);
        return switch (op) {
            case NEG -> tuple -> -first.applyAsLong(tuple);
            case ABS -> tuple -> Math.abs(first.applyAsLong(tuple));
            case NOT -> tuple -> 1 - first.applyAsLong(tuple);
            case SQR -> binary(Op.POW, first, tuple -> 2);
            case IF ->
                tuple -> operands.get(first.applyAsLong(tuple) == 1 ? 1 : 2).applyAsLong(tuple);
            default -> operands.stream().skip(1).reduce(first, (left, right) -> binary(op, left, right));
        };
    }

    private static ToLongFunction<int[]> binary(Op op, ToLongFunction<int[]> left, ToLongFunction<int[]> right) {
        return tuple -> op.apply(left.applyAsLong(tuple), right.applyAsLong(tuple));
    }
}
