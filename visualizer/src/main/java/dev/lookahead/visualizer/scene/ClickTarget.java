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
        DIFFERENCE,
        /** One of the things that a chart plots, such as a study's results. */
        DATUM
    }
}
