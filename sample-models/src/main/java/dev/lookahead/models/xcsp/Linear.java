package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.propagators.SumPropagator;
import dev.lookahead.models.xcsp.Term.Call;
import dev.lookahead.search.ProblemBuilder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/** A weighted sum of variables and a constant, compared with zero. */
final class Linear {

    private final Map<IntVar, Long> weights = new LinkedHashMap<>();
    private final Function<Term, IntVar> naming;
    private long constant;
    private double magnitude;

    /** {@code naming} gives a variable for each part of the term that is not linear. */
    Linear(Term term, Function<Term, IntVar> naming) {
        this.naming = naming;
        add(term, 1);
        weights.values().removeIf(weight -> weight == 0);
    }

    /** Whether a term is linear in the variables that it mentions. */
    static boolean isLinear(Term term) {
        return !(term instanceof Call node)
                || (isSum(node) && node.operands().stream().allMatch(Linear::isLinear));
    }

    static boolean isSum(Call node) {
        return switch (node.op()) {
            case ADD, SUB, NEG, NOT -> true;
            case MUL ->
                node.operands().stream().filter(factor -> !isConstant(factor)).count() <= 1;
            default -> false;
        };
    }

    private static boolean isConstant(Term term) {
        return term.lo() == term.hi();
    }

    private void add(Term term, double weight) {
        if (weight == 0) {
            return;
        }
        if (isConstant(term)) {
            grow(weight * term.lo());
            constant += (long) (weight * term.lo());
        } else if (term instanceof Call node && isSum(node)) {
            addSum(node, weight);
        } else {
            grow(weight * term.magnitude());
            weights.merge(naming.apply(term), (long) weight, Long::sum);
        }
    }

    private void addSum(Call node, double weight) {
        switch (node.op()) {
            case ADD -> node.operands().forEach(operand -> add(operand, weight));
            case NEG -> add(node.get(0), -weight);
            case SUB, NOT -> {
                add(node.op() == Op.NOT ? num(1) : node.get(0), weight);
                add(node.get(node.operands().size() - 1), -weight);
            }
            default -> {
                double factor = weight;
                Term scaled = num(1);
                for (Term operand : node.operands()) {
                    if (isConstant(operand)) {
                        factor *= operand.lo();
                    } else {
                        scaled = operand;
                    }
                }
                add(scaled, factor);
            }
        }
    }

    private void grow(double amount) {
        magnitude += Math.abs(amount);
        XcspLimits.exact(magnitude);
    }

    /** Whether Choco's arithmetic in {@code int} could wrap; it subtracts one bound of the sum from the other. */
    boolean isWide() {
        return magnitude > ProblemBuilder.LARGEST_VALUE;
    }

    /** A {@link #isWide() wide} sum can be posted only as an inequality. */
    void post(Model model, Op op) {
        if (weights.isEmpty()) {
            (op.holds(constant, 0) ? model.trueConstraint() : model.falseConstraint()).post();
        } else if (isWide()) {
            onBounds(op, model.boolVar(true));
        } else {
            constraint(model, op).post();
        }
    }

    BoolVar truth(Model model, Op op) {
        if (weights.isEmpty()) {
            return model.boolVar(op.holds(constant, 0));
        }
        BoolVar truth = model.boolVar();
        IntVar[] x = variables();
        long[] a = coefficients();
        if (isWide()) {
            onBounds(op, truth);
        } else if (x.length == 1 && Math.abs(a[0]) == 1) {
            int k = (int) (-constant * a[0]);
            switch (a[0] == 1 ? op : op.mirrored()) {
                case EQ -> model.reifyXeqC(x[0], k, truth);
                case NE -> model.reifyXneC(x[0], k, truth);
                case LT -> model.reifyXltC(x[0], k, truth);
                case LE -> model.reifyXltC(x[0], k + 1, truth);
                case GT -> model.reifyXgtC(x[0], k, truth);
                default -> model.reifyXgtC(x[0], k - 1, truth);
            }
        } else if (op != Op.EQ && op != Op.NE) {
            onBounds(op, truth);
        } else {
            constraint(model, op).reifyWith(truth);
        }
        return truth;
    }

    private void onBounds(Op op, BoolVar truth) {
        long sign = op == Op.LE || op == Op.LT ? 1 : -1;
        long most = -sign * constant - (op == Op.LT || op == Op.GT ? 1 : 0);
        new SumPropagator(
                        variables(),
                        LongStream.of(coefficients()).map(a -> sign * a).toArray(),
                        most,
                        truth)
                .post();
    }

    private Constraint constraint(Model model, Op op) {
        String symbol =
                switch (op) {
                    case LT -> "<";
                    case LE -> "<=";
                    case GE -> ">=";
                    case GT -> ">";
                    case NE -> "!=";
                    default -> "=";
                };
        int[] coefficients =
                LongStream.of(coefficients()).mapToInt(Math::toIntExact).toArray();
        // Choco would split a long sum, with a bit for each value of each partial sum.
        return model.scalar(variables(), coefficients, symbol, (int) -constant, Integer.MAX_VALUE);
    }

    private IntVar[] variables() {
        return weights.keySet().toArray(IntVar[]::new);
    }

    private long[] coefficients() {
        return weights.values().stream().mapToLong(Long::longValue).toArray();
    }
}
