package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.ProblemPicture;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Items stacked by size in the bins, or in the knapsack, beside those still open and those left out. */
final class PackingDiagram extends ProblemDiagram {
    private static final double CAPTION = 34;

    PackingDiagram(Snapshot snapshot) {
        super(snapshot);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        boolean knapsack = problemPicture.kind() == ProblemPicture.Kind.KNAPSACK;
        int open = knapsack ? 2 : problemPicture.list("bins").at(0);
        IntList sizes = problemPicture.list("size");
        IntUnaryOperator column = item -> !isFixed(item)
                ? open
                : knapsack
                        ? (after(item).min() == 1 ? 0 : 1)
                        : Math.floorMod(after(item).min(), open);
        long[] loads = new long[open + 1];
        IntStream.range(0, sizes.size()).forEach(item -> loads[column.applyAsInt(item)] += sizes.at(item));
        Box area = area(camera, Theme.MARGIN);
        double perUnit = (area.height() - CAPTION)
                / Math.max(
                        Math.max(1, knapsack ? problemPicture.list("capacity").at(0) : 1),
                        sizes.ints().asLongStream().sum());
        double width = area.width() / loads.length;
        double floor = area.bottom() - CAPTION;
        double[] tops = new double[loads.length];
        for (int item = 0; item < sizes.size(); item++) {
            int at = column.applyAsInt(item);
            tops[at] += sizes.at(item) * perUnit;
            Box box = new Box(area.x() + (at + 0.1) * width, floor - tops[at], 0.8 * width, sizes.at(item) * perUnit);
            scene.figure(
                    Shape.Form.SQUARE,
                    box,
                    at == open
                            ? GraphMarks.DROPPED
                            : ShapeStyle.outlined(
                                    knapsack && at == 1 ? ColourRole.PANEL : ColourRole.series(item),
                                    isTried(item) ? ColourRole.AMBER : ColourRole.EDGE,
                                    isTried(item) ? 3 : 1));
            writeIn(
                    scene,
                    box,
                    knapsack
                            ? sizes.at(item) + " for "
                                    + problemPicture.list("value").at(item)
                            : sizes.get(item).toString());
            addHotspot(scene, box, item);
        }
        scene.line(area.x(), floor, area.right(), floor, ShapeStyle.line(ColourRole.QUIET_TEXT, 1));
        if (knapsack) {
            double limit = floor - problemPicture.list("capacity").at(0) * perUnit;
            scene.line(
                    area.x(),
                    limit,
                    area.x() + width,
                    limit,
                    ShapeStyle.line(ColourRole.RED, 1.5).withDashes());
            scene.textIfFree(
                    "holds " + problemPicture.list("capacity").at(0),
                    area.x() + width / 2,
                    limit - 9,
                    Scene.Anchor.MIDDLE,
                    TextStyle.SMALL.in(ColourRole.RED));
        }
        writeLoads(scene, area, loads, knapsack);
    }

    private static void writeLoads(Scene scene, Box area, long[] loads, boolean knapsack) {
        int open = loads.length - 1;
        double width = area.width() / loads.length;
        double floor = area.bottom() - CAPTION;
        for (int at = 0; at < loads.length; at++) {
            scene.textIfFree(
                    at == open ? "open" : !knapsack ? "bin " + at : at == 0 ? "taken" : "left",
                    area.x() + (at + 0.5) * width,
                    floor + 10,
                    Scene.Anchor.MIDDLE,
                    TextStyle.SMALL);
            scene.textIfFree(
                    Long.toString(loads[at]),
                    area.x() + (at + 0.5) * width,
                    floor + 26,
                    Scene.Anchor.MIDDLE,
                    TextStyle.PLAIN.bold(true));
        }
    }
}
