package dev.lookahead.visualizer.scene;

/** How a shape is filled and outlined. */
public record Paint(Ink fill, Ink stroke, double width, boolean dashed) {
    public static Paint solid(Ink ink) {
        return new Paint(ink, Ink.NONE, 0, false);
    }

    public static Paint outlined(Ink fill, Ink stroke, double width) {
        return new Paint(fill, stroke, width, false);
    }

    public static Paint line(Ink ink, double width) {
        return outlined(Ink.NONE, ink, width);
    }

    public Paint withDashes() {
        return new Paint(fill, stroke, width, true);
    }
}
