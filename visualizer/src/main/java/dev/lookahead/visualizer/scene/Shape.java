package dev.lookahead.visualizer.scene;

import java.util.List;

/** Something to paint, in the coordinates of the screen. */
public sealed interface Shape {
    /** A figure that fills a box. */
    record Figure(Form form, Box box, ShapeStyle paint) implements Shape {}

    /** A straight line. */
    record Line(double x1, double y1, double x2, double y2, ShapeStyle paint) implements Shape {}

    /** Lines end to end, whose dashes run on round the corners. */
    record Polyline(List<Corner> corners, ShapeStyle paint) implements Shape {}

    /** A point of a polyline. */
    record Corner(double x, double y) {}

    /** One line of text, in the box that it was measured to need. It is never markup. */
    record Label(String text, Box box, TextStyle type, Scene.Anchor anchor) implements Shape {}

    /** The outlines that a figure can have. */
    enum Form {
        SQUARE,
        ROUNDED,
        PILL,
        CIRCLE,
        DIAMOND,
        TRIANGLE
    }
}
