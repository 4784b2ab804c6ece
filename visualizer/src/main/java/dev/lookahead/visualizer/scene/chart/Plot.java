package dev.lookahead.visualizer.scene.chart;

import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import java.util.ArrayList;
import java.util.List;

/** The area within a chart's axes, and the series in it. */
record Plot(Box area, Axis across, Axis up) {
    private static final double MARKERS_APART = 110;
    private static final double REACH = 7;

    double x(double value) {
        return area.x() + area.width() * across.share(value);
    }

    double y(double value) {
        return area.bottom() - area.height() * up.share(value);
    }

    /** Where x equals y. */
    void drawDiagonal(Scene scene) {
        double from = Math.max(across.low(), up.low());
        double to = Math.min(across.high(), up.high());
        scene.line(
                x(from),
                y(from),
                x(to),
                y(to),
                ShapeStyle.line(ColourRole.QUIET_TEXT, 1.2).withDashes());
    }

    void draw(Scene scene, List<Series> all) {
        List<List<Shape.Corner>> courses = all.stream().map(this::course).toList();
        for (int i = 0; i < all.size(); i++) {
            scene.polyline(courses.get(i), all.get(i).style().line());
        }
        long lines =
                all.stream().filter(series -> series.join() != Series.Join.NONE).count();
        for (int i = 0; i < all.size(); i++) {
            Series series = all.get(i);
            if (series.join() == Series.Join.NONE) {
                series.data().forEach(datum -> series.style().mark(scene, x(datum.x()), y(datum.y())));
            } else {
                markAlong(scene, courses.get(i), series.style(), (i % lines + 0.5) / lines);
            }
            for (Series.Datum datum : series.data()) {
                ClickTarget target = datum.target();
                if (target != null) {
                    scene.hotspot(
                            Box.around(x(datum.x()), y(datum.y()), 2 * REACH, 2 * REACH), target, datum.tooltip());
                }
            }
        }
    }

    /** The corners of a series' line. Points within a pixel of the last are left out, so a long series costs no more. */
    private List<Shape.Corner> course(Series series) {
        List<Shape.Corner> corners = new ArrayList<>();
        if (series.join() == Series.Join.NONE || series.data().isEmpty()) {
            return corners;
        }
        boolean steps = series.join() == Series.Join.STEPS;
        double level = y(series.data().get(0).y());
        for (Series.Datum datum : series.data()) {
            double x = x(datum.x());
            if (steps) {
                extend(corners, x, level);
            }
            level = y(datum.y());
            extend(corners, x, level);
        }
        corners.add(new Shape.Corner(
                steps
                        ? area.right()
                        : x(series.data().get(series.data().size() - 1).x()),
                level));
        return corners;
    }

    private static void extend(List<Shape.Corner> corners, double x, double y) {
        Shape.Corner last = corners.isEmpty() ? null : corners.get(corners.size() - 1);
        if (last == null || Math.abs(last.x() - x) >= 1 || Math.abs(last.y() - y) >= 1) {
            corners.add(new Shape.Corner(x, y));
        }
    }

    /** Each series has a phase of its own, so that lines which coincide still show all their markers. */
    private static void markAlong(Scene scene, List<Shape.Corner> course, SeriesStyle style, double phase) {
        if (course.isEmpty()) {
            return;
        }
        Shape.Corner first = course.get(0);
        double next = first.x() + phase * MARKERS_APART;
        if (next >= course.get(course.size() - 1).x()) {
            style.mark(scene, first.x(), first.y());
        }
        for (int i = 1; i < course.size(); i++) {
            Shape.Corner from = course.get(i - 1);
            Shape.Corner to = course.get(i);
            for (; next < to.x(); next += MARKERS_APART) {
                style.mark(scene, next, from.y() + (to.y() - from.y()) * (next - from.x()) / (to.x() - from.x()));
            }
        }
    }
}
