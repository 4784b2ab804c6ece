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
import java.util.ArrayList;
import java.util.List;

/** A graph drawn on a ring, with each node's colour, membership or side of the cut so far. */
final class GraphProblemDiagram extends ProblemDiagram {
    private static final int MOST_EDGES = 1200;
    private static final double FLATTEST_RING = 3;
    private static final int SEGMENTS = 720;

    GraphProblemDiagram(Snapshot snapshot) {
        super(snapshot);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        Box area = area(camera, 20);
        int count = problemPicture.count();
        List<Box> places = places(area, count);

        double size = places.isEmpty() ? 0 : places.get(0).width();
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
                        places.get(one).centreX(),
                        places.get(one).centreY(),
                        places.get(other).centreX(),
                        places.get(other).centreY(),
                        cut
                                ? ShapeStyle.line(ColourRole.GREEN, 2)
                                : near
                                        ? ShapeStyle.line(ColourRole.AMBER, 1.5)
                                        : ShapeStyle.line(from.size() > 60 ? ColourRole.FAINT : ColourRole.EDGE, 1));
            }
        }
        for (int node = 0; node < count; node++) {
            Box box = places.get(node);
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
                double dx = area.centreX() - box.centreX();
                double dy = area.centreY() - box.centreY();
                double inward = (size + 2) / Math.max(1, Math.hypot(dx, dy));
                scene.tagIfFree(
                        "c" + value,
                        box.centreX() + dx * inward,
                        box.centreY() + dy * inward,
                        Scene.Anchor.MIDDLE,
                        TextStyle.SMALL);
            }
        }
    }

    /** Evenly spaced round an ellipse, which uses a low, wide pane where a circle would not. */
    private static List<Box> places(Box area, int count) {
        double across = Math.min(area.width(), FLATTEST_RING * area.height()) / 2;
        double down = Math.min(area.height(), FLATTEST_RING * area.width()) / 2;
        double step = 2 * Math.PI / SEGMENTS;
        double[] along = new double[SEGMENTS + 1];
        for (int i = 0; i < SEGMENTS; i++) {
            along[i + 1] = along[i]
                    + step * Math.hypot(across * Math.cos((i + 0.5) * step), down * Math.sin((i + 0.5) * step));
        }
        double spacing = along[SEGMENTS] / count;
        double size = Math.max(3, Math.min(28, 0.73 * spacing));
        List<Box> places = new ArrayList<>();
        int segment = 0;
        for (int node = 0; node < count; node++) {
            while (along[segment + 1] < node * spacing) {
                segment++;
            }
            double angle = step * (segment + (node * spacing - along[segment]) / (along[segment + 1] - along[segment]));
            places.add(Box.around(
                    area.centreX() + across * Math.sin(angle), area.centreY() - down * Math.cos(angle), size, size));
        }
        return places;
    }
}
