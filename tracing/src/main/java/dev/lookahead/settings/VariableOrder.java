package dev.lookahead.settings;

/** The variable heuristics that a run can use. */
public enum VariableOrder {
    DOM_WDEG("dom/wdeg", "weight per value"),
    INPUT("Input order", ""),
    DOM("Smallest domain", "values left"),
    RANDOM("Random order", ""),
    CACD("CACD", "weight per value"),
    CHS("CHS", "conflict history per value"),
    FRBA("FRBA", "failure rate per value"),
    PICK("pick/dom", "picks per value"),
    ACTIVITY("Activity", "activity per value"),
    IMPACT("Impact", "search space left"),
    ANNOTATION("Model's order", "");

    private final String title;
    private final String scoreName;

    VariableOrder(String title, String scoreName) {
        this.title = title;
        this.scoreName = scoreName;
    }

    public String title() {
        return title;
    }

    /** What its scores measure; empty if it has none. */
    public String scoreName() {
        return scoreName;
    }

    public boolean prefersLowScores() {
        return this == DOM || this == IMPACT;
    }

    /** Last conflict goes with the heuristics that learn from the search, unless the user says otherwise. */
    public boolean usuallyHasLastConflict() {
        return this != INPUT && this != DOM && this != RANDOM && this != ANNOTATION;
    }
}
