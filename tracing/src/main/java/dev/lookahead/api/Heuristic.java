package dev.lookahead.api;

/** A value heuristic. Later releases may add constants. */
public enum Heuristic {
    /** The smallest value. */
    MIN,
    /** The largest value. */
    MAX,
    /** The lower median. */
    MEDIAN,
    /** A value drawn by the seed. */
    RANDOM,
    /** Bound-Impact Value Selection. */
    BIVS,
    /** BIVS with the restricted fixpoint. */
    BIVS_RF,
    /** Reverse Look-Ahead. */
    RLA,
    /** RLA with the restricted fixpoint. */
    RLA_RF
}
