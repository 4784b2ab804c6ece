package dev.lookahead.visualizer.scene.chart;

import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Paint;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import java.util.List;

/** How a series is told from the others: by its marker or its dashes, and by its colour. */
public record Style(Ink ink, Marker marker, boolean dashed) {
    /** For what the others are measured against. */
    public static final Style REFERENCE = new Style(Ink.TEXT, Marker.NONE, true);

    static final double MARKER_SIZE = 9;

    private static final List<Ink> INKS =
            List.of(Ink.BLUE, Ink.AMBER, Ink.GREEN, Ink.RED, Ink.VIOLET, Ink.TEAL, Ink.PINK, Ink.BROWN);

    /** What stands at a point. */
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

    /** The first sixteen differ even in grey. */
    public static Style of(int index) {
        int round = index / INKS.size();
        return new Style(INKS.get((index + round) % INKS.size()), Marker.values()[index % INKS.size()], round % 2 == 1);
    }

    public Style with(Marker other) {
        return new Style(ink, other, dashed);
    }

    Paint line() {
        return new Paint(Ink.NONE, ink, 2, dashed);
    }

    void mark(Scene scene, double x, double y) {
        Paint paint = marker.compareTo(Marker.RING) < 0
                ? Paint.outlined(ink, Ink.PAPER, 0.6)
                : Paint.outlined(Ink.PAPER, ink, 1.6);
        Box box = Box.around(x, y, MARKER_SIZE, MARKER_SIZE);
        switch (marker) {
            case DISC, RING -> scene.figure(Shape.Form.CIRCLE, box, paint);
            case SQUARE, OPEN_SQUARE -> scene.figure(Shape.Form.SQUARE, box.grown(-0.5), paint);
            case TRIANGLE, OPEN_TRIANGLE ->
                scene.figure(Shape.Form.TRIANGLE, Box.around(x, y - 1, MARKER_SIZE + 3, MARKER_SIZE + 1), paint);
            case DIAMOND, OPEN_DIAMOND -> scene.figure(Shape.Form.DIAMOND, box.grown(1.5), paint);
            case CROSS -> {
                scene.line(box.x(), box.y(), box.right(), box.bottom(), Paint.line(ink, 1.8));
                scene.line(box.x(), box.bottom(), box.right(), box.y(), Paint.line(ink, 1.8));
            }
            case NONE -> {}
        }
    }
}
