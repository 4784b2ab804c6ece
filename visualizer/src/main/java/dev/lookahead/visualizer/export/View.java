package dev.lookahead.visualizer.export;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.Course;
import dev.lookahead.trace.analysis.Silhouette;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Paint;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.TextMetrics;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.TimelineDiagram;
import dev.lookahead.visualizer.scene.Type;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.scene.graph.Families;
import dev.lookahead.visualizer.scene.graph.GraphDiagram;
import dev.lookahead.visualizer.scene.graph.GraphLayout;
import dev.lookahead.visualizer.scene.graph.PathsDiagram;
import dev.lookahead.visualizer.scene.learned.RewardsDiagram;
import dev.lookahead.visualizer.scene.learned.TrainingCurve;
import dev.lookahead.visualizer.scene.lookahead.AlgorithmDiagram;
import dev.lookahead.visualizer.scene.lookahead.LookAheadDiagram;
import dev.lookahead.visualizer.scene.lookahead.ScoresDiagram;
import dev.lookahead.visualizer.scene.problem.ProblemDiagram;
import dev.lookahead.visualizer.scene.tree.Folding;
import dev.lookahead.visualizer.scene.tree.IcicleDiagram;
import dev.lookahead.visualizer.scene.tree.NodeMarks;
import dev.lookahead.visualizer.scene.tree.TreeDiagram;
import dev.lookahead.visualizer.scene.tree.TreeLayout;
import java.util.BitSet;
import java.util.List;

/** The pictures that can be made of a moment without a window. They are the window's own diagrams. */
public enum View {
    GRAPH("Constraint graph", 480, 400),
    PATHS("Shortest paths", 340, 400),
    TREE("Search tree", 480, 400),
    PROBLEM("Problem", 380, 400),
    LOOK_AHEAD("Look-ahead", 1180, 250),
    ALGORITHM("Algorithm", 520, 250),
    VARIABLE("Why this variable", 640, 190),
    OVERVIEW("Overview", 820, 250),
    TIMELINE("Timeline", 820, 250),
    REWARD("Reward", 640, 300),
    TRAINING("Training", 820, 400);

    private static final double HEADING = 28;
    private static final double LEGEND = 42;
    /** A tree up to this many times as wide as its picture is shown whole, since nobody can pan a picture. */
    private static final double WHOLE_TREE = 10;

    private static final double WIDEST = 1700;

    private final String title;
    private final double width;
    private final double height;

    View(String title, double width, double height) {
        this.title = title;
        this.width = width;
        this.height = height;
    }

    /** The views side by side, in rows. */
    public static SvgPainter sheet(List<View> views, Moment moment, Theme theme) {
        SvgPainter painter = new SvgPainter(theme);
        double x = 0;
        double y = 0;
        double bottom = 0;
        for (View view : views) {
            if (x + view.width > WIDEST) {
                x = 0;
                y = bottom;
            }
            bottom = Math.max(bottom, view.paint(painter, moment, x, y));
            x += view.width;
        }
        return painter;
    }

    /** Returns the y beneath it. */
    private double paint(SvgPainter painter, Moment moment, double x, double y) {
        Scene heading = new Scene(width, HEADING, TextMetrics.ESTIMATE);
        heading.figure(Shape.Form.SQUARE, new Box(0, 0, width - 2, HEADING), Paint.solid(Ink.PANEL));
        heading.text(title, Theme.MARGIN, HEADING / 2, Scene.Anchor.START, Type.PLAIN.bold(true));
        Diagram diagram = diagram(moment);
        Viewport viewport = new Viewport();
        viewport.resize(width, height);
        viewport.show(diagram, 0);
        viewport.setMode(
                this == TREE && diagram.extent().width() < WHOLE_TREE * width
                        ? Viewport.Mode.WHOLE
                        : Viewport.Mode.READABLE);
        Scene scene = new Scene(width, height, TextMetrics.ESTIMATE);
        diagram.draw(scene, viewport.camera());
        painter.add(heading, x, y).add(scene, x, y + HEADING);
        Legend legend =
                switch (this) {
                    case GRAPH -> GraphDiagram.LEGEND;
                    case PATHS -> PathsDiagram.LEGEND;
                    case TREE -> NodeMarks.legendOf(moment.trace());
                    case PROBLEM ->
                        ProblemDiagram.legendOf(
                                moment.trace().header().scenery().kind());
                    default -> null;
                };
        if (legend == null) {
            return y + HEADING + height;
        }
        Scene key = new Scene(width, LEGEND, TextMetrics.ESTIMATE);
        legend.draw(key);
        painter.add(key, x, y + HEADING + height);
        return y + HEADING + height + LEGEND;
    }

    private Diagram diagram(Moment moment) {
        Trace trace = moment.trace();
        int node = moment.position().node();
        return switch (this) {
            case GRAPH ->
                new GraphDiagram(
                        new GraphLayout(new Families(moment.graph()), GraphLayout.Selection.ALL),
                        moment,
                        new BitSet(),
                        null);
            case PATHS -> PathsDiagram.of(moment);
            case TREE -> new TreeDiagram(trace, new TreeLayout(trace, Folding.DEFAULT, node), node, null);
            case PROBLEM -> ProblemDiagram.of(moment);
            case LOOK_AHEAD -> LookAheadDiagram.of(moment);
            case ALGORITHM -> new AlgorithmDiagram(moment);
            case REWARD -> RewardsDiagram.of(moment);
            case TRAINING -> TrainingCurve.of(trace.header());
            case VARIABLE -> ScoresDiagram.ofVariables(moment);
            case OVERVIEW -> new IcicleDiagram(trace, Silhouette.of(trace.tree()), node);
            case TIMELINE ->
                new TimelineDiagram(
                        trace.header().direction(),
                        List.of(Course.of(trace)),
                        node,
                        trace.bookmarks().keySet());
        };
    }
}
