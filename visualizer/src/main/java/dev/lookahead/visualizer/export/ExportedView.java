package dev.lookahead.visualizer.export;

import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.BoundHistory;
import dev.lookahead.trace.analysis.SubtreeStatistics;
import dev.lookahead.trace.analysis.TreeOutline;
import dev.lookahead.visualizer.graph.GraphLegends;
import dev.lookahead.visualizer.graph.GraphPicture;
import dev.lookahead.visualizer.graph.PathsDiagram;
import dev.lookahead.visualizer.learned.RewardsDiagram;
import dev.lookahead.visualizer.learned.TrainingCurve;
import dev.lookahead.visualizer.lookahead.AlgorithmDiagram;
import dev.lookahead.visualizer.lookahead.LookAheadDiagram;
import dev.lookahead.visualizer.lookahead.ScoresDiagram;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.problem.ProblemDrawing;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextMetrics;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.Viewport;
import dev.lookahead.visualizer.timeline.TimelineDiagram;
import dev.lookahead.visualizer.tree.Folding;
import dev.lookahead.visualizer.tree.IcicleDiagram;
import dev.lookahead.visualizer.tree.NodeMarks;
import dev.lookahead.visualizer.tree.Room;
import dev.lookahead.visualizer.tree.TreeDiagram;
import dev.lookahead.visualizer.tree.TreeLayout;
import java.util.List;
import java.util.Optional;

/** The diagrams that can be exported without a window. They are the same as the window's. */
public enum ExportedView {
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
    /** A tree up to this many times as large as its picture is shown whole, since nobody can pan a picture. */
    private static final double WHOLE_TREE = 10;

    private static final double WIDEST = 1700;

    private final String title;
    private final double width;
    private final double height;

    ExportedView(String title, double width, double height) {
        this.title = title;
        this.width = width;
        this.height = height;
    }

    /** The views side by side, in rows. */
    public static SvgPainter sheet(List<ExportedView> views, Snapshot snapshot, Theme theme) {
        SvgPainter painter = new SvgPainter(theme);
        double x = 0;
        double y = 0;
        double bottom = 0;
        for (ExportedView view : views) {
            if (x + view.width > WIDEST) {
                x = 0;
                y = bottom;
            }
            bottom = Math.max(bottom, view.paint(painter, snapshot, x, y));
            x += view.width;
        }
        return painter;
    }

    /** Returns the y beneath it. */
    private double paint(SvgPainter painter, Snapshot snapshot, double x, double y) {
        Scene heading = new Scene(width, HEADING, TextMetrics.ESTIMATE);
        heading.figure(Shape.Form.SQUARE, new Box(0, 0, width - 2, HEADING), ShapeStyle.solid(ColourRole.PANEL));
        heading.text(title, Theme.MARGIN, HEADING / 2, Scene.Anchor.START, TextStyle.PLAIN.bold(true));
        Diagram diagram = diagram(snapshot);
        Viewport viewport = new Viewport();
        viewport.resize(width, height);
        viewport.show(diagram, 0);
        viewport.setMode(this == TREE && isLegibleWhole(diagram) ? Viewport.Mode.WHOLE : Viewport.Mode.READABLE);
        Scene scene = new Scene(width, height, TextMetrics.ESTIMATE);
        diagram.draw(scene, viewport.camera());
        painter.add(heading, x, y).add(scene, x, y + HEADING);
        Legend legend =
                switch (this) {
                    case GRAPH -> GraphLegends.POSITION;
                    case PATHS -> PathsDiagram.LEGEND;
                    case TREE -> NodeMarks.legendOf(snapshot.trace());
                    case PROBLEM -> new ProblemDrawing(snapshot.trace().header()).legend();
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

    /** The whole tree if that stays legible; otherwise its root, and the surroundings of the node. */
    private Diagram tree(Trace trace, int node) {
        Diagram whole = new TreeDiagram(trace, new TreeLayout(trace, Folding.DEFAULT, node), node, null);
        return isLegibleWhole(whole)
                ? whole
                : new TreeDiagram(
                        trace, new TreeLayout(trace, Folding.DEFAULT, node, Room.of(width, height)), node, null);
    }

    private boolean isLegibleWhole(Diagram tree) {
        return tree.extent().width() < WHOLE_TREE * width && tree.extent().height() < WHOLE_TREE * height;
    }

    private Diagram diagram(Snapshot snapshot) {
        Trace trace = snapshot.trace();
        int node = snapshot.position().node();
        return switch (this) {
            case GRAPH -> GraphPicture.of(snapshot);
            case PATHS -> PathsDiagram.of(snapshot);
            case TREE -> tree(trace, node);
            case PROBLEM -> new ProblemDrawing(trace.header()).diagram(snapshot, width, height);
            case LOOK_AHEAD -> LookAheadDiagram.of(snapshot);
            case ALGORITHM -> new AlgorithmDiagram(snapshot);
            case REWARD -> RewardsDiagram.of(snapshot);
            case TRAINING -> TrainingCurve.of(trace.header());
            case VARIABLE -> ScoresDiagram.ofVariables(snapshot);
            case OVERVIEW ->
                new IcicleDiagram(
                        trace, TreeOutline.of(trace.tree()), node, Optional.of(SubtreeStatistics.of(trace, node)));
            case TIMELINE ->
                new TimelineDiagram(
                        trace.header().direction(),
                        List.of(BoundHistory.of(trace)),
                        node,
                        trace.bookmarks().keySet());
        };
    }
}
