package dev.lookahead.models.xcsp;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Interval arithmetic. */
record Bounds(double lo, double hi) {
    /** Far beyond every limit, yet finite when squared, so that no bound becomes NaN. */
    private static final double HUGE = 1e100;

    Bounds {
        lo = Math.max(-HUGE, Math.min(HUGE, lo));
        hi = Math.max(-HUGE, Math.min(HUGE, hi));
    }

    static Bounds of(Op op, List<Term> operands) {
        if (op.isBoolean() || operands.isEmpty()) {
            return new Bounds(0, op.isBoolean() ? 1 : 0);
        }
        Bounds result = of(operands.get(op == Op.IF ? 1 : 0));
        for (int i = 1; i < operands.size(); i++) {
            result = result.exact().with(op, of(operands.get(i)).exact());
        }
        return switch (op) {
            case NEG -> new Bounds(-result.hi, -result.lo);
            case ABS -> result.abs();
            case SQR -> result.abs().with(Op.MUL, result.abs());
            default -> result;
        };
    }

    private static Bounds of(Term term) {
        return new Bounds(term.lo(), term.hi());
    }

    /** A rounded bound could cancel against another, and make a wrong one of a small size. */
    private Bounds exact() {
        Capacity.exact(abs().hi);
        return this;
    }

    private Bounds abs() {
        return new Bounds(Math.max(0, Math.max(lo, -hi)), Math.max(-lo, hi));
    }

    private Bounds with(Op op, Bounds other) {
        return switch (op) {
            case ADD -> new Bounds(lo + other.lo, hi + other.hi);
            case SUB -> new Bounds(lo - other.hi, hi - other.lo);
            case MUL -> corners(other, (a, b) -> a * b);
            case DIV ->
                other.lo > 0 || other.hi < 0
                        ? corners(other, (a, b) -> a / b < 0 ? Math.ceil(a / b) : Math.floor(a / b))
                        : new Bounds(lo >= 0 && other.lo >= 0 ? 0 : -abs().hi, abs().hi);
            case MOD -> {
                double most = Math.max(0, other.abs().hi - 1);
                yield new Bounds(Math.max(-most, Math.min(0, lo)), Math.min(most, Math.max(0, hi)));
            }
            case POW -> {
                double most = abs().hi <= 1 ? 1 : Math.pow(abs().hi, Math.max(0, other.hi));
                yield new Bounds(lo >= 0 ? 0 : -most, most);
            }
            case DIST -> with(Op.SUB, other).abs();
            case MIN -> new Bounds(Math.min(lo, other.lo), Math.min(hi, other.hi));
            case MAX -> new Bounds(Math.max(lo, other.lo), Math.max(hi, other.hi));
            default -> new Bounds(Math.min(lo, other.lo), Math.max(hi, other.hi));
        };
    }

    private Bounds corners(Bounds other, DoubleBinaryOperator f) {
        double a = f.applyAsDouble(lo, other.lo);
        double b = f.applyAsDouble(lo, other.hi);
        double c = f.applyAsDouble(hi, other.lo);
        double d = f.applyAsDouble(hi, other.hi);
        return new Bounds(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }
}
