package dev.lookahead.settings;

/** The value heuristics that a run can use. */
public enum ValueSelection {
    MIN("Smallest value"),
    MAX("Largest value"),
    MEDIAN("Median value"),
    RANDOM("Random value"),
    GREEDY("Greedy"),
    BIVS("BIVS"),
    BIVS_RF("BIVS+RF"),
    RLA("RLA"),
    RLA_RF("RLA+RF"),
    IMPACT("Least impact"),
    ACTIVITY("Least activity"),
    ANNOTATION("Model's values"),
    LEARNED("Learned");

    private final String title;

    ValueSelection(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean looksAhead() {
        return unrestricted() == BIVS || unrestricted() == RLA;
    }

    /** Whether its look-aheads run the restricted fixpoint. */
    public boolean isRestricted() {
        return unrestricted() != this;
    }

    /** The same heuristic with the full fixpoint. */
    public ValueSelection unrestricted() {
        return switch (this) {
            case BIVS_RF -> BIVS;
            case RLA_RF -> RLA;
            default -> this;
        };
    }
}
