package dev.lookahead.api;

/** What came of one look-ahead. Lookahead implements it, and later releases may add methods. */
public interface Outcome {
    /** Whether the fixpoint failed, which proves that no solution lies that way. */
    boolean failed();

    /**
     * The objective's bound after the fixpoint: the lower one, or the upper one when maximising; 0 without an objective.
     * After a failure it is the worst {@code int}.
     */
    int bound();

    /** The bound as a number to minimise, so negated when maximising. After a failure it is {@link Long#MAX_VALUE}. */
    long cost();

    /**
     * The variable of the choice, with the values that the look-ahead left to it.
     *
     * @throws IllegalStateException if the look-ahead failed
     */
    ModelVariable left();

    /**
     * Any variable, with the values that the look-ahead left to it. The first such question may repeat the fixpoint.
     *
     * @throws IllegalStateException if the look-ahead failed
     */
    ModelVariable left(ModelVariable variable);
}
