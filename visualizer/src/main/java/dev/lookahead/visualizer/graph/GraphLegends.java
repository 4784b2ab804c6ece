package dev.lookahead.visualizer.graph;

import dev.lookahead.trace.analysis.ConstraintHeat;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;

/** What the marks in the constraint graph mean. */
public final class GraphLegends {
    public static final Legend POSITION = new Legend(
            new Legend.Entry(Shape.Form.CIRCLE, GraphMarks.BRANCHING, "branching"),
            new Legend.Entry(Shape.Form.CIRCLE, GraphMarks.OBJECTIVE, "objective"),
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.ACTIVE, "active"),
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.DROPPED, "dropped"),
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.FAILED, "failed"),
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.CULPRIT, "culprit"));

    static final Legend CORE = new Legend(
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.CULPRIT, "in the core"),
            new Legend.Entry(Shape.Form.CIRCLE, GraphMarks.ENTANGLED, "its variables"),
            new Legend.Entry(Shape.Form.SQUARE, GraphMarks.DROPPED, "not needed"));

    private GraphLegends() {}

    static Legend of(ConstraintHeat.Kind heat) {
        return new Legend(
                new Legend.Entry(
                        Shape.Form.SQUARE,
                        warm(ColourRole.HEAT_HIGH),
                        heat == ConstraintHeat.Kind.FAILURES ? "most failures" : "most often kept by RF"),
                new Legend.Entry(Shape.Form.SQUARE, warm(ColourRole.HEAT_MIDDLE), "fewer"),
                new Legend.Entry(Shape.Form.SQUARE, warm(ColourRole.HEAT_LOW), "few"),
                new Legend.Entry(Shape.Form.SQUARE, GraphMarks.DROPPED, "none"));
    }

    static ShapeStyle warm(ColourRole colourRole) {
        return ShapeStyle.outlined(
                colourRole,
                colourRole == ColourRole.HEAT_HIGH ? ColourRole.RED : ColourRole.HEAT_HIGH,
                colourRole == ColourRole.HEAT_HIGH ? 2.5 : 1);
    }
}
