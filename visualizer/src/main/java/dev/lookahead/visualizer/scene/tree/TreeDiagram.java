package dev.lookahead.visualizer.scene.tree;

import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Outcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Legend;
import dev.lookahead.visualizer.scene.Marks;
import dev.lookahead.visualizer.scene.Paint;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.Target;
import dev.lookahead.visualizer.scene.Theme;
import dev.lookahead.visualizer.scene.Type;
import dev.lookahead.visualizer.words.Narration;
import dev.lookahead.visualizer.words.Plain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The search tree, in the shapes and colours of Gecode's Gist. */
public final class TreeDiagram implements Diagram {
    private static final Paint UNTRIED = Paint.outlined(Ink.PAPER, Ink.EDGE, 1.2);

    public static final Legend LEGEND = new Legend(
            new Legend.Entry(Shape.Form.CIRCLE, Paint.solid(Ink.BLUE), "choice"),
            new Legend.Entry(Shape.Form.SQUARE, Paint.solid(Ink.RED), "failure"),
            new Legend.Entry(Shape.Form.DIAMOND, Paint.solid(Ink.GREEN), "solution"),
            new Legend.Entry(Shape.Form.TRIANGLE, Paint.solid(Ink.RED), "folded"),
            new Legend.Entry(Shape.Form.CIRCLE, UNTRIED, "not tried"));

    private static final double NODE = 18;
    private static final double SCALE_FOR_LABELS = 0.45;
    private static final int MOST_LABELLED = 400;

    private final Trace trace;
    private final TreeLayout layout;
    private final SearchTree tree;
    private final int current;
    private final Narration narration;

    public TreeDiagram(Trace trace, TreeLayout layout, int current) {
        this.trace = trace;
        this.layout = layout;
        this.current = current;
        tree = layout.tree();
        narration = new Narration(trace);
    }

    @Override
    public Box extent() {
        return layout.extent();
    }

    @Override
    public Optional<Box> focus() {
        return layout.item(current).map(item -> new Box(item.x - 1, item.y, 2, TreeLayout.LEVEL));
    }

    @Override
    public double readableScaleX() {
        return 0.8;
    }

    @Override
    public double readableScaleY() {
        return 0.72;
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        double size = Math.max(4, NODE * camera.smallerScale());
        Box near = scene.frame().grown(TreeLayout.SLOT * Math.max(camera.scaleX(), camera.scaleY()));
        List<TreeLayout.Item> visible = new ArrayList<>();
        // Far out, many items fall on the same few pixels, and only the first of them is drawn.
        Set<Long> cells = new HashSet<>();
        for (TreeLayout.Item item : layout.items()) {
            double x = camera.x(item.x);
            double y = camera.y(item.y);
            boolean inSight = near.contains(x, y);
            boolean distinct = !inSight
                    || size > 4
                    || isOnPath(item)
                    || cells.add(((long) (x / 4) << 32) + ((long) (y / 4) << 1) + (isSolution(item) ? 1 : 0));
            if (item.parent != null && distinct) {
                Paint edge = isOnPath(item)
                        ? Paint.line(Ink.AMBER, 2.5)
                        : Paint.line(item.kind == TreeLayout.Kind.UNTRIED ? Ink.FAINT : Ink.EDGE, 1.2);
                scene.line(camera.x(item.parent.x), camera.y(item.parent.y), x, y, edge);
            }
            if (inSight && distinct) {
                visible.add(item);
            }
        }
        layout.item(current).ifPresent(item -> {
            Box halo = Box.around(camera.x(item.x), camera.y(item.y), size + 13, size + 13);
            scene.figure(Shape.Form.CIRCLE, halo, Marks.BRANCHING);
            scene.claim(halo.grown(-2));
        });
        visible.sort(Comparator.comparing(this::isSolution));
        boolean labelled = camera.smallerScale() >= SCALE_FOR_LABELS && visible.size() <= MOST_LABELLED;
        visible.forEach(item -> drawItem(scene, camera, item, size, labelled));
        visible.stream()
                .filter(item -> labelled || isSolution(item))
                .limit(MOST_LABELLED)
                .forEach(item -> labelBeneath(scene, camera, item, size));
        if (labelled) {
            visible.sort(Comparator.comparing(item -> !isOnPath(item)));
            visible.forEach(item -> labelBranch(scene, camera, item));
        }
    }

    private void drawItem(Scene scene, Camera camera, TreeLayout.Item item, double size, boolean claim) {
        Box box = boxOf(camera, item, size);
        if (item.kind == TreeLayout.Kind.UNTRIED) {
            scene.figure(Shape.Form.CIRCLE, box, UNTRIED);
            return;
        }
        Outcome outcome = tree.outcome(item.node);
        if (item.kind == TreeLayout.Kind.FOLDED) {
            scene.figure(
                    Shape.Form.TRIANGLE, box, Paint.solid(tree.solutionsBeneath(item.node) > 0 ? Ink.GREEN : Ink.RED));
        } else if (outcome == Outcome.SOLUTION) {
            scene.figure(Shape.Form.DIAMOND, box, Paint.solid(Ink.GREEN));
        } else {
            scene.figure(
                    outcome.isFailure() ? Shape.Form.SQUARE : Shape.Form.CIRCLE,
                    box,
                    Paint.solid(outcome.isFailure() ? Ink.RED : Ink.BLUE));
        }
        if (claim) {
            scene.claim(box);
        }
        scene.hotspot(box.grown(4), new Target(Target.Kind.NODE, item.node), () -> tooltip(item));
    }

    private Box boxOf(Camera camera, TreeLayout.Item item, double size) {
        double x = camera.x(item.x);
        double y = camera.y(item.y);
        if (item.kind == TreeLayout.Kind.FOLDED) {
            // A larger subtree gets a wider triangle.
            double width = size * Math.min(2.8, 1.3 + 0.3 * Math.log10(tree.subtreeSize(item.node)));
            return new Box(x - width / 2, y - size / 4, width, 1.7 * size);
        }
        double side = item.kind == TreeLayout.Kind.UNTRIED
                ? 0.6 * size
                : isSolution(item)
                        ? Math.max(9, 1.3 * size)
                        : tree.outcome(item.node).isFailure() ? 0.85 * size : size;
        return Box.around(x, y, side, side);
    }

    private void labelBeneath(Scene scene, Camera camera, TreeLayout.Item item, double size) {
        Type type = typeAt(camera);
        double y =
                Math.max(boxOf(camera, item, size).bottom(), item.node == current ? camera.y(item.y) + size / 2 + 6 : 0)
                        + type.lineHeight() / 2
                        + 1;
        if (item.kind == TreeLayout.Kind.FOLDED) {
            scene.textIfFree(Plain.number(tree.subtreeSize(item.node)), camera.x(item.x), y, Scene.Anchor.MIDDLE, type);
        } else if (isSolution(item) && trace.header().direction() != Direction.SATISFY) {
            String objective = Integer.toString(((SearchNode.Solved) trace.node(item.node)).objective());
            scene.textIfFree(
                    objective,
                    camera.x(item.x),
                    y,
                    Scene.Anchor.MIDDLE,
                    type.bold(true).in(Ink.GREEN));
        }
    }

    private void labelBranch(Scene scene, Camera camera, TreeLayout.Item item) {
        if (item.parent == null || item.kind == TreeLayout.Kind.UNTRIED) {
            return;
        }
        boolean left = tree.isLeftBranch(item.node);
        double x = camera.x((item.x + item.parent.x) / 2) + (left ? -9 : 9);
        double y = camera.y((item.y + item.parent.y) / 2) - 3;
        scene.textIfFree(
                narration.branchTo(item.node),
                x,
                y,
                left ? Scene.Anchor.END : Scene.Anchor.START,
                isOnPath(item) ? typeAt(camera).in(Ink.TEXT) : typeAt(camera));
    }

    private static Type typeAt(Camera camera) {
        return new Type(
                (int) (Theme.SMALL_TYPE * Math.max(1, Math.min(2, camera.smallerScale()))), false, Ink.QUIET_TEXT);
    }

    private boolean isOnPath(TreeLayout.Item item) {
        return item.kind != TreeLayout.Kind.UNTRIED && tree.contains(item.node, current);
    }

    private boolean isSolution(TreeLayout.Item item) {
        return item.kind == TreeLayout.Kind.NODE && tree.outcome(item.node) == Outcome.SOLUTION;
    }

    private String tooltip(TreeLayout.Item item) {
        int node = item.node;
        String place = node == 0 ? "The root" : "Depth " + tree.depth(node) + ", by " + narration.branchTo(node);
        String beneath = tree.subtreeSize(node) == 1
                ? ""
                : "\n" + Plain.count(tree.subtreeSize(node), "tree node") + " from here, with "
                        + Plain.count(tree.solutionsBeneath(node), "solution") + "\nDouble-click to "
                        + (item.kind == TreeLayout.Kind.FOLDED ? "unfold" : "fold");
        return narration.ofNode(node) + "\n" + place + beneath;
    }
}
