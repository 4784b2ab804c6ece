package dev.lookahead.visualizer.scene.chart;

import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.List;

/**
 * Series on two axes, under a title and above their key. It fills whatever frame it is given.
 *
 * @param diagonal whether to draw where x equals y; the area is then square
 */
public record Chart(String title, Axis across, Axis up, List<Series> series, boolean diagonal) implements Diagram {
    private static final TextStyle TITLE = new TextStyle(15, true, ColourRole.TEXT);
    private static final ShapeStyle GRID = ShapeStyle.line(ColourRole.FAINT, 1);
    private static final ShapeStyle AXIS = ShapeStyle.line(ColourRole.EDGE, 1);
    private static final double PAD = 16;
    private static final double LINE = 22;
    private static final double TICK = 5;
    private static final double ROWS_APART = 42;
    private static final double COLUMNS_APART = 50;
    private static final double SMALLEST = 40;

    /** In a frame lower than this, the title and padding are left out. */
    private static final double LOWEST_WITH_TITLE = 225;

    public Chart(String title, Axis across, Axis up, List<Series> series) {
        this(title, across, up, series, false);
    }

    public Chart withDiagonal() {
        return new Chart(title, across, up, series, true);
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        draw(scene, scene.frame());
    }

    /** Draws in a part of a scene. */
    public void draw(Scene scene, Box frame) {
        boolean titled = frame.height() >= LOWEST_WITH_TITLE;
        Box room = frame.grown(titled ? -PAD : -PAD / 2);
        ChartKey key = new ChartKey(series);
        // The key's height decides the area's, so it is first drawn only to be measured.
        double keyHeight =
                key.draw(new Scene(0, 0, scene::width), new Box(room.x(), 0, room.width(), room.height() / 4));
        double top = room.y() + (titled ? 2 * LINE + Theme.MARGIN : LINE + Theme.GAP);
        double height = room.bottom() - keyHeight - 2 * LINE - Theme.MARGIN - top;
        double left = room.x()
                + 2 * TICK
                + Math.max(
                        widest(scene, up.ticks(rows(height))),
                        widest(scene, up.ticks(rows(Math.min(height, room.width())))));
        double width = room.right() - Theme.MARGIN - left;
        if (Math.min(width, height) < SMALLEST) {
            scene.textIfFree(
                    "Too small to draw", frame.centreX(), frame.centreY(), Scene.Anchor.MIDDLE, TextStyle.SMALL);
            return;
        }
        double side = Math.min(width, height);
        Box area = diagonal ? new Box(left, top, side, side) : new Box(left, top, width, height);
        Plot plot = new Plot(area, across, up);

        if (titled) {
            scene.text(
                    scene.fitted(title, room.width(), TITLE),
                    room.x(),
                    room.y() + Theme.GAP,
                    Scene.Anchor.START,
                    TITLE);
        }
        scene.text(
                scene.fitted("↑ " + up.title(), room.width(), TextStyle.PLAIN),
                room.x(),
                top - LINE,
                Scene.Anchor.START,
                TextStyle.PLAIN);
        scene.text(
                scene.fitted(across.title() + " →", area.right() - room.x(), TextStyle.PLAIN),
                area.right(),
                area.bottom() + 1.7 * LINE,
                Scene.Anchor.END,
                TextStyle.PLAIN);
        key.draw(scene, new Box(room.x(), area.bottom() + 2 * LINE + Theme.MARGIN, room.width(), room.height() / 4));
        drawAxes(scene, plot);
        if (diagonal) {
            plot.drawDiagonal(scene);
        }
        plot.draw(scene, series);
    }

    private void drawAxes(Scene scene, Plot plot) {
        Box area = plot.area();
        double apart =
                Math.max(COLUMNS_APART, widest(scene, across.ticks(area.width() / COLUMNS_APART)) + Theme.MARGIN);
        for (double tick : across.ticks(area.width() / apart)) {
            double x = plot.x(tick);
            scene.line(x, area.y(), x, area.bottom() + TICK, GRID);
            scene.textIfFree(
                    Axis.label(tick),
                    x,
                    area.bottom() + TextStyle.QUIET.lineHeight() + 1,
                    Scene.Anchor.MIDDLE,
                    TextStyle.QUIET);
        }
        for (double tick : up.ticks(diagonal ? area.height() / apart : rows(area.height()))) {
            double y = plot.y(tick);
            scene.line(area.x() - TICK, y, area.right(), y, GRID);
            scene.textIfFree(Axis.label(tick), area.x() - 2 * TICK, y, Scene.Anchor.END, TextStyle.QUIET);
        }
        across.minorTicks()
                .forEach(tick -> scene.line(plot.x(tick), area.bottom(), plot.x(tick), area.bottom() + TICK - 1, AXIS));
        up.minorTicks().forEach(tick -> scene.line(area.x() - TICK + 1, plot.y(tick), area.x(), plot.y(tick), AXIS));
        scene.line(area.x(), area.y(), area.x(), area.bottom(), AXIS);
        scene.line(area.x(), area.bottom(), area.right(), area.bottom(), AXIS);
    }

    /** A low chart has its ticks closer together, since a single one gives no scale. */
    private static double rows(double height) {
        return Math.max(height / ROWS_APART, Math.min(4, height / TextStyle.QUIET.lineHeight()));
    }

    private static double widest(Scene scene, List<Double> ticks) {
        return ticks.stream()
                .mapToDouble(tick -> scene.width(Axis.label(tick), TextStyle.QUIET))
                .max()
                .orElse(0);
    }
}
