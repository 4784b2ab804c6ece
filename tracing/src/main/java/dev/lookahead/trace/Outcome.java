package dev.lookahead.trace;

/** What became of a node. */
public enum Outcome {
    /** A decision was made; it has children. */
    CHOICE,
    /** Its branch failed in propagation. */
    FAILED,
    /** It propagated, but then every window of RLA failed. */
    REFUTED,
    SOLUTION;

    /** Whether Choco counts it as a node, which it does once propagation has succeeded. */
    public boolean isOpened() {
        return this != FAILED;
    }

    public boolean isFailure() {
        return this == FAILED || this == REFUTED;
    }
}
