package dev.lookahead.trace;

/** What became of a node. */
public enum NodeOutcome {
    /** A decision was made; it has children. */
    CHOICE,
    /** Its branch failed in propagation. */
    FAILED,
    /** It propagated, but then every window of RLA failed. */
    REFUTED,
    SOLUTION,
    /** Another solver jumped back over it. */
    SKIPPED,
    /** The node above the trees of a search that restarts. */
    RESTARTS,
    /** Before the search, singleton arc consistency tried a variable's values. Its one child lacks those that failed. */
    PROBED;

    /** Whether Choco counts it as a node, which it does once propagation has succeeded. */
    public boolean isOpened() {
        return this == CHOICE || this == REFUTED || this == SOLUTION;
    }

    public boolean isFailure() {
        return this == FAILED || this == REFUTED;
    }

    public boolean branches() {
        return this == CHOICE || this == RESTARTS || this == PROBED;
    }
}
