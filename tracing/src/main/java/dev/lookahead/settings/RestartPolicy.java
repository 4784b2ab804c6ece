package dev.lookahead.settings;

/** When the search starts again from the root. */
public enum RestartPolicy {
    NONE("No restarts"),
    LUBY("Luby restarts"),
    GEOMETRIC("Geometric restarts"),
    /** Iterated limited discrepancy search: no right branch on any path, then one, and so on. */
    LDS("Limited discrepancy search");

    private final String title;

    RestartPolicy(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Whether it restarts after a number of failures. */
    boolean hasCutoff() {
        return this == LUBY || this == GEOMETRIC;
    }
}
