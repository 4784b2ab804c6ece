package dev.lookahead.visualizer.tree;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.SubtreeStatistics;
import dev.lookahead.trace.analysis.TreeOutline;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.List;
import java.util.Optional;

/**
 * The whole search at a glance: time runs to the right and depth downwards, so a subtree is as wide as it is large.
 *
 * @param subtree figures on the current node's subtree, to write beneath the picture, if they are known
 */
public record IcicleDiagram(Trace trace, TreeOutline outline, int current, Optional<SubtreeStatistics> subtree)
        implements Diagram {
    private static final double HEADING = 24;
    private static final double LINE = 16;
    private static final double TALLEST_LEVEL = 18;
    private static final int FIGURE_LINES = 3;
    private static final int SHORTEST_TRUNK = 6;

    /** Where nodes lie on screen. The first {@code trunk} levels share one band, above the {@code area}. */
    private record Grid(Box area, double perNode, double perLevel, int trunk) {
        double x(double node) {
            return area.x() + node * perNode;
        }

        double y(double depth) {
            return depth < trunk ? area.y() - LINE * (1 - depth / trunk) : area.y() + (depth - trunk) * perLevel;
        }

        double depthAt(double y) {
            return y < area.y() ? trunk * (1 - (area.y() - y) / LINE) : trunk + (y - area.y()) / perLevel;
        }
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        SearchTree tree = outline.tree();
        int trunk = outline.trunk() < SHORTEST_TRUNK ? 0 : outline.trunk();
        double top = HEADING + (trunk == 0 ? 0 : LINE);
        double foot = scene.frame().height() - FIGURE_LINES * LINE - Theme.GAP;
        Box area = new Box(
                Theme.MARGIN, top, scene.frame().width() - 2 * Theme.MARGIN, Math.max(1, foot - top - Theme.GAP));
        Grid grid = new Grid(
                area,
                area.width() / tree.size(),
                Math.min(TALLEST_LEVEL, area.height() / (outline.height() - trunk)),
                trunk);
        String whole =
                Phrases.count(tree.size(), "tree node") + " →   " + Phrases.count(outline.height(), "level") + " ↓";
        scene.text(whole, area.x(), HEADING / 2, Scene.Anchor.START, TextStyle.SMALL);
        if (tree.solutionCount() > 0) {
            scene.textIfFree(
                    "blue holds a solution",
                    area.right(),
                    HEADING / 2,
                    Scene.Anchor.END,
                    TextStyle.SMALL.in(ColourRole.BLUE));
        }
        drawSubtrees(scene, grid);
        drawTrunk(scene, grid);
        drawMarks(scene, grid);
        List<String> lines = figures();
        for (int i = 0; i < lines.size(); i++) {
            TextStyle type =
                    i == 0 ? TextStyle.SMALL.in(ColourRole.TEXT).bold(true) : TextStyle.SMALL.in(ColourRole.TEXT);
            scene.text(
                    scene.fitted(lines.get(i), area.width(), type),
                    area.x(),
                    foot + (i + 0.5) * LINE,
                    Scene.Anchor.START,
                    type);
        }
    }

    private List<String> figures() {
        SearchTree tree = outline.tree();
        if (current >= tree.size()) {
            return List.of();
        }
        if (tree.subtreeSize(current) == 1) {
            return List.of();
        }
        long share = 100L * tree.subtreeSize(current) / tree.size();
        String size = "From node " + current + " down: " + Phrases.count(tree.subtreeSize(current), "tree node") + " ("
                + (share == 0 ? "under 1" : Long.toString(share)) + "%)";
        return subtree.map(known -> List.of(
                        size,
                        Phrases.count(known.choices(), "choice") + ", " + Phrases.count(known.failures(), "failure")
                                + ", " + Phrases.count(known.solutions(), "solution")
                                + (known.best().isPresent()
                                        ? ", best " + known.best().getAsInt()
                                        : ""),
                        Phrases.count(known.height(), "level") + " beneath"
                                + (known.lookAheads() == 0
                                        ? ""
                                        : ", " + Phrases.count(known.lookAheads(), "look-ahead"))))
                .orElse(List.of(size));
    }

    private static void drawTrunk(Scene scene, Grid grid) {
        if (grid.trunk() > 0) {
            Box band = new Box(grid.area().x(), grid.y(0), grid.area().width() - 1, LINE - 1);
            scene.figure(Shape.Form.SQUARE, band, ShapeStyle.solid(ColourRole.FAINT));
            scene.textIfFree(
                    Phrases.count(grid.trunk(), "level") + " with one branch tried",
                    band.centreX(),
                    band.centreY(),
                    Scene.Anchor.MIDDLE,
                    TextStyle.SMALL.in(ColourRole.TEXT));
        }
    }

    private void drawSubtrees(Scene scene, Grid grid) {
        SearchTree tree = outline.tree();
        Box area = grid.area();
        double slice = area.width() / outline.depths().size();
        for (int i = 0;
                tree.size() > outline.depths().size() && i < outline.depths().size();
                i++) {
            scene.figure(
                    Shape.Form.SQUARE,
                    new Box(
                            area.x() + i * slice,
                            area.y(),
                            slice + 1,
                            Math.max(0, grid.y(outline.depths().at(i) + 1) - area.y())),
                    ShapeStyle.solid(ColourRole.RED_TINT));
        }
        for (int node : outline.subtrees()) {
            if (tree.depth(node) < grid.trunk()) {
                continue;
            }
            Box box = new Box(
                    grid.x(node),
                    grid.y(tree.depth(node)),
                    tree.subtreeSize(node) * grid.perNode(),
                    outline.levelStride() * grid.perLevel());
            scene.figure(
                    Shape.Form.SQUARE,
                    new Box(
                            box.x(),
                            box.y(),
                            box.width() - (box.width() > 2 ? 1 : 0),
                            box.height() - (box.height() > 3 ? 1 : 0)),
                    ShapeStyle.solid(tree.solutionsBeneath(node) > 0 ? ColourRole.SERIES_1 : ColourRole.HEAT_MIDDLE));
        }
    }

    private void drawMarks(Scene scene, Grid grid) {
        SearchTree tree = outline.tree();
        for (int rank = 0; rank < tree.solutionCount(); rank += 1 + tree.solutionCount() / 300) {
            int node = tree.solutionNode(rank);
            scene.figure(
                    Shape.Form.DIAMOND,
                    Box.around(grid.x(node + 0.5), grid.y(tree.depth(node) + 0.5), 10, 10),
                    ShapeStyle.outlined(ColourRole.GREEN, ColourRole.PAPER, 1));
        }
        if (current < tree.size()) {
            scene.figure(
                    Shape.Form.SQUARE,
                    new Box(
                                    grid.x(current),
                                    grid.y(tree.depth(current)),
                                    tree.subtreeSize(current) * grid.perNode(),
                                    grid.y(tree.depth(current) + 1) - grid.y(tree.depth(current)))
                            .grown(2),
                    ShapeStyle.line(ColourRole.AMBER, 2.5));
        }
        scene.everywhere((x, y) -> {
            int node = (int) Math.max(0, Math.min(tree.size() - 1, (x - grid.x(0)) / grid.perNode()));
            while (node > 0 && tree.depth(node) > grid.depthAt(y)) {
                node = tree.parent(node);
            }
            int found = node;
            return new Scene.Hotspot(
                    grid.area(),
                    new ClickTarget(ClickTarget.Kind.NODE, found),
                    () -> new Narration(trace).ofNode(found) + "\n"
                            + Phrases.count(tree.subtreeSize(found), "tree node") + " from here");
        });
    }
}
