package dev.lookahead.models.propagators;

import java.util.function.DoubleBinaryOperator;
import org.chocosolver.solver.variables.IntVar;

/** Interval arithmetic on integers, in doubles so that nothing wraps. */
public record Interval(double lo, double hi) {
    /** Far beyond every limit, yet finite when squared, so that no bound becomes NaN. */
    private static final double HUGE = 1e100;

    public Interval {
        lo = Math.max(-HUGE, Math.min(HUGE, lo));
        hi = Math.max(-HUGE, Math.min(HUGE, hi));
    }

    static Interval of(IntVar x) {
        return new Interval(x.getLB(), x.getUB());
    }

    /** The values in both; {@link #isEmpty() empty} if there are none. */
    public Interval intersect(Interval other) {
        return new Interval(Math.max(lo, other.lo), Math.min(hi, other.hi));
    }

    /** The smallest interval that holds both. */
    public Interval hull(Interval other) {
        return new Interval(Math.min(lo, other.lo), Math.max(hi, other.hi));
    }

    public boolean isEmpty() {
        return lo > hi;
    }

    public Interval abs() {
        return new Interval(Math.max(0, Math.max(lo, -hi)), Math.max(-lo, hi));
    }

    public Interval squared() {
        return abs().times(abs());
    }

    Interval times(Interval other) {
        return corners(other, (a, b) -> a * b);
    }

    /** Rounds towards zero. */
    Interval quotient(Interval other) {
        return other.lo > 0 || other.hi < 0
                ? corners(other, (a, b) -> a / b < 0 ? Math.ceil(a / b) : Math.floor(a / b))
                : new Interval(lo >= 0 && other.lo >= 0 ? 0 : -abs().hi, abs().hi);
    }

    /** Has the sign of the dividend. */
    Interval remainder(Interval other) {
        double most = Math.max(0, other.abs().hi - 1);
        return new Interval(Math.max(-most, Math.min(0, lo)), Math.min(most, Math.max(0, hi)));
    }

    Interval power(Interval other) {
        double most = abs().hi <= 1 ? 1 : Math.pow(abs().hi, Math.max(0, other.hi));
        return new Interval(lo >= 0 ? 0 : -most, most);
    }

    private Interval corners(Interval other, DoubleBinaryOperator f) {
        double a = f.applyAsDouble(lo, other.lo);
        double b = f.applyAsDouble(lo, other.hi);
        double c = f.applyAsDouble(hi, other.lo);
        double d = f.applyAsDouble(hi, other.hi);
        return new Interval(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }
}
