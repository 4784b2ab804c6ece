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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The best solution and the bound over the search, for one run or two, with a handle at the position. */
public record TimelineDiagram(Direction direction, List<BoundHistory> histories, int current, Set<Integer> bookmarks)
        implements Diagram {
    private static final double PAD = 6;
    private static final double DIAMOND = 9;
    private static final double TICK_SPACING = 12;
    private static final TextStyle NUMBERS = new TextStyle(Theme.SMALLEST_TYPE, false, ColourRole.QUIET_TEXT);

    /** The last value of a line. */
    private record Ending(String name, int value, ColourRole colourRole) {}

    /** Where nodes and values lie on screen. Values from {@code gap} up are drawn {@code squeeze} lower. */
    private record Axes(Box area, int size, NodeScale scale, double low, double high, double gap, double squeeze) {
        double x(int node) {
            return scale.x(node);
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
                size(),
                new NodeScale(size() - 1, solutionNodes(), area.x(), area.width()),
                low,
                high,
                gap,
                used > 0 ? Math.max(0, empty - used / 2) : 0);
    }

    private int size() {
        return histories.stream().mapToInt(BoundHistory::size).max().orElse(1);
    }

    private IntStream solutionNodes() {
        return histories.stream()
                .flatMap(history -> history.objective().stream())
                .mapToInt(BoundHistory.Point::node);
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        // The margins have room for any step between ticks, and for the widest value.
        double left = 2 * Theme.MARGIN
                + PAD
                + Math.max(
                        scene.width(title(), TextStyle.SMALL),
                        scene.width(ofTicks(Math.max(2, size() / 10)), TextStyle.SMALL));
        double right = 2 * Theme.MARGIN + PAD + scene.width(widestEnding(), TextStyle.SMALL);
        Box area = new Box(
                left,
                PAD,
                Math.max(1, scene.frame().width() - left - right),
                Math.max(1, scene.frame().height() - 2 * PAD - NUMBERS.lineHeight()));
        Axes axes = axes(area);
        scene.figure(Shape.Form.ROUNDED, area.grown(PAD - 1), ShapeStyle.solid(ColourRole.PANEL));
        drawRuler(scene, axes);
        drawRestarts(scene, axes);
        if (current >= 0) {
            scene.figure(
                    Shape.Form.ROUNDED,
                    Box.around(axes.x(current), area.centreY(), 5, area.height() + 2 * PAD - 2),
                    ShapeStyle.outlined(ColourRole.AMBER_TINT, ColourRole.AMBER, 1.5));
            scene.everywhere((x, y) -> hotspot(axes, nodeAt(axes, x)));
        }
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
            drawSolutions(scene, axes, histories.get(i).objective(), colourRole);
        }
        label(scene, axes, endings);
        bookmarks.forEach(node -> scene.figure(
                Shape.Form.TRIANGLE,
                Box.around(axes.x(node), area.bottom() + 2, 9, 8),
                ShapeStyle.solid(ColourRole.TEXT)));
    }

    private IntList restarts() {
        return histories.size() == 1 ? histories.get(0).restarts() : IntList.EMPTY;
    }

    private String title() {
        return histories.size() > 1
                ? "By tree node"
                : restarts().isEmpty() ? "Timeline" : Phrases.count(restarts().size(), "restart");
    }

    private static String ofTicks(long step) {
        return "ticks: " + Phrases.count(step, "node");
    }

    private String widestEnding() {
        return direction == Direction.SATISFY
                ? ""
                : (histories.size() == 1 ? "" : "B ") + "bound "
                        + histories.stream()
                                .flatMap(history -> Stream.of(history.objective(), history.bound()))
                                .filter(points -> !points.isEmpty())
                                .map(points -> Integer.toString(
                                        points.get(points.size() - 1).value()))
                                .max(Comparator.comparingInt(String::length))
                                .orElse("");
    }

    /** Ticks an equal number of nodes apart, which show where the scale is stretched; and node numbers where they fit. */
    private void drawRuler(Scene scene, Axes axes) {
        double foot = axes.area().bottom() + PAD - 1;
        double y = foot + NUMBERS.lineHeight() / 2;
        long step = axes.scale().roundStep(TICK_SPACING);
        double middle = scene.frame().centreY();
        double line = TextStyle.SMALL.lineHeight();
        scene.text(title(), Theme.MARGIN, middle - line / 2 - 1, Scene.Anchor.START, TextStyle.SMALL);
        scene.text(ofTicks(step), Theme.MARGIN, middle + line / 2 + 1, Scene.Anchor.START, TextStyle.SMALL);
        number(scene, axes, 0, y, NUMBERS);
        number(scene, axes, axes.size() - 1, y, NUMBERS);
        if (histories.size() == 1 && axes.scale().hasFullGaps()) {
            solutionNodes().forEach(node -> number(scene, axes, node, y, NUMBERS.in(ColourRole.GREEN)));
        }
        for (long node = 0; node < axes.size(); node += step) {
            double x = axes.x((int) node);
            scene.line(x, foot - 3, x, foot, ShapeStyle.line(ColourRole.QUIET_TEXT, 1));
        }
        long numbered = axes.scale().roundStep(4 * TICK_SPACING);
        for (long node = numbered; node < axes.size(); node += numbered) {
            number(scene, axes, (int) node, y, NUMBERS);
        }
    }

    private static void number(Scene scene, Axes axes, int node, double y, TextStyle type) {
        String text = Integer.toString(node);
        if (scene.textIfFree(text, axes.x(node), y, Scene.Anchor.MIDDLE, type)) {
            scene.claim(Box.around(axes.x(node), y, scene.width(text, type) + Theme.GAP, 1));
        }
    }

    /** Of solutions too many to be kept apart, those that would hide each other are left out. */
    private static void drawSolutions(
            Scene scene, Axes axes, List<BoundHistory.Point> solutions, ColourRole colourRole) {
        double last = Double.POSITIVE_INFINITY;
        for (int rank = solutions.size() - 1; rank >= 0; rank--) {
            BoundHistory.Point solution = solutions.get(rank);
            if (last - axes.x(solution.node()) >= DIAMOND / 2) {
                last = axes.x(solution.node());
                scene.figure(
                        Shape.Form.DIAMOND,
                        Box.around(last, axes.y(solution.value()), DIAMOND, DIAMOND),
                        ShapeStyle.solid(colourRole));
            }
        }
    }

    /** A point on a solution's diamond means that solution, however many nodes the diamond is wide. */
    private int nodeAt(Axes axes, double x) {
        return solutionNodes()
                .filter(node -> Math.abs(axes.x(node) - x) <= DIAMOND / 2 + 1)
                .boxed()
                .min(Comparator.comparingDouble(node -> Math.abs(axes.x(node) - x)))
                .orElseGet(() -> Math.min(axes.size() - 1, axes.scale().nodeAt(x)));
    }

    /** Vertical lines, thinned out where they are dense. */
    private void drawRestarts(Scene scene, Axes axes) {
        Box area = axes.area();
        IntList restarts = restarts();
        double last = 0;
        for (int root : restarts) {
            if (axes.x(root) - last >= 4) {
                last = axes.x(root);
                scene.line(
                        last,
                        area.y() - 4,
                        last,
                        area.bottom(),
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
        List<Shape.Corner> corners = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            double y = axes.y(points.get(i).value());
            corners.add(new Shape.Corner(axes.x(points.get(i).node()), y));
            corners.add(new Shape.Corner(
                    axes.x(i + 1 < points.size() ? points.get(i + 1).node() : history.size() - 1), y));
        }
        scene.polyline(corners, paint);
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
            scene.text(
                    ending.name() + " " + ending.value(),
                    axes.area().right() + PAD + Theme.MARGIN,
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
                        + (solutionNodes().anyMatch(solution -> solution == node) ? ", a solution" : "")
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
