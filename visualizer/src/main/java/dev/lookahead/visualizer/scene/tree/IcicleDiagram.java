package dev.lookahead.visualizer.scene.tree;

import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.Silhouette;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Paint;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.Target;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.Type;
import dev.lookahead.visualizer.words.Narration;
import dev.lookahead.visualizer.words.Plain;

/** The whole search at a glance: time runs to the right and depth downwards, so a subtree is as wide as it is large. */
public record IcicleDiagram(Trace trace, Silhouette silhouette, int current) implements Diagram {
    private static final double HEADING = 24;

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        SearchTree tree = silhouette.tree();
        Box area = new Box(
                Theme.MARGIN,
                HEADING,
                scene.frame().width() - 2 * Theme.MARGIN,
                Math.max(1, scene.frame().height() - HEADING - Theme.MARGIN));
        double perNode = area.width() / tree.size();
        double perLevel = Math.min(18, area.height() / silhouette.height());
        scene.text(
                scene.fitted(
                        Plain.count(tree.size(), "tree node") + " from left to right, "
                                + Plain.count(silhouette.height(), "level")
                                + " from top to bottom. Blue subtrees hold a solution.",
                        area.width(),
                        Type.SMALL),
                area.x(),
                HEADING / 2,
                Scene.Anchor.START,
                Type.SMALL);
        drawSubtrees(scene, area, perNode, perLevel);
        drawMarks(scene, area, perNode, perLevel);
    }

    private void drawSubtrees(Scene scene, Box area, double perNode, double perLevel) {
        SearchTree tree = silhouette.tree();
        double slice = area.width() / silhouette.depths().size();
        for (int i = 0;
                tree.size() > silhouette.depths().size()
                        && i < silhouette.depths().size();
                i++) {
            scene.figure(
                    Shape.Form.SQUARE,
                    new Box(
                            area.x() + i * slice,
                            area.y(),
                            slice + 1,
                            (silhouette.depths().at(i) + 1) * perLevel),
                    Paint.solid(Ink.RED_TINT));
        }
        for (int node : silhouette.subtrees()) {
            Box box = new Box(
                    area.x() + node * perNode,
                    area.y() + tree.depth(node) * perLevel,
                    tree.subtreeSize(node) * perNode,
                    silhouette.levelStride() * perLevel);
            scene.figure(
                    Shape.Form.SQUARE,
                    new Box(
                            box.x(),
                            box.y(),
                            box.width() - (box.width() > 2 ? 1 : 0),
                            box.height() - (box.height() > 3 ? 1 : 0)),
                    Paint.solid(tree.solutionsBeneath(node) > 0 ? Ink.BLUE : Ink.HEAT_MIDDLE));
        }
    }

    private void drawMarks(Scene scene, Box area, double perNode, double perLevel) {
        SearchTree tree = silhouette.tree();
        for (int rank = 0; rank < tree.solutionCount(); rank += 1 + tree.solutionCount() / 300) {
            int node = tree.solutionNode(rank);
            scene.figure(
                    Shape.Form.DIAMOND,
                    Box.around(
                            area.x() + (node + 0.5) * perNode, area.y() + (tree.depth(node) + 0.5) * perLevel, 10, 10),
                    Paint.outlined(Ink.GREEN, Ink.PAPER, 1));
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
                    Paint.line(Ink.AMBER, 2.5));
        }
        scene.everywhere((x, y) -> {
            int node = (int) Math.max(0, Math.min(tree.size() - 1, (x - area.x()) / perNode));
            while (node > 0 && tree.depth(node) > (y - area.y()) / perLevel) {
                node = tree.parent(node);
            }
            int found = node;
            return new Scene.Hotspot(
                    area,
                    new Target(Target.Kind.NODE, found),
                    () -> new Narration(trace).ofNode(found) + "\n" + Plain.count(tree.subtreeSize(found), "tree node")
                            + " from here");
        });
    }
}
