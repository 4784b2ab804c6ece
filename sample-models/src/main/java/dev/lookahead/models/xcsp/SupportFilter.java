package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.xcsp.Term.Call;
import dev.lookahead.models.xcsp.Term.Range;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Arc consistency for a small predicate, by evaluating it: as strong as a table, with no table to build. */
final class SupportFilter extends Filter {
    private static final int MOST_NODES = 200;
    private static final int MOST_VARIABLES = 4;
    private static final int MOST_TUPLES = 4096;
    private static final int MOST_PAIRS = 100_000;

    private final ToLongFunction<int[]> predicate;
    private final int[] tuple;
    private final int[][] values;
    /** The last support found for each value. It only saves time. */
    private final int[][] @Nullable [] residues;

    private SupportFilter(List<IntVar> scope, Call predicate) {
        super("intension", PropagatorPriority.LINEAR, scope.toArray(IntVar[]::new));
        this.predicate = compile(predicate, scope);
        tuple = new int[scope.size()];
        values = scope.stream().map(x -> x.stream().toArray()).toArray(int[][]::new);
        residues = Stream.of(values).map(domain -> new int[domain.length][]).toArray(int[][][]::new);
    }

    static SupportFilter of(Call predicate) {
        return new SupportFilter(scope(predicate), predicate);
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
                        .allMatch(node -> node.magnitude() <= Capacity.LARGEST_EXACT);
    }

    private static List<IntVar> scope(Term term) {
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

    @Override
    boolean pass() throws ContradictionException {
        for (int i = 0; i < vars.length; i++) {
            int position = i;
            keep(vars[i], value -> isSupported(position, value));
        }
        // A value with no support is in no other value's support, so one pass is enough.
        return false;
    }

    private boolean isSupported(int position, int value) {
        int rank = Arrays.binarySearch(values[position], value);
        int[] residue = residues[position][rank];
        boolean valid = residue != null;
        for (int i = 0; residue != null && valid && i < vars.length; i++) {
            valid = vars[i].contains(residue[i]);
        }
        if (valid) {
            return true;
        }
        tuple[position] = value;
        if (!seek(0, position)) {
            return false;
        }
        residues[position][rank] = tuple.clone();
        return true;
    }

    private boolean seek(int i, int fixed) {
        if (i == vars.length) {
            return predicate.applyAsLong(tuple) == 1;
        }
        if (i == fixed) {
            return seek(i + 1, fixed);
        }
        for (int value = vars[i].getLB(); value <= vars[i].getUB(); value = vars[i].nextValue(value)) {
            tuple[i] = value;
            if (seek(i + 1, fixed)) {
                return true;
            }
        }
        return false;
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
        if (op.isMembership() && node.get(1) instanceof Range range) {
            Term inside = call(Op.LE, num(range.from()), node.get(0), num(range.to()));
            return compile(op == Op.IN ? inside : call(Op.NOT, inside), scope);
        }
        if (op.isMembership() || (node.operands().size() > 2 && (op.isComparison() || op == Op.IFF))) {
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
