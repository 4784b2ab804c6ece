package dev.lookahead.models.propagators;

/** What a {@link FunctionPropagator} computes. Division rounds towards zero. */
public enum Operation {
    PRODUCT,
    QUOTIENT,
    REMAINDER,
    POWER;

    /** The value; 0 where there is none, as on a division by zero. */
    public long apply(long a, long b) {
        return switch (this) {
            case PRODUCT -> a * b;
            case QUOTIENT -> b == 0 ? 0 : a / b;
            case REMAINDER -> b == 0 ? 0 : a % b;
            case POWER -> a == 0 && b < 0 ? 0 : (long) Math.pow((double) a, (double) b);
        };
    }

    /** Bounds on the value. */
    public Interval bounds(Interval a, Interval b) {
        return switch (this) {
            case PRODUCT -> a.times(b);
            case QUOTIENT -> a.quotient(b);
            case REMAINDER -> a.remainder(b);
            case POWER -> a.power(b);
        };
    }
}
