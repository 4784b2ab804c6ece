package dev.lookahead.visualizer.tree;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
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

/** The whole search at a glance: time runs to the right and depth downwards, so a subtree is as wide as it is large. */
public record IcicleDiagram(Trace trace, TreeOutline outline, int current) implements Diagram {
    private static final double HEADING = 24;

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        SearchTree tree = outline.tree();
        Box area = new Box(
                Theme.MARGIN,
                HEADING,
                scene.frame().width() - 2 * Theme.MARGIN,
                Math.max(1, scene.frame().height() - HEADING - Theme.MARGIN));
        double perNode = area.width() / tree.size();
        double perLevel = Math.min(18, area.height() / outline.height());
        scene.text(
                scene.fitted(
                        Phrases.count(tree.size(), "tree node") + " from left to right, "
                                + Phrases.count(outline.height(), "level")
                                + " from top to bottom. Blue subtrees hold a solution.",
                        area.width(),
                        TextStyle.SMALL),
                area.x(),
                HEADING / 2,
                Scene.Anchor.START,
                TextStyle.SMALL);
        drawSubtrees(scene, area, perNode, perLevel);
        drawMarks(scene, area, perNode, perLevel);
    }

    private void drawSubtrees(Scene scene, Box area, double perNode, double perLevel) {
        SearchTree tree = outline.tree();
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
                            (outline.depths().at(i) + 1) * perLevel),
                    ShapeStyle.solid(ColourRole.RED_TINT));
        }
        for (int node : outline.subtrees()) {
            Box box = new Box(
                    area.x() + node * perNode,
                    area.y() + tree.depth(node) * perLevel,
                    tree.subtreeSize(node) * perNode,
                    outline.levelStride() * perLevel);
            scene.figure(
                    Shape.Form.SQUARE,
                    new Box(
                            box.x(),
                            box.y(),
                            box.width() - (box.width() > 2 ? 1 : 0),
                            box.height() - (box.height() > 3 ? 1 : 0)),
                    ShapeStyle.solid(tree.solutionsBeneath(node) > 0 ? ColourRole.BLUE : ColourRole.HEAT_MIDDLE));
        }
    }

    private void drawMarks(Scene scene, Box area, double perNode, double perLevel) {
        SearchTree tree = outline.tree();
        for (int rank = 0; rank < tree.solutionCount(); rank += 1 + tree.solutionCount() / 300) {
            int node = tree.solutionNode(rank);
            scene.figure(
                    Shape.Form.DIAMOND,
                    Box.around(
                            area.x() + (node + 0.5) * perNode, area.y() + (tree.depth(node) + 0.5) * perLevel, 10, 10),
                    ShapeStyle.outlined(ColourRole.GREEN, ColourRole.PAPER, 1));
        }
        if (current < tree.size()) {
            scene.figure(
                    Shape.Form.SQUARE,
                    new Box(
                                    area.x() + current * perNode,
                                    area.y() + tree.depth(current) * perLevel,
                                    tree.subtreeSize(current) * perNode,
                                    perLevel)
                            .grown(2),
                    ShapeStyle.line(ColourRole.AMBER, 2.5));
        }
        scene.everywhere((x, y) -> {
            int node = (int) Math.max(0, Math.min(tree.size() - 1, (x - area.x()) / perNode));
            while (node > 0 && tree.depth(node) > (y - area.y()) / perLevel) {
                node = tree.parent(node);
            }
            int found = node;
            return new Scene.Hotspot(
                    area,
                    new ClickTarget(ClickTarget.Kind.NODE, found),
                    () -> new Narration(trace).ofNode(found) + "\n"
                            + Phrases.count(tree.subtreeSize(found), "tree node") + " from here");
        });
    }
}
