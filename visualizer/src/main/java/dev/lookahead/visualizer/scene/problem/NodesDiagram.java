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
import dev.lookahead.visualizer.scene.Type;
import java.util.function.IntFunction;

/** A graph on a ring, its nodes coloured, chosen or sided as far as the search has come. */
final class NodesDiagram extends ProblemDiagram {
    private static final int MOST_EDGES = 1200;

    NodesDiagram(Moment moment) {
        super(moment);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        Box area = area(camera, 24);
        int count = scenery.count();
        double radius = Math.min(area.width(), area.height()) / 2;
        double size = Math.max(3, Math.min(28, 4.6 * radius / count));
        IntFunction<Box> place = node -> Box.around(
                area.centreX() + radius * Math.sin(2 * Math.PI * node / count),
                area.centreY() - radius * Math.cos(2 * Math.PI * node / count),
                size,
                size);
        IntList from = scenery.list("from");
        IntList to = scenery.list("to");
        for (int edge = 0; edge < from.size(); edge++) {
            int one = from.at(edge);
            int other = to.at(edge);
            boolean near = one == moment.variable() || other == moment.variable();
            boolean cut = scenery.kind() == Scenery.Kind.CUT
                    && isFixed(one)
                    && isFixed(other)
                    && after(one).min() != after(other).min();
            if (near || from.size() <= MOST_EDGES) {
                scene.line(
                        place.apply(one).centreX(),
                        place.apply(one).centreY(),
                        place.apply(other).centreX(),
                        place.apply(other).centreY(),
                        cut
                                ? Paint.line(Ink.GREEN, 2)
                                : near
                                        ? Paint.line(Ink.AMBER, 1.5)
                                        : Paint.line(from.size() > 60 ? Ink.FAINT : Ink.EDGE, 1));
            }
        }
        for (int node = 0; node < count; node++) {
            Box box = place.apply(node);
            int value = after(node).min();
            Ink fill = scenery.kind() == Scenery.Kind.INDEPENDENT_SET
                    ? (value == 1 ? Ink.SERIES_1 : Ink.PANEL)
                    : Ink.series(scenery.kind() == Scenery.Kind.CUT ? value : value - 1);
            scene.figure(
                    value == 0 && isFixed(node) ? Shape.Form.SQUARE : Shape.Form.CIRCLE,
                    box,
                    !isFixed(node)
                            ? Marks.DROPPED
                            : Paint.outlined(fill, isTried(node) ? Ink.AMBER : Ink.QUIET_TEXT, isTried(node) ? 3 : 1));
            writeIn(scene, box, Integer.toString(node + 1));
            scene.claim(box);
            addHotspot(scene, box, node);
            if (scenery.kind() == Scenery.Kind.COLORING && isFixed(node) && size >= 12) {
                double inward = 1 - (size + 2) / radius;
                scene.tagIfFree(
                        "c" + value,
                        area.centreX() + (box.centreX() - area.centreX()) * inward,
                        area.centreY() + (box.centreY() - area.centreY()) * inward,
                        Scene.Anchor.MIDDLE,
                        Type.SMALL);
            }
        }
    }
}
