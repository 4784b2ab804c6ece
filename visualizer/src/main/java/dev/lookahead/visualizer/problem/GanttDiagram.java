package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A row for each machine, with every operation at its earliest start. Those not yet ordered overlap, which is
 * underlined. They are stacked if the row is high enough. */
final class GanttDiagram extends ProblemDiagram {
    private static final double LABEL = 28;
    private static final double AXIS = 14;
    private static final double LOWEST_LANE = 6;

    GanttDiagram(Snapshot snapshot) {
        super(snapshot);
    }

    private int start(int operation) {
        return after(1 + operation).min();
    }

    private long end(int operation) {
        return (long) start(operation) + problemPicture.list("duration").at(operation);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        Box area = area(camera, Theme.GAP);
        Map<Integer, List<Integer>> byMachine = IntStream.range(0, problemPicture.count())
                .boxed()
                .sorted(Comparator.comparingInt(this::start))
                .collect(Collectors.groupingBy(problemPicture.list("machine")::at, TreeMap::new, Collectors.toList()));
        long horizon = Math.max(
                1,
                IntStream.range(0, problemPicture.count())
                        .mapToLong(this::end)
                        .max()
                        .orElse(1));
        double perUnit = (area.width() - LABEL) / horizon;
        double row = Math.min(70, (area.height() - AXIS) / byMachine.size());
        double y = area.centreY() - (row * byMachine.size() + AXIS) / 2;
        for (Map.Entry<Integer, List<Integer>> machine : byMachine.entrySet()) {
            TextStyle name = new TextStyle(
                    (int) Math.max(Theme.SMALLEST_TYPE, Math.min(Theme.SMALL_TYPE, row / 1.3)),
                    false,
                    ColourRole.QUIET_TEXT);
            scene.textIfFree("M" + machine.getKey(), area.x(), y + row / 2, Scene.Anchor.START, name);
            scene.line(area.x() + LABEL, y + row, area.right(), y + row, ShapeStyle.line(ColourRole.RULE, 1));
            drawMachine(
                    scene,
                    new Box(area.x() + LABEL, y + 1, area.width() - LABEL, Math.max(1, row - 2)),
                    perUnit,
                    machine.getValue());
            y += row;
        }
        scene.textIfFree("0", area.x() + LABEL, y + AXIS / 2 + 2, Scene.Anchor.START, TextStyle.SMALL);
        scene.textIfFree(
                Long.toString(horizon),
                area.right(),
                y + AXIS / 2 + 2,
                Scene.Anchor.END,
                TextStyle.SMALL.bold(true).in(ColourRole.TEXT));
    }

    /** The operations come in the order of their starts. */
    private void drawMachine(Scene scene, Box row, double perUnit, List<Integer> operations) {
        List<Long> laneEnds = new ArrayList<>();
        Map<Integer, Integer> lanes = new LinkedHashMap<>();
        List<Box> overlaps = new ArrayList<>();
        for (int operation : operations) {
            long busyUntil = Math.min(
                    end(operation),
                    laneEnds.stream().mapToLong(end -> end).max().orElse(0));
            if (busyUntil > start(operation)) {
                overlaps.add(new Box(
                        row.x() + start(operation) * perUnit,
                        row.bottom() - 2,
                        (busyUntil - start(operation)) * perUnit,
                        2));
            }
            int lane = IntStream.range(0, laneEnds.size())
                    .filter(i -> laneEnds.get(i) <= start(operation))
                    .findFirst()
                    .orElse(laneEnds.size());
            if (lane == laneEnds.size()) {
                laneEnds.add(0L);
            }
            laneEnds.set(lane, end(operation));
            lanes.put(operation, lane);
        }
        boolean stacked = row.height() / laneEnds.size() >= LOWEST_LANE;
        double height = stacked ? row.height() / laneEnds.size() : row.height();
        // Short operations go over long ones, and those of the decision over all.
        operations.stream()
                .sorted(Comparator.comparing(this::isDecided)
                        .thenComparingLong(operation -> start(operation) - end(operation)))
                .forEach(operation -> drawOperation(
                        scene,
                        new Box(
                                row.x() + start(operation) * perUnit,
                                row.y() + (stacked ? lanes.getOrDefault(operation, 0) * height : 0),
                                Math.max(1, (end(operation) - start(operation)) * perUnit),
                                height),
                        operation,
                        stacked));
        overlaps.forEach(overlap -> scene.figure(Shape.Form.SQUARE, overlap, ShapeStyle.solid(ColourRole.RED)));
    }

    private void drawOperation(Scene scene, Box box, int operation, boolean inFullView) {
        ColourRole fill = ColourRole.series(problemPicture.list("job").at(operation));
        scene.figure(
                Shape.Form.SQUARE,
                box,
                isDecided(operation)
                        ? ShapeStyle.outlined(fill, ColourRole.AMBER, box.height() < 16 ? 2 : 3)
                        : ShapeStyle.outlined(fill, ColourRole.PAPER, 1));
        if (inFullView) {
            writeIn(scene, box, tag(operation).replaceAll("[\\[\\]]", ""));
        }
        addHotspot(scene, box, 1 + operation);
    }

    /** Such as "[2.1]", which is part of the name of every variable about the operation. */
    private String tag(int operation) {
        String name = snapshot.graph().variable(1 + operation).name();
        return name.substring(Math.max(0, name.indexOf('[')));
    }

    private boolean isDecided(int operation) {
        return snapshot.variable() != ConstraintGraph.NONE
                && snapshot.graph().variable(snapshot.variable()).name().contains(tag(operation));
    }
}
