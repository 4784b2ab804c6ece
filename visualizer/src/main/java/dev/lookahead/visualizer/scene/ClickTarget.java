package dev.lookahead.visualizer.scene;

/** What a click can land on. */
public record ClickTarget(Kind kind, int index) {
    /** What the index counts. */
    public enum Kind {
        NODE,
        LOOK_AHEAD,
        VARIABLE,
        CONSTRAINT,
        GROUP,
        /** The sign that expands or collapses a group, or unfolds the edge above a node. */
        EXPANDER,
        /** The box that adds a group to the active set, or drops it. */
        WHAT_IF,
        DIFFERENCE,
        /** One of the things that a chart plots, such as a study's results. */
        DATUM
    }
}
