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
    /** Singleton arc consistency tested a variable's values, before the search. Its one child lacks those that failed. */
    PROBED;

    /** Whether Choco counts it as a node, which it does once propagation has succeeded. */
    public boolean isOpened() {
        return this == CHOICE || this == REFUTED || this == SOLUTION;
    }

    public boolean isFailure() {
        return this == FAILED || this == REFUTED;
    }

    /** Whether it narrows a domain without splitting it, so that such nodes form a chain. */
    public boolean hasOneChild() {
        return this == PROBED;
    }

    /** Whether it has a {@link Choice}, if the model is known. */
    public boolean hasChoice() {
        return this == CHOICE || this == REFUTED || this == PROBED;
    }

    /** Whether it has children. */
    public boolean branches() {
        return this == CHOICE || this == RESTARTS || this == PROBED;
    }
}
