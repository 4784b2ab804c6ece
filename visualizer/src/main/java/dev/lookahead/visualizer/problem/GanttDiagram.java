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

/** A row for each machine, with every operation at its earliest start. Those not yet ordered overlap, and are stacked. */
final class GanttDiagram extends ProblemDiagram {
    private static final double LABEL = 28;
    private static final double AXIS = 18;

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
        Box area = area(camera, Theme.MARGIN);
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
        String decided = snapshot.variable() == ConstraintGraph.NONE
                ? ""
                : snapshot.graph().variable(snapshot.variable()).name();
        for (Map.Entry<Integer, List<Integer>> machine : byMachine.entrySet()) {
            scene.textIfFree("M" + machine.getKey(), area.x(), y + row / 2, Scene.Anchor.START, TextStyle.SMALL);
            scene.line(area.x() + LABEL, y + row, area.right(), y + row, ShapeStyle.line(ColourRole.RULE, 1));
            List<Long> laneEnds = new ArrayList<>();
            Map<Integer, Integer> lanes = new LinkedHashMap<>();
            for (int operation : machine.getValue()) {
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
            double height = (row - 4) / laneEnds.size();
            for (Map.Entry<Integer, Integer> placed : lanes.entrySet()) {
                int operation = placed.getKey();
                String tag = snapshot.graph().variable(1 + operation).name().replaceFirst("^[^\\[]*", "");
                Box box = new Box(
                        area.x() + LABEL + start(operation) * perUnit,
                        y + 2 + placed.getValue() * height,
                        Math.max(1, (end(operation) - start(operation)) * perUnit),
                        height);
                ColourRole fill = ColourRole.series(problemPicture.list("job").at(operation));
                scene.figure(
                        Shape.Form.SQUARE,
                        box,
                        decided.contains(tag)
                                ? ShapeStyle.outlined(fill, ColourRole.AMBER, 3)
                                : ShapeStyle.outlined(fill, ColourRole.PAPER, 1));
                writeIn(scene, box, tag.replaceAll("[\\[\\]]", ""));
                addHotspot(scene, box, 1 + operation);
            }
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
}
