package dev.lookahead.visualizer.scene;

/** A text's size, weight and colour, and whether all its characters have one width. */
public record TextStyle(int size, boolean bold, ColourRole colourRole, boolean monospaced) {
    public static final TextStyle PLAIN = new TextStyle(Theme.TYPE, false, ColourRole.TEXT);
    public static final TextStyle QUIET = new TextStyle(Theme.TYPE, false, ColourRole.QUIET_TEXT);
    public static final TextStyle SMALL = new TextStyle(Theme.SMALL_TYPE, false, ColourRole.QUIET_TEXT);

    public TextStyle(int size, boolean bold, ColourRole colourRole) {
        this(size, bold, colourRole, false);
    }

    public TextStyle in(ColourRole other) {
        return new TextStyle(size, bold, other, monospaced);
    }

    public TextStyle bold(boolean other) {
        return new TextStyle(size, other, colourRole, monospaced);
    }

    public double lineHeight() {
        return 1.25 * size;
    }
}
