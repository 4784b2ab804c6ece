package dev.lookahead.visualizer.scene.problem;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Scenery;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Marks;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Paint;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.Type;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Items stacked by size in the bins, or in the knapsack, beside those still open and those left out. */
final class PackingDiagram extends ProblemDiagram {
    private static final double CAPTION = 34;

    PackingDiagram(Moment moment) {
        super(moment);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        boolean knapsack = scenery.kind() == Scenery.Kind.KNAPSACK;
        int open = knapsack ? 2 : scenery.list("bins").at(0);
        IntList sizes = scenery.list("size");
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
                        Math.max(1, knapsack ? scenery.list("capacity").at(0) : 1),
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
                            ? Marks.DROPPED
                            : Paint.outlined(
                                    knapsack && at == 1 ? Ink.PANEL : Ink.series(item),
                                    isTried(item) ? Ink.AMBER : Ink.EDGE,
                                    isTried(item) ? 3 : 1));
            writeIn(
                    scene,
                    box,
                    knapsack
                            ? sizes.at(item) + " for " + scenery.list("value").at(item)
                            : sizes.get(item).toString());
            addHotspot(scene, box, item);
        }
        scene.line(area.x(), floor, area.right(), floor, Paint.line(Ink.QUIET_TEXT, 1));
        if (knapsack) {
            double limit = floor - scenery.list("capacity").at(0) * perUnit;
            scene.line(
                    area.x(),
                    limit,
                    area.x() + width,
                    limit,
                    Paint.line(Ink.RED, 1.5).withDashes());
            scene.textIfFree(
                    "holds " + scenery.list("capacity").at(0),
                    area.x() + width / 2,
                    limit - 9,
                    Scene.Anchor.MIDDLE,
                    Type.SMALL.in(Ink.RED));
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
                    Type.SMALL);
            scene.textIfFree(
                    Long.toString(loads[at]),
                    area.x() + (at + 0.5) * width,
                    floor + 26,
                    Scene.Anchor.MIDDLE,
                    Type.PLAIN.bold(true));
        }
    }
}
