package dev.lookahead.trace;

/** The variable heuristics that a run can use. */
public enum VariableOrder {
    DOM_WDEG("dom/wdeg"),
    INPUT("Input order");

    private final String title;

    VariableOrder(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
