package dev.lookahead.trace.inspection;

/** Answers questions about one trace in a second model. It may be slow, and serves one thread at a time. */
public interface Inspector {
    int NO_LOOK_AHEAD = -1;

    /** Recomputes a node and, unless {@link #NO_LOOK_AHEAD}, one of its look-aheads. */
    Inspection inspect(int node, int lookAhead);
}
