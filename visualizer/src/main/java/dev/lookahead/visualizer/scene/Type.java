package dev.lookahead.visualizer.scene;

/** How text is set. */
public record Type(int size, boolean bold, Ink ink) {
    public static final Type PLAIN = new Type(Theme.TYPE, false, Ink.TEXT);
    public static final Type QUIET = new Type(Theme.TYPE, false, Ink.QUIET_TEXT);
    public static final Type SMALL = new Type(Theme.SMALL_TYPE, false, Ink.QUIET_TEXT);

    public Type in(Ink other) {
        return new Type(size, bold, other);
    }

    public Type bold(boolean other) {
        return new Type(size, other, ink);
    }

    public double lineHeight() {
        return 1.25 * size;
    }
}
