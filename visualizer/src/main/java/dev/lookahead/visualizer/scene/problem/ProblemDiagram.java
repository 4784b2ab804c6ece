package dev.lookahead.visualizer.scene.problem;

import dev.lookahead.trace.Domain;
import dev.lookahead.trace.Outcome;
import dev.lookahead.trace.Scenery;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Marks;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Paint;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.Target;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.Type;
import java.util.List;

/** What the pictures of problems share: the domains at the node, and what the look-ahead or step makes of them. */
public abstract sealed class ProblemDiagram implements Diagram
        permits TourDiagram, GanttDiagram, DomainGridDiagram, NodesDiagram, PackingDiagram {
    static final double SIZE = 300;

    final Moment moment;
    final Scenery scenery;
    private final List<Domain> before;
    private final List<Domain> after;

    ProblemDiagram(Moment moment) {
        this.moment = moment;
        scenery = moment.trace().header().scenery();
        Moment.Comparison domains = moment.shownDomains().orElseThrow();
        before = domains.before();
        after = domains.after();
    }

    public static Diagram of(Moment moment) {
        if (moment.shownDomains().isEmpty()) {
            return Diagram.notice(
                    moment.trace().header().isForeign() ? "Another solver does not send its problem." : "");
        }
        return switch (moment.trace().header().scenery().kind()) {
            case TOUR -> new TourDiagram(moment);
            case JOB_SHOP -> new GanttDiagram(moment);
            case COLORING, INDEPENDENT_SET, CUT -> new NodesDiagram(moment);
            case KNAPSACK, BINS -> new PackingDiagram(moment);
            case NONE, ASSIGNMENT -> new DomainGridDiagram(moment);
        };
    }

    public static Legend legendOf(Scenery.Kind kind) {
        Legend.Entry tried = new Legend.Entry(Shape.Form.SQUARE, Marks.BRANCHING, "tried");
        Legend.Entry open = new Legend.Entry(Shape.Form.SQUARE, Marks.DROPPED, "open");
        return switch (kind) {
            case TOUR ->
                new Legend(
                        solid(Ink.BLUE, "fixed"),
                        solid(Ink.AMBER, "tried"),
                        solid(Ink.RULE, "possible"),
                        solid(Ink.VIOLET, "subtour"));
            case NONE, ASSIGNMENT ->
                new Legend(
                        solid(Ink.BLUE, "fixed"),
                        solid(Ink.AMBER, "tried"),
                        solid(Ink.BLUE_TINT, "open"),
                        solid(Ink.RED_TINT, "lost"));
            case JOB_SHOP -> new Legend(solid(Ink.SERIES_1, "a job, at its earliest"), tried);
            default -> new Legend(solid(Ink.SERIES_1, "decided"), tried, open);
        };
    }

    private static Legend.Entry solid(Ink ink, String meaning) {
        return new Legend.Entry(Shape.Form.SQUARE, Paint.solid(ink), meaning);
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
        return isFixed(variable) && before(variable).size() > 1 && moment.node().outcome() != Outcome.SOLUTION;
    }

    final void addHotspot(Scene scene, Box box, int variable) {
        scene.hotspot(box, new Target(Target.Kind.VARIABLE, variable), () -> Marks.variableTooltip(moment, variable));
    }

    static void writeIn(Scene scene, Box box, String text) {
        Type type = box.height() >= 22 ? Type.PLAIN : Type.SMALL.in(Ink.TEXT);
        for (int size = type.size(); size >= Theme.SMALLEST_TYPE; size--) {
            Type smaller = new Type(size, false, Ink.TEXT);
            if (box.height() >= smaller.lineHeight() && scene.width(text, smaller) <= box.width() - 2) {
                scene.text(text, box.centreX(), box.centreY(), Scene.Anchor.MIDDLE, smaller);
                return;
            }
        }
    }
}
