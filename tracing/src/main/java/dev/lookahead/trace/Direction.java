package dev.lookahead.trace;

import dev.lookahead.settings.Goal;

/** What the model asks of its objective. */
public enum Direction {
    MINIMIZE,
    MAXIMIZE,
    SATISFY;

    /** The optimistic end of an objective range: what this project calls the bound. */
    public int bound(int low, int high) {
        return this == MAXIMIZE ? high : low;
    }

    public Goal goal() {
        return this == SATISFY ? Goal.SATISFACTION : Goal.OPTIMISATION;
    }

    public boolean isBetter(int value, int than) {
        return this == MAXIMIZE ? value > than : value < than;
    }
}
