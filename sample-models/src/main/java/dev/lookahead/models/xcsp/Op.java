package dev.lookahead.models.xcsp;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.input.WordReader;
import dev.lookahead.models.propagators.Interval;
import dev.lookahead.models.propagators.Operation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The operators of XCSP3-core: their arities, their values and their bounds. */
enum Op {
    NEG(1, 1),
    ABS(1, 1),
    SQR(1, 1),
    ADD(1, Integer.MAX_VALUE),
    SUB(2, 2),
    MUL(1, Integer.MAX_VALUE),
    DIV(2, 2),
    MOD(2, 2),
    POW(2, 2),
    DIST(2, 2),
    MIN(1, Integer.MAX_VALUE),
    MAX(1, Integer.MAX_VALUE),
    IF(3, 3),
    SET(0, Integer.MAX_VALUE),
    LT(2, Integer.MAX_VALUE),
    LE(2, Integer.MAX_VALUE),
    GE(2, Integer.MAX_VALUE),
    GT(2, Integer.MAX_VALUE),
    NE(2, Integer.MAX_VALUE),
    EQ(2, Integer.MAX_VALUE),
    IN(2, 2),
    NOTIN(2, 2),
    NOT(1, 1),
    AND(1, Integer.MAX_VALUE),
    OR(1, Integer.MAX_VALUE),
    XOR(1, Integer.MAX_VALUE),
    IFF(2, Integer.MAX_VALUE),
    IMP(2, 2);

    private static final Map<String, Op> BY_NAME =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(Op::toString, op -> op));
    private static final Set<Op> COMPARISONS = Set.of(LT, LE, GE, GT, NE, EQ);
    private static final Set<Op> CONNECTIVES = Set.of(NOT, AND, OR, XOR, IFF, IMP);

    private final int fewest;
    private final int most;

    Op(int fewest, int most) {
        this.fewest = fewest;
        this.most = most;
    }

    static Op named(String name) {
        Op op = BY_NAME.get(name.toLowerCase(Locale.ROOT));
        if (op == null) {
            throw Refusal.unsupported("the operator " + WordReader.quote(name));
        }
        return op;
    }

    boolean takes(int operands) {
        return fewest <= operands && operands <= most;
    }

    boolean isComparison() {
        return COMPARISONS.contains(this);
    }

    boolean isMembership() {
        return this == IN || this == NOTIN;
    }

    boolean isConnective() {
        return CONNECTIVES.contains(this);
    }

    boolean isBoolean() {
        return isComparison() || isMembership() || isConnective();
    }

    /** The value for two operands; where {@link Definedness} says that there is none, 0. */
    long apply(long a, long b) {
        return switch (this) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL, DIV, MOD, POW -> operation().apply(a, b);
            case DIST -> Math.abs(a - b);
            case MIN, AND -> Math.min(a, b);
            case MAX, OR -> Math.max(a, b);
            case XOR -> a ^ b;
            default -> holds(a, b) ? 1 : 0;
        };
    }

    Operation operation() {
        return switch (this) {
            case MUL -> Operation.PRODUCT;
            case DIV -> Operation.QUOTIENT;
            case MOD -> Operation.REMAINDER;
            case POW -> Operation.POWER;
            default -> throw new IllegalStateException(name());
        };
    }

    Interval bounds(List<Term> operands) {
        return over(
                isBoolean() ? List.of() : operands.stream().map(Term::interval).toList());
    }

    /** Bounds on the value, from those on the operands. */
    Interval over(List<Interval> operands) {
        if (isBoolean() || operands.isEmpty()) {
            return new Interval(0, isBoolean() ? 1 : 0);
        }
        Interval result = operands.get(this == IF ? 1 : 0);
        for (int i = 1; i < operands.size(); i++) {
            result = bounds(withoutInexactBounds(result), withoutInexactBounds(operands.get(i)));
        }
        return switch (this) {
            case NEG -> new Interval(-result.hi(), -result.lo());
            case ABS -> result.abs();
            case SQR -> result.squared();
            default -> result;
        };
    }

    private Interval bounds(Interval a, Interval b) {
        return switch (this) {
            case ADD -> new Interval(a.lo() + b.lo(), a.hi() + b.hi());
            case SUB -> new Interval(a.lo() - b.hi(), a.hi() - b.lo());
            case MUL, DIV, MOD, POW -> operation().bounds(a, b);
            case DIST -> SUB.bounds(a, b).abs();
            case MIN -> new Interval(Math.min(a.lo(), b.lo()), Math.min(a.hi(), b.hi()));
            case MAX -> new Interval(Math.max(a.lo(), b.lo()), Math.max(a.hi(), b.hi()));
            default -> a.hull(b);
        };
    }

    /**
     * Makes a bound infinite if a double cannot hold it exactly: two rounded bounds could cancel to a small, wrong one.
     */
    static Interval withoutInexactBounds(Interval operand) {
        double exact = XcspLimits.LARGEST_EXACT;
        // Adding zero turns -0.0 into 0.0, which a record takes for another number.
        return new Interval(
                operand.lo() < -exact ? Double.NEGATIVE_INFINITY : Math.min(operand.lo(), exact) + 0.0,
                operand.hi() > exact ? Double.POSITIVE_INFINITY : Math.max(operand.hi(), -exact) + 0.0);
    }

    boolean holds(long a, long b) {
        return switch (this) {
            case LT -> a < b;
            case LE, IMP -> a <= b;
            case GE -> a >= b;
            case GT -> a > b;
            case NE -> a != b;
            case EQ, IFF -> a == b;
            default -> throw new IllegalStateException(name());
        };
    }

    /** The comparison that holds of (b, a) when this one holds of (a, b). */
    Op mirrored() {
        return switch (this) {
            case LT -> GT;
            case LE -> GE;
            case GE -> LE;
            case GT -> LT;
            default -> this;
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
