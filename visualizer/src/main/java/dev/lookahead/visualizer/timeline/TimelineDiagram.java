package dev.lookahead.visualizer.timeline;

import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.analysis.BoundHistory;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The best solution and the bound over the search, for one run or two, with a handle at the position. */
public record TimelineDiagram(Direction direction, List<BoundHistory> histories, int current, Set<Integer> bookmarks)
        implements Diagram {
    private static final double LEFT = 96;
    private static final double RIGHT = 112;
    private static final double PAD = 8;

    /** The last value of a line. */
    private record Ending(String name, int value, ColourRole colourRole) {}

    /** Where nodes and values lie on screen. Values from {@code gap} up are drawn {@code squeeze} lower. */
    private record Axes(Box area, int size, double low, double high, double gap, double squeeze) {
        double x(int node) {
            return area.x() + area.width() * node / Math.max(1, size - 1);
        }

        double y(int value) {
            return high == low
                    ? area.centreY()
                    : area.bottom()
                            - area.height() * (value - (value >= gap ? squeeze : 0) - low) / (high - squeeze - low);
        }
    }

    /** A wide gap between the solutions and the bounds would flatten both, so the empty stretch is cut short. */
    private Axes axes(Box area) {
        IntSummaryStatistics objective = histories.stream()
                .flatMap(history -> history.objective().stream())
                .mapToInt(BoundHistory.Point::value)
                .summaryStatistics();
        IntSummaryStatistics bound = histories.stream()
                .flatMap(history -> history.bound().stream())
                .mapToInt(BoundHistory.Point::value)
                .summaryStatistics();
        double low = Math.min(objective.getMin(), bound.getMin());
        double high = Math.max(objective.getMax(), bound.getMax());
        double gap = Math.max(objective.getMin(), bound.getMin());
        double empty = objective.getCount() == 0 || bound.getCount() == 0
                ? 0
                : Math.max(0, gap - Math.min(objective.getMax(), bound.getMax()));
        double used = high - low - empty;
        return new Axes(
                area,
                histories.stream().mapToInt(BoundHistory::size).max().orElse(1),
                low,
                high,
                gap,
                used > 0 ? Math.max(0, empty - used / 2) : 0);
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        Box area = new Box(
                LEFT,
                PAD,
                Math.max(1, scene.frame().width() - LEFT - RIGHT),
                Math.max(1, scene.frame().height() - 2 * PAD));
        Axes axes = axes(area);
        scene.figure(Shape.Form.ROUNDED, area.grown(PAD - 2), ShapeStyle.solid(ColourRole.PANEL));
        drawTitle(scene, axes);
        List<Ending> endings = new ArrayList<>();
        for (int i = 0; i < histories.size(); i++) {
            ColourRole colourRole =
                    histories.size() == 1 ? ColourRole.GREEN : i == 0 ? ColourRole.BLUE : ColourRole.VIOLET;
            String prefix = histories.size() == 1 ? "" : i == 0 ? "A " : "B ";
            drawSteps(
                            scene,
                            axes,
                            histories.get(i),
                            histories.get(i).objective(),
                            ShapeStyle.line(colourRole, 2),
                            prefix + "best")
                    .ifPresent(endings::add);
            drawSteps(
                            scene,
                            axes,
                            histories.get(i),
                            histories.get(i).bound(),
                            ShapeStyle.line(histories.size() == 1 ? ColourRole.BLUE : colourRole, 1.2)
                                    .withDashes(),
                            prefix + "bound")
                    .ifPresent(endings::add);
            List<BoundHistory.Point> solutions = histories.get(i).objective();
            for (int rank = 0; rank < solutions.size(); rank += 1 + solutions.size() / 150) {
                scene.figure(
                        Shape.Form.DIAMOND,
                        Box.around(
                                axes.x(solutions.get(rank).node()),
                                axes.y(solutions.get(rank).value()),
                                9,
                                9),
                        ShapeStyle.solid(colourRole));
            }
        }
        label(scene, axes, endings);
        bookmarks.forEach(node -> scene.figure(
                Shape.Form.TRIANGLE,
                Box.around(axes.x(node), area.bottom() + 2, 9, 8),
                ShapeStyle.solid(ColourRole.TEXT)));
        if (current >= 0) {
            scene.figure(
                    Shape.Form.ROUNDED,
                    Box.around(axes.x(current), area.centreY(), 5, area.height() + 2 * PAD - 4),
                    ShapeStyle.outlined(ColourRole.AMBER_TINT, ColourRole.AMBER, 1.5));
            scene.everywhere((x, y) ->
                    hotspot(axes, (int) Math.round(Math.max(0, Math.min(1, (x - area.x()) / area.width()))
                            * (axes.size() - 1))));
        }
    }

    /** Draws the title and, for a single run, restarts as vertical lines, thinned out where they are dense. */
    private void drawTitle(Scene scene, Axes axes) {
        Box area = axes.area();
        IntList restarts = histories.size() == 1 ? histories.get(0).restarts() : IntList.EMPTY;
        double shift = restarts.isEmpty() ? 0 : TextStyle.SMALL.lineHeight() / 2 + 1;
        scene.textIfFree(
                histories.size() == 1 ? "Timeline" : "By tree node",
                Theme.MARGIN,
                area.centreY() - shift,
                Scene.Anchor.START,
                TextStyle.SMALL);
        if (!restarts.isEmpty()) {
            scene.textIfFree(
                    Phrases.count(restarts.size(), "restart"),
                    Theme.MARGIN,
                    area.centreY() + shift,
                    Scene.Anchor.START,
                    TextStyle.SMALL);
        }
        double last = 0;
        for (int root : restarts) {
            if (axes.x(root) - last >= 4) {
                last = axes.x(root);
                scene.line(
                        last,
                        area.y() - 4,
                        last,
                        area.bottom() + 4,
                        ShapeStyle.line(restarts.size() > 100 ? ColourRole.RULE : ColourRole.EDGE, 1));
            }
        }
    }

    private Optional<Ending> drawSteps(
            Scene scene,
            Axes axes,
            BoundHistory history,
            List<BoundHistory.Point> points,
            ShapeStyle paint,
            String name) {
        if (points.isEmpty() || direction == Direction.SATISFY) {
            return Optional.empty();
        }
        for (int i = 0; i < points.size(); i++) {
            double y = axes.y(points.get(i).value());
            double until = axes.x(i + 1 < points.size() ? points.get(i + 1).node() : history.size() - 1);
            scene.line(axes.x(points.get(i).node()), y, until, y, paint);
            if (i + 1 < points.size()) {
                scene.line(until, y, until, axes.y(points.get(i + 1).value()), paint);
            }
        }
        return Optional.of(new Ending(name, points.get(points.size() - 1).value(), paint.stroke()));
    }

    /** Labels that would touch are pushed apart, and keep the order of their lines. */
    private static void label(Scene scene, Axes axes, List<Ending> endings) {
        List<Ending> falling = endings.stream()
                .sorted(Comparator.comparingInt(Ending::value).reversed())
                .toList();
        double line = TextStyle.SMALL.lineHeight() + 1;
        double y = -line / 2;
        for (int i = 0; i < falling.size(); i++) {
            Ending ending = falling.get(i);
            double lowest = scene.frame().height() - (falling.size() - i - 0.5) * line;
            y = Math.max(y + line, Math.min(lowest, axes.y(ending.value())));
            scene.textIfFree(
                    ending.name() + " " + ending.value(),
                    axes.area().right() + PAD + 4,
                    y,
                    Scene.Anchor.START,
                    TextStyle.SMALL.in(ending.colourRole()));
        }
    }

    private Scene.Hotspot hotspot(Axes axes, int node) {
        BoundHistory history = histories.get(0);
        return new Scene.Hotspot(
                axes.area(),
                new ClickTarget(ClickTarget.Kind.NODE, node),
                () -> "Node " + node
                        + (history.restarts().isEmpty()
                                ? ""
                                : ", after "
                                        + Phrases.count(
                                                history.restarts()
                                                        .ints()
                                                        .filter(root -> root <= node)
                                                        .count(),
                                                "restart"))
                        + (direction == Direction.SATISFY
                                ? ""
                                : at(history.objective(), node, ", best ") + at(history.bound(), node, ", bound ")));
    }

    private static String at(List<BoundHistory.Point> points, int node, String name) {
        return points.stream()
                .filter(point -> point.node() <= node)
                .reduce((earlier, later) -> later)
                .map(point -> name + point.value())
                .orElse("");
    }
}
