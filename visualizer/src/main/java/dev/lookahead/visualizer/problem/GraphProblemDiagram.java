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
import java.util.function.IntFunction;

/** A graph drawn on a ring, with each node's colour, membership or side of the cut so far. */
final class GraphProblemDiagram extends ProblemDiagram {
    private static final int MOST_EDGES = 1200;

    GraphProblemDiagram(Snapshot snapshot) {
        super(snapshot);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        Box area = area(camera, 24);
        int count = problemPicture.count();
        double radius = Math.min(area.width(), area.height()) / 2;
        double size = Math.max(3, Math.min(28, 4.6 * radius / count));
        IntFunction<Box> place = node -> Box.around(
                area.centreX() + radius * Math.sin(2 * Math.PI * node / count),
                area.centreY() - radius * Math.cos(2 * Math.PI * node / count),
                size,
                size);
        IntList from = problemPicture.list("from");
        IntList to = problemPicture.list("to");
        for (int edge = 0; edge < from.size(); edge++) {
            int one = from.at(edge);
            int other = to.at(edge);
            boolean near = one == snapshot.variable() || other == snapshot.variable();
            boolean cut = problemPicture.kind() == ProblemPicture.Kind.CUT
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
                                ? ShapeStyle.line(ColourRole.GREEN, 2)
                                : near
                                        ? ShapeStyle.line(ColourRole.AMBER, 1.5)
                                        : ShapeStyle.line(from.size() > 60 ? ColourRole.FAINT : ColourRole.EDGE, 1));
            }
        }
        for (int node = 0; node < count; node++) {
            Box box = place.apply(node);
            int value = after(node).min();
            ColourRole fill = problemPicture.kind() == ProblemPicture.Kind.INDEPENDENT_SET
                    ? (value == 1 ? ColourRole.SERIES_1 : ColourRole.PANEL)
                    : ColourRole.series(problemPicture.kind() == ProblemPicture.Kind.CUT ? value : value - 1);
            scene.figure(
                    value == 0 && isFixed(node) ? Shape.Form.SQUARE : Shape.Form.CIRCLE,
                    box,
                    !isFixed(node)
                            ? GraphMarks.DROPPED
                            : ShapeStyle.outlined(
                                    fill,
                                    isTried(node) ? ColourRole.AMBER : ColourRole.QUIET_TEXT,
                                    isTried(node) ? 3 : 1));
            writeIn(scene, box, Integer.toString(node + 1));
            scene.claim(box);
            addHotspot(scene, box, node);
            if (problemPicture.kind() == ProblemPicture.Kind.COLORING && isFixed(node) && size >= 12) {
                double inward = 1 - (size + 2) / radius;
                scene.tagIfFree(
                        "c" + value,
                        area.centreX() + (box.centreX() - area.centreX()) * inward,
                        area.centreY() + (box.centreY() - area.centreY()) * inward,
                        Scene.Anchor.MIDDLE,
                        TextStyle.SMALL);
            }
        }
    }
}
