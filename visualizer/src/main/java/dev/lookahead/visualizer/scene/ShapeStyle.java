package dev.lookahead.visualizer.scene;

/** How a shape is filled and outlined. */
public record ShapeStyle(ColourRole fill, ColourRole stroke, double width, boolean dashed) {
    public static ShapeStyle solid(ColourRole colourRole) {
        return new ShapeStyle(colourRole, ColourRole.NONE, 0, false);
    }

    public static ShapeStyle outlined(ColourRole fill, ColourRole stroke, double width) {
        return new ShapeStyle(fill, stroke, width, false);
    }

    public static ShapeStyle line(ColourRole colourRole, double width) {
        return outlined(ColourRole.NONE, colourRole, width);
    }

    public ShapeStyle withDashes() {
        return new ShapeStyle(fill, stroke, width, true);
    }
}
