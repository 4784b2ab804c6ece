package dev.lookahead.settings;

/** Which objective values the search tries next, once it has a solution. The names assume minimisation. */
public enum Optimizer {
    /** Anything better. */
    DECREASING,
    /** The objective's lowest value, then the next. */
    INCREASING,
    /** The better half of what is left. */
    DICHOTOMIC
}
