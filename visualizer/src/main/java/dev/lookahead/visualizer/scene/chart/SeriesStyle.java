package dev.lookahead.visualizer.scene.chart;

import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import java.util.List;

/** How a series is told from the others: by its marker or its dashes, and by its colour. */
public record SeriesStyle(ColourRole colourRole, Marker marker, boolean dashed, double lineWidth) {
    /** For a reference series, such as the virtual best. */
    public static final SeriesStyle REFERENCE = new SeriesStyle(ColourRole.TEXT, Marker.NONE, true);

    static final double MARKER_SIZE = 9;

    private static final List<ColourRole> INKS = List.of(
            ColourRole.BLUE,
            ColourRole.AMBER,
            ColourRole.GREEN,
            ColourRole.RED,
            ColourRole.VIOLET,
            ColourRole.TEAL,
            ColourRole.PINK,
            ColourRole.BROWN);

    /** The symbol at each data point. */
    public enum Marker {
        DISC,
        SQUARE,
        TRIANGLE,
        DIAMOND,
        RING,
        OPEN_SQUARE,
        OPEN_TRIANGLE,
        OPEN_DIAMOND,
        CROSS,
        NONE
    }

    public SeriesStyle(ColourRole colourRole, Marker marker, boolean dashed) {
        this(colourRole, marker, dashed, 2);
    }

    /** The first sixteen differ even in grey. */
    public static SeriesStyle of(int index) {
        int round = index / INKS.size();
        return new SeriesStyle(
                INKS.get((index + round) % INKS.size()), Marker.values()[index % INKS.size()], round % 2 == 1);
    }

    public SeriesStyle with(Marker other) {
        return new SeriesStyle(colourRole, other, dashed, lineWidth);
    }

    /** For one of many runs behind a median. */
    public SeriesStyle hairline() {
        return new SeriesStyle(colourRole, Marker.NONE, dashed, 0.5);
    }

    ShapeStyle line() {
        return new ShapeStyle(ColourRole.NONE, colourRole, lineWidth, dashed);
    }

    void mark(Scene scene, double x, double y) {
        ShapeStyle paint = marker.compareTo(Marker.RING) < 0
                ? ShapeStyle.outlined(colourRole, ColourRole.PAPER, 0.6)
                : ShapeStyle.outlined(ColourRole.PAPER, colourRole, 1.6);
        Box box = Box.around(x, y, MARKER_SIZE, MARKER_SIZE);
        switch (marker) {
            case DISC, RING -> scene.figure(Shape.Form.CIRCLE, box, paint);
            case SQUARE, OPEN_SQUARE -> scene.figure(Shape.Form.SQUARE, box.grown(-0.5), paint);
            case TRIANGLE, OPEN_TRIANGLE ->
                scene.figure(Shape.Form.TRIANGLE, Box.around(x, y - 1, MARKER_SIZE + 3, MARKER_SIZE + 1), paint);
            case DIAMOND, OPEN_DIAMOND -> scene.figure(Shape.Form.DIAMOND, box.grown(1.5), paint);
            case CROSS -> {
                scene.line(box.x(), box.y(), box.right(), box.bottom(), ShapeStyle.line(colourRole, 1.8));
                scene.line(box.x(), box.bottom(), box.right(), box.y(), ShapeStyle.line(colourRole, 1.8));
            }
            case NONE -> {}
        }
    }
}
