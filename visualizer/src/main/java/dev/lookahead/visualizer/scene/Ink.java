package dev.lookahead.visualizer.scene;

/** What a colour means. A {@link Theme} says what it is. */
public enum Ink {
    NONE,
    PAPER,
    PANEL,
    RULE,
    TEXT,
    QUIET_TEXT,
    EDGE,
    FAINT,
    /** Gist's blue: a choice node; and an active constraint. */
    BLUE,
    BLUE_TINT,
    /** Gist's red: a failure. */
    RED,
    RED_TINT,
    /** Gist's green: a solution; and the objective. */
    GREEN,
    GREEN_TINT,
    /** Where the position is. */
    AMBER,
    AMBER_TINT,
    /** What the audit found. */
    VIOLET,
    VIOLET_TINT,
    HEAT_LOW,
    HEAT_MIDDLE,
    HEAT_HIGH
}
