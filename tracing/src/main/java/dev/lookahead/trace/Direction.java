package dev.lookahead.trace;

import dev.lookahead.settings.ProblemKind;

/** What the model asks of its objective. */
public enum Direction {
    MINIMIZE,
    MAXIMIZE,
    SATISFY;

    /** The optimistic end of an objective range: what this project calls the bound. */
    public int bound(int low, int high) {
        return this == MAXIMIZE ? high : low;
    }

    public ProblemKind goal() {
        return this == SATISFY ? ProblemKind.SATISFACTION : ProblemKind.OPTIMISATION;
    }

    public boolean isBetter(int value, int than) {
        return this == MAXIMIZE ? value > than : value < than;
    }
}
