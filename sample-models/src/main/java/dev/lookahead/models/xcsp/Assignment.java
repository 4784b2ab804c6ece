package dev.lookahead.models.xcsp;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import dev.lookahead.models.xcsp.Term.Call;
import dev.lookahead.models.xcsp.Term.Range;
import dev.lookahead.models.xcsp.Term.Var;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;

/** A value for each variable, and so for each term, in integers of any size. */
final class Assignment {
    /** A larger power is truncated. No solution has one, since the reader refuses a file in which that could happen. */
    private static final int MOST_BITS = 100_000;

    /** A division by zero. */
    static final class Undefined extends RuntimeException {
        private static final long serialVersionUID = 1;

        Undefined() {
            super(null, null, false, false);
        }
    }

    /** A variable has no value, or one outside its domain. */
    static final class BadValue extends RuntimeException {
        private static final long serialVersionUID = 1;

        BadValue(String cause) {
            super(cause);
        }
    }

    private final Variables variables;
    private final Map<String, String> spelled;
    private final Map<IntVar, BigInteger> known = new HashMap<>();

    Assignment(Variables variables, Map<String, String> spelled) {
        this.variables = variables;
        this.spelled = spelled;
    }

    List<BigInteger> of(List<Term> terms) {
        List<BigInteger> values = new ArrayList<>(terms.size());
        for (Term term : terms) {
            values.add(of(term));
        }
        return values;
    }

    BigInteger of(Term term) {
        if (term instanceof Var x) {
            return known.computeIfAbsent(x.variable(), unused -> lookUp(x));
        }
        if (!(term instanceof Call node)) {
            return BigInteger.valueOf((long) term.lo());
        }
        if (node.op() == Op.IF) {
            return of(node.get(holds(node.get(0)) ? 1 : 2));
        }
        if (!node.op().isBoolean()) {
            return compute(node.op(), of(node.operands()));
        }
        try {
            boolean truth = node.op().isMembership()
                    ? meets(of(node.get(0)), new Condition(node.op(), node.get(1)))
                    : decide(node.op(), of(node.operands()));
            return truth ? ONE : ZERO;
        } catch (Undefined e) {
            return ZERO;
        }
    }

    boolean holds(Term predicate) {
        return of(predicate).equals(ONE);
    }

    boolean meets(BigInteger value, Condition condition) {
        if (!condition.op().isMembership()) {
            return compares(condition.op(), value.compareTo(of(condition.operand())));
        }
        boolean inside = condition.operand() instanceof Range range
                ? value.compareTo(BigInteger.valueOf(range.from())) >= 0
                        && value.compareTo(BigInteger.valueOf(range.to())) <= 0
                : of(((Call) condition.operand()).operands()).contains(value);
        return inside == (condition.op() == Op.IN);
    }

    /** {@code order} is as {@code compareTo} gives it. */
    static boolean compares(Op op, int order) {
        return switch (op) {
            case LT -> order < 0;
            case LE -> order <= 0;
            case GE -> order >= 0;
            case GT -> order > 0;
            case NE -> order != 0;
            default -> order == 0;
        };
    }

    private BigInteger lookUp(Var x) {
        String name = x.variable().getName();
        String text = spelled.get(name);
        if (text == null) {
            throw new BadValue(name + " has no value");
        }
        long value = x.symbolic()
                ? variables.code(text)
                : text.matches("-?\\d{1,18}") ? Long.parseLong(text) : Long.MAX_VALUE;
        if (variables.domain(x).stream().noneMatch(range -> range.from() <= value && value <= range.to())) {
            throw new BadValue(name + " = " + text + " is outside its domain");
        }
        return BigInteger.valueOf(value);
    }

    private static boolean decide(Op op, List<BigInteger> values) {
        return switch (op) {
            case NOT -> values.get(0).equals(ZERO);
            case AND -> !values.contains(ZERO);
            case OR -> values.contains(ONE);
            case XOR -> values.stream().filter(ONE::equals).count() % 2 == 1;
            case IMP -> values.get(0).equals(ZERO) || values.get(1).equals(ONE);
            case IFF -> Set.copyOf(values).size() == 1;
            case NE -> Set.copyOf(values).size() == values.size();
            default ->
                IntStream.range(1, values.size())
                        .allMatch(i -> compares(op, values.get(i - 1).compareTo(values.get(i))));
        };
    }

    private static BigInteger compute(Op op, List<BigInteger> values) {
        BigInteger a = values.get(0);
        BigInteger b = values.get(values.size() - 1);
        if ((op == Op.DIV || op == Op.MOD) && b.signum() == 0) {
            throw new Undefined();
        }
        return switch (op) {
            case NEG -> a.negate();
            case ABS -> a.abs();
            case SQR -> a.multiply(a);
            case ADD -> values.stream().reduce(ZERO, BigInteger::add);
            case SUB -> a.subtract(b);
            case MUL -> values.stream().reduce(ONE, BigInteger::multiply);
            case DIV -> a.divide(b);
            case MOD -> a.remainder(b);
            case POW -> power(a, b);
            case DIST -> a.subtract(b).abs();
            case MIN -> values.stream().reduce(a, BigInteger::min);
            case MAX -> values.stream().reduce(a, BigInteger::max);
            default -> throw new IllegalStateException(op.name());
        };
    }

    private static BigInteger power(BigInteger base, BigInteger exponent) {
        if (exponent.signum() < 0) {
            if (base.signum() == 0) {
                throw new Undefined();
            }
            return ONE.divide(power(base, exponent.negate()));
        }
        int most = 2 * (1 + MOST_BITS / (2 + 2 * base.bitLength())) + (exponent.testBit(0) ? 1 : 0);
        return base.pow(exponent.min(BigInteger.valueOf(most)).intValue());
    }
}
