package dev.lookahead.visualizer.scene;

/** What a colour means. A {@link Theme} says what it is. */
public enum ColourRole {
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
    /** As strong as the series, to stand beside one. */
    AMBER_FILL,
    /** What the audit found. */
    VIOLET,
    VIOLET_TINT,
    /** Further colours for a chart's lines. */
    TEAL,
    PINK,
    BROWN,
    HEAT_LOW,
    HEAT_MIDDLE,
    HEAT_HIGH,
    /** For jobs, colours and items. Text can be read on each, and none is near amber, which marks what is tried. */
    SERIES_1,
    SERIES_2,
    SERIES_3,
    SERIES_4,
    SERIES_5,
    SERIES_6,
    SERIES_7,
    SERIES_8;

    private static final int SERIES = 8;

    public static ColourRole series(int index) {
        return valueOf("SERIES_" + (1 + Math.floorMod(index, SERIES)));
    }
}
