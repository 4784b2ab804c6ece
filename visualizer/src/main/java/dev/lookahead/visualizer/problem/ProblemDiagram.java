package dev.lookahead.visualizer.problem;

import dev.lookahead.trace.Domain;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.ProblemPicture;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.List;
import java.util.Optional;

/** What the pictures of problems share: the domains at the node, and what the look-ahead or step makes of them. */
abstract sealed class ProblemDiagram implements Diagram
        permits TourDiagram, GanttDiagram, GraphProblemDiagram, PackingDiagram {
    static final double SIZE = 300;

    final Snapshot snapshot;
    final ProblemPicture problemPicture;
    private final List<Domain> before;
    private final List<Domain> after;

    ProblemDiagram(Snapshot snapshot) {
        this.snapshot = snapshot;
        problemPicture = snapshot.trace().header().problemPicture();
        Snapshot.Comparison domains = snapshot.shownDomains().orElseThrow();
        before = domains.before();
        after = domains.after();
    }

    /** What the picture is called; empty for the kinds of problem that have none, and are drawn as arrays. */
    static Optional<String> titleOf(ProblemPicture.Kind kind) {
        return switch (kind) {
            case TOUR -> Optional.of("Tour");
            case JOB_SHOP -> Optional.of("Schedule");
            case COLORING, INDEPENDENT_SET, CUT -> Optional.of("Graph");
            case KNAPSACK -> Optional.of("Knapsack");
            case BINS -> Optional.of("Bins");
            case NONE, ASSIGNMENT -> Optional.empty();
        };
    }

    static Diagram of(Snapshot snapshot) {
        return switch (snapshot.trace().header().problemPicture().kind()) {
            case TOUR -> new TourDiagram(snapshot);
            case JOB_SHOP -> new GanttDiagram(snapshot);
            case COLORING, INDEPENDENT_SET, CUT -> new GraphProblemDiagram(snapshot);
            case KNAPSACK, BINS -> new PackingDiagram(snapshot);
            case NONE, ASSIGNMENT -> throw new IllegalArgumentException("this problem has no picture");
        };
    }

    static Legend legendOf(ProblemPicture.Kind kind) {
        // Where fills tell jobs, items or colours apart, none of them can have a meaning of its own.
        Legend.Entry tried = new Legend.Entry(Shape.Form.SQUARE, ShapeStyle.line(ColourRole.AMBER, 2), "tried");
        Legend.Entry open = new Legend.Entry(Shape.Form.SQUARE, GraphMarks.DROPPED, "open");
        return switch (kind) {
            case TOUR ->
                new Legend(
                        solid(ColourRole.BLUE, "fixed"),
                        solid(ColourRole.AMBER, "tried"),
                        solid(ColourRole.RULE, "possible"),
                        solid(ColourRole.VIOLET, "subtour"));
            case JOB_SHOP ->
                new Legend(
                        new Legend.Entry(
                                Shape.Form.SQUARE,
                                ShapeStyle.line(ColourRole.EDGE, 1),
                                "at its earliest, coloured by job"),
                        tried,
                        solid(ColourRole.RED, "overlap"));
            case INDEPENDENT_SET -> new Legend(solid(ColourRole.SERIES_1, "in the set"), tried, open);
            case CUT ->
                new Legend(
                        solid(ColourRole.SERIES_1, "one side"),
                        solid(ColourRole.SERIES_2, "the other"),
                        solid(ColourRole.GREEN, "cut"),
                        tried,
                        open);
            default -> new Legend(tried, open);
        };
    }

    private static Legend.Entry solid(ColourRole colourRole, String meaning) {
        return new Legend.Entry(Shape.Form.SQUARE, ShapeStyle.solid(colourRole), meaning);
    }

    @Override
    public Box extent() {
        return new Box(0, 0, SIZE, SIZE);
    }

    /** The part of the screen that the extent takes, less a margin. */
    final Box area(Camera camera, double margin) {
        return new Box(
                camera.x(0) + margin,
                camera.y(0) + margin,
                Math.max(1, extent().width() * camera.scaleX() - 2 * margin),
                Math.max(1, extent().height() * camera.scaleY() - 2 * margin));
    }

    @Override
    public double largestFit() {
        return 10;
    }

    final Domain before(int variable) {
        return before.get(variable);
    }

    /** A domain that has emptied counts as it was before. */
    final Domain after(int variable) {
        return after.get(variable).isEmpty() ? before.get(variable) : after.get(variable);
    }

    final boolean isFixed(int variable) {
        return after(variable).size() == 1;
    }

    /** Whether it is the look-ahead, branch or step at the position that has fixed the variable. */
    final boolean isTried(int variable) {
        return isFixed(variable)
                && before(variable).size() > 1
                && snapshot.node().outcome() != NodeOutcome.SOLUTION;
    }

    final void addHotspot(Scene scene, Box box, int variable) {
        scene.hotspot(
                box,
                new ClickTarget(ClickTarget.Kind.VARIABLE, variable),
                () -> GraphMarks.variableTooltip(snapshot, variable));
    }

    static void writeIn(Scene scene, Box box, String text) {
        TextStyle type = box.height() >= 22 ? TextStyle.PLAIN : TextStyle.SMALL.in(ColourRole.TEXT);
        for (int size = type.size(); size >= Theme.SMALLEST_TYPE; size--) {
            TextStyle smaller = new TextStyle(size, false, ColourRole.TEXT);
            if (box.height() >= smaller.lineHeight() && scene.width(text, smaller) <= box.width() - 2) {
                scene.text(text, box.centreX(), box.centreY(), Scene.Anchor.MIDDLE, smaller);
                return;
            }
        }
    }
}
