package dev.lookahead.visualizer.tree;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.trace.inspection.FindingCounts;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.narration.RestartNarration;
import dev.lookahead.visualizer.position.GraphMarks;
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
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The search tree, in the shapes and colours of Gecode's Gist. */
public final class TreeDiagram implements Diagram {
    static final double READABLE_X = 0.8;
    static final double READABLE_Y = 0.72;

    private static final double NODE = 18;
    private static final double EXPANDER = 11;
    private static final double SCALE_FOR_LABELS = 0.45;
    private static final int MOST_LABELLED = 400;

    private final Trace trace;
    private final TreeLayout layout;
    private final SearchTree tree;
    private final int current;
    private final Narration narration;
    private final RestartNarration restarts;
    private final RestartHistory restartHistory;
    private final @Nullable FindingCounts findingCounts;

    /** Given an audit's counts, marks the nodes where RF missed something. */
    public TreeDiagram(Trace trace, TreeLayout layout, int current, @Nullable FindingCounts findingCounts) {
        this.findingCounts = findingCounts;
        this.trace = trace;
        this.layout = layout;
        this.current = current;
        tree = layout.tree();
        narration = new Narration(trace);
        restarts = new RestartNarration(trace);
        restartHistory = new RestartHistory(trace);
    }

    @Override
    public Box extent() {
        return layout.extent();
    }

    @Override
    public Optional<Box> focus() {
        return layout.item(current).map(item -> new Box(item.x - 1, item.y, 2, LaidOutNode.LEVEL));
    }

    /** The root, with the current node and its branches. */
    @Override
    public Optional<Box> surroundings() {
        return layout.item(current).map(item -> {
            double below = (item.children.isEmpty() ? 0.7 : 1.3) * LaidOutNode.LEVEL;
            double side = layout.marginAround(item);
            return new Box(Math.min(0, item.x) - side, -NODE, Math.abs(item.x) + 2 * side, NODE + item.y + below);
        });
    }

    @Override
    public double mapWidth(double width, double height) {
        return Minimap.widthIn(width, height);
    }

    @Override
    public double readableScaleX() {
        return READABLE_X;
    }

    @Override
    public double readableScaleY() {
        return layout.readableScaleY();
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        double size = Math.max(4, NODE * camera.smallerScale());
        Optional<Box> strip = layout.minimap().strip(scene, camera);
        double right = strip.map(Box::x).orElse(scene.frame().right());
        Box near = scene.frame().grown(LaidOutNode.SLOT * Math.max(camera.scaleX(), camera.scaleY()));
        List<LaidOutNode> visible = new ArrayList<>();
        // Far out, many items fall on the same few pixels, and only the first of them is drawn.
        Set<Long> cells = new HashSet<>();
        for (LaidOutNode item : layout.items()) {
            double y = camera.y(item.y);
            if (y < near.y() || y > near.bottom() + LaidOutNode.LEVEL * camera.scaleY()) {
                continue;
            }
            double x = camera.x(item.x);
            boolean inSight = near.contains(x, y) && (strip.isEmpty() || x + size < right);
            boolean distinct = !inSight
                    || size > 4
                    || (isOnPath(item) && camera.scaleY() * LaidOutNode.LEVEL > 1)
                    || cells.add(((long) (x / 4) << 32) + ((long) (y / 4) << 1) + (isSolution(item) ? 1 : 0));
            if (item.parent != null && distinct) {
                drawEdge(scene, camera, item, item.parent);
            }
            if (inSight && distinct) {
                visible.add(item);
            }
        }
        strip.ifPresent(scene::claim);
        layout.item(current).ifPresent(item -> {
            Box halo = Box.around(camera.x(item.x), camera.y(item.y), size + 13, size + 13);
            scene.figure(Shape.Form.CIRCLE, halo, GraphMarks.BRANCHING);
            scene.claim(halo.grown(-2));
        });
        visible.sort(Comparator.comparing(this::isSolution));
        boolean labelled = camera.smallerScale() >= SCALE_FOR_LABELS && visible.size() <= MOST_LABELLED;
        visible.forEach(item -> drawItem(scene, camera, item, size, labelled));
        List<LaidOutNode> beneathFolds = visible.stream()
                .filter(item -> item.foldedEdge != null && camera.scaleY() * LaidOutNode.LEVEL > EXPANDER)
                .sorted(Comparator.comparing(item -> !isOnPath(item)))
                .limit(MOST_LABELLED)
                .toList();
        beneathFolds.forEach(item -> drawExpander(scene, camera, item));
        beneathFolds.stream().filter(this::isOnPath).forEach(item -> labelFoldedEdge(scene, camera, item));
        visible.stream()
                .filter(item -> labelled || isSolution(item))
                .limit(MOST_LABELLED)
                .forEach(item -> labelItem(scene, camera, item, size));
        beneathFolds.stream().filter(item -> !isOnPath(item)).forEach(item -> labelFoldedEdge(scene, camera, item));
        if (labelled) {
            layout.item(0).ifPresent(root -> labelRoot(scene, camera, root, size));
            visible.sort(Comparator.comparing(item -> !isOnPath(item)));
            visible.forEach(item -> labelBranch(scene, camera, item));
        }
        strip.ifPresent(box -> layout.minimap().draw(scene, camera, box));
    }

    private void drawEdge(Scene scene, Camera camera, LaidOutNode item, LaidOutNode parent) {
        ShapeStyle paint = isOnPath(item)
                ? ShapeStyle.line(ColourRole.AMBER, 2.5)
                : item.kind != LaidOutNode.Kind.UNTRIED
                        ? ShapeStyle.line(ColourRole.EDGE, 1.2)
                        : item.cutOff
                                ? ShapeStyle.line(ColourRole.EDGE, 1.2).withDashes()
                                : ShapeStyle.line(ColourRole.FAINT, 1.2);
        double x = camera.x(item.x);
        double y = camera.y(parent.y);
        if (tree.outcome(parent.node) == NodeOutcome.RESTARTS) {
            // The trees of a restarting search hang from a horizontal line, since hundreds of slanted ones would blur.
            if (isOnPath(item) || item.node == parent.node + 1 || tree.end(item.node) == tree.size()) {
                scene.line(camera.x(parent.x), y, x, y, paint);
            }
            scene.line(x, y, x, camera.y(item.y), paint);
            return;
        }
        scene.line(camera.x(parent.x), y, x, camera.y(item.y), item.foldedEdge == null ? paint : paint.withDashes());
        if (item.foldedEdge == null && isDiscrepancy(item)) {
            scene.line(camera.x(parent.x), y, x, camera.y(item.y), NodeMarks.DISCREPANCY);
        }
    }

    private static Box expanderAbove(Camera camera, LaidOutNode item) {
        LaidOutNode parent = requireNonNull(item.parent);
        return Box.around(camera.x((item.x + parent.x) / 2), camera.y((item.y + parent.y) / 2), EXPANDER, EXPANDER);
    }

    /** A box with a plus sign, on a folded edge. */
    private void drawExpander(Scene scene, Camera camera, LaidOutNode item) {
        FoldedEdge edge = requireNonNull(item.foldedEdge);
        Box box = expanderAbove(camera, item);
        double x = box.centreX();
        double y = box.centreY();
        ShapeStyle sign = ShapeStyle.line(ColourRole.TEAL, 1.2);
        scene.figure(Shape.Form.SQUARE, box, ShapeStyle.outlined(ColourRole.PAPER, ColourRole.TEAL, 1.2));
        scene.line(x - 3, y, x + 3, y, sign);
        scene.line(x, y - 3, x, y + 3, sign);
        scene.claim(box);
        markOf(nodes -> edge.hidesAny(tree, nodes))
                .ifPresent(paint -> scene.figure(Shape.Form.CIRCLE, Box.around(box.right(), box.y(), 7, 7), paint));
        unfoldOnClick(scene, box.grown(3), edge);
    }

    private void unfoldOnClick(Scene scene, Box box, FoldedEdge edge) {
        scene.hotspot(
                box,
                new ClickTarget(ClickTarget.Kind.EXPANDER, edge.bottom()),
                () -> Phrases.count(edge.levels(tree), "level") + ", from " + narration.branchTo(edge.first()) + " to "
                        + narration.branchTo(edge.bottom()) + "\nHides "
                        + Phrases.count(edge.hiddenNodes(tree), "tree node")
                        + ", with " + Phrases.count(edge.hiddenSolutions(tree), "solution") + "\nClick to unfold");
    }

    /** Without this, the top of a dive looks like any stretch of it. */
    private static void labelRoot(Scene scene, Camera camera, LaidOutNode root, double size) {
        scene.tagIfFree(
                "root", camera.x(root.x) + size / 2 + 10, camera.y(root.y) - 2, Scene.Anchor.START, typeAt(camera));
    }

    /**
     * Says what the edge hides, on either side, and more briefly if it must. Off the current path it covers no edge, and
     * is left to the tooltip if there is no room.
     */
    private void labelFoldedEdge(Scene scene, Camera camera, LaidOutNode item) {
        FoldedEdge edge = requireNonNull(item.foldedEdge);
        double x = expanderAbove(camera, item).centreX();
        double y = expanderAbove(camera, item).centreY();
        String levels = Phrases.count(edge.levels(tree), "level");
        int solutions = edge.hiddenSolutions(tree);
        TextStyle type = typeAt(camera).in(ColourRole.TEAL);
        boolean left = tree.isLeftBranch(edge.first());
        for (String text : solutions == 0
                ? List.of(levels)
                : List.of(levels + ", hiding " + Phrases.count(solutions, "solution"), levels)) {
            double width = scene.width(text, type);
            for (boolean onLeft : List.of(left, !left)) {
                double middle = x + (onLeft ? -1 : 1) * (EXPANDER + width / 2);
                // Raised, it clears its own edge where that is nearly level.
                for (double height : List.of(y, y - type.lineHeight() / 2)) {
                    Box box = Box.around(middle, height, width, type.lineHeight());
                    if (scene.isFree(box)
                            && (isOnPath(item) || !scene.isCrossed(box))
                            && scene.tagIfFree(text, middle, height, Scene.Anchor.MIDDLE, type)) {
                        unfoldOnClick(scene, box, edge);
                        return;
                    }
                }
            }
        }
    }

    private boolean isDiscrepancy(LaidOutNode item) {
        return item.kind != LaidOutNode.Kind.UNTRIED && restartHistory.isDiscrepancy(item.node);
    }

    private void drawItem(Scene scene, Camera camera, LaidOutNode item, double size, boolean claim) {
        Box box = boxOf(camera, item, size);
        if (item.kind == LaidOutNode.Kind.UNTRIED) {
            scene.figure(
                    item.cutOff ? Shape.Form.TRIANGLE : Shape.Form.CIRCLE,
                    box,
                    item.cutOff ? NodeMarks.CUT_OFF : NodeMarks.UNTRIED);
            if (item.cutOff) {
                scene.hotspot(
                        box.grown(4),
                        new ClickTarget(ClickTarget.Kind.NODE, item.node),
                        () -> restarts.ofCutOff(item.node).orElse(""));
            }
            return;
        }
        NodeOutcome outcome = tree.outcome(item.node);
        if (item.kind == LaidOutNode.Kind.FOLDED) {
            scene.figure(
                    Shape.Form.TRIANGLE,
                    box,
                    tree.solutionsBeneath(item.node) > 0
                            ? ShapeStyle.solid(ColourRole.GREEN)
                            : item.cutOff ? NodeMarks.CUT_OFF : ShapeStyle.solid(ColourRole.RED));
        } else {
            scene.figure(NodeMarks.formOf(outcome), box, NodeMarks.paintOf(trace, item.node, outcome));
        }
        markOf(item)
                .ifPresent(paint -> scene.figure(
                        Shape.Form.CIRCLE,
                        Box.around(
                                box.centreX() + size / 2,
                                camera.y(item.y) - size / 3,
                                Math.max(3, size / 2),
                                Math.max(3, size / 2)),
                        size >= 8
                                ? paint
                                : ShapeStyle.solid(
                                        paint.equals(NodeMarks.CHANGED) ? ColourRole.VIOLET : ColourRole.VIOLET_TINT)));
        Integer bookmark = trace.bookmarks().ceilingKey(item.node);
        if (bookmark != null
                && (bookmark == item.node
                        || (item.kind == LaidOutNode.Kind.FOLDED && tree.contains(item.node, bookmark)))) {
            scene.figure(
                    Shape.Form.TRIANGLE,
                    Box.around(box.x() - 3, camera.y(item.y) - size / 3, 10, 9),
                    ShapeStyle.outlined(ColourRole.TEXT, ColourRole.PAPER, 1));
        }
        if (claim) {
            scene.claim(box);
        }
        scene.hotspot(box.grown(4), new ClickTarget(ClickTarget.Kind.NODE, item.node), () -> tooltip(item));
    }

    /** Solid where RF changed the choice, hollow for any other finding. A triangle shows its worst. */
    private Optional<ShapeStyle> markOf(LaidOutNode item) {
        int end = item.kind == LaidOutNode.Kind.FOLDED ? tree.end(item.node) : item.node + 1;
        return markOf(nodes -> nodes.nextSetBit(item.node) >= 0 && nodes.nextSetBit(item.node) < end);
    }

    private Optional<ShapeStyle> markOf(Predicate<BitSet> has) {
        return findingCounts == null
                ? Optional.empty()
                : has.test(findingCounts.changed())
                        ? Optional.of(NodeMarks.CHANGED)
                        : has.test(findingCounts.missed()) ? Optional.of(NodeMarks.MISSED) : Optional.empty();
    }

    private Box boxOf(Camera camera, LaidOutNode item, double size) {
        double x = camera.x(item.x);
        double y = camera.y(item.y);
        if (item.kind == LaidOutNode.Kind.FOLDED) {
            // A larger subtree gets a wider triangle.
            double width = size * Math.min(2.8, 1.3 + 0.3 * Math.log10(tree.subtreeSize(item.node)));
            return item.isBesideSpine()
                    ? new Box(x - 0.4 * width, y - size / 2, 0.8 * width, 1.1 * size)
                    : new Box(x - width / 2, y - size / 4, width, 1.7 * size);
        }
        double side = item.kind == LaidOutNode.Kind.UNTRIED
                ? (item.cutOff ? 0.8 : 0.6) * size
                : isSolution(item)
                        ? Math.max(9, 1.3 * size)
                        : tree.outcome(item.node).isFailure() ? 0.85 * size : size;
        return Box.around(x, y, side, side);
    }

    private void labelItem(Scene scene, Camera camera, LaidOutNode item, double size) {
        TextStyle type = typeAt(camera);
        if (item.kind == LaidOutNode.Kind.FOLDED) {
            labelLeaf(scene, camera, item, size, Phrases.number(tree.subtreeSize(item.node)), type);
        } else if (item.kind == LaidOutNode.Kind.NODE && tree.outcome(item.node).hasOneChild()) {
            String name = trace.graph()
                    .variable(trace.choice(item.node).orElseThrow().variable())
                    .name();
            scene.tagIfFree(
                    name,
                    camera.x(item.x) + size / 2 + 10,
                    camera.y(item.y),
                    Scene.Anchor.START,
                    type.in(ColourRole.TEAL));
        } else if (isSolution(item) && trace.header().direction() != Direction.SATISFY) {
            String objective = Integer.toString(((SearchNode.Solved) trace.node(item.node)).objective());
            labelLeaf(scene, camera, item, size, objective, type.bold(true).in(ColourRole.GREEN));
        }
    }

    /** Beneath the leaf; beside a dive, where the next leaf is there, on its outer side. */
    private void labelLeaf(Scene scene, Camera camera, LaidOutNode item, double size, String text, TextStyle type) {
        Box box = boxOf(camera, item, size);
        double halo = item.node == current ? size / 2 + 6 : 0;
        if (item.isBesideSpine()) {
            boolean left = item.x < requireNonNull(item.parent).x;
            double x = box.centreX() + (left ? -1 : 1) * (Math.max(box.width() / 2, halo) + 4);
            if (scene.tagIfFree(text, x, camera.y(item.y) + 1, left ? Scene.Anchor.END : Scene.Anchor.START, type)) {
                return;
            }
        }
        double y = Math.max(box.bottom(), camera.y(item.y) + halo) + type.lineHeight() / 2 + 1;
        scene.tagIfFree(text, box.centreX(), y, Scene.Anchor.MIDDLE, type);
    }

    private void labelBranch(Scene scene, Camera camera, LaidOutNode item) {
        if (item.parent == null
                || item.foldedEdge != null
                || item.kind == LaidOutNode.Kind.UNTRIED
                || narration.branchTo(item.node).isEmpty()) {
            return;
        }
        if (tree.outcome(item.parent.node) == NodeOutcome.RESTARTS) {
            scene.tagIfFree(
                    narration.branchTo(item.node),
                    camera.x(item.x),
                    camera.y((item.y + item.parent.y) / 2) - 2,
                    Scene.Anchor.MIDDLE,
                    isOnPath(item) ? typeAt(camera).in(ColourRole.TEXT) : typeAt(camera));
            return;
        }
        boolean left = tree.isLeftBranch(item.node);
        TextStyle type = isDiscrepancy(item)
                ? typeAt(camera).in(ColourRole.PINK)
                : isOnPath(item) ? typeAt(camera).in(ColourRole.TEXT) : typeAt(camera);
        // Beside a spine, the label keeps clear of the current node's halo.
        boolean upright = Math.abs(item.x - item.parent.x) < 1;
        // The path's own labels matter most, so they take the other side of the edge if they must.
        for (boolean onLeft : isOnPath(item) ? List.of(left, !left) : List.of(left)) {
            if (scene.tagIfFree(
                    narration.branchTo(item.node),
                    camera.x((item.x + item.parent.x) / 2) + (onLeft ? -1 : 1) * (upright ? 14 : 9),
                    camera.y((item.y + item.parent.y) / 2) - (upright ? 0 : 3),
                    onLeft ? Scene.Anchor.END : Scene.Anchor.START,
                    type)) {
                return;
            }
        }
    }

    private static TextStyle typeAt(Camera camera) {
        return new TextStyle(
                (int) (Theme.SMALL_TYPE * Math.max(1, Math.min(2, camera.smallerScale()))),
                false,
                ColourRole.QUIET_TEXT);
    }

    private boolean isOnPath(LaidOutNode item) {
        return item.kind != LaidOutNode.Kind.UNTRIED && tree.contains(item.node, current);
    }

    private boolean isSolution(LaidOutNode item) {
        return item.kind == LaidOutNode.Kind.NODE && tree.outcome(item.node) == NodeOutcome.SOLUTION;
    }

    private String tooltip(LaidOutNode item) {
        int node = item.node;
        String branch = narration.branchTo(node);
        String place =
                node == 0 ? "The root" : "Depth " + tree.depth(node) + (branch.isEmpty() ? "" : ", by " + branch);
        place += restarts.remarks(node).stream().map(remark -> "\n" + remark).collect(joining());
        place += item.cutOff ? "\nSome branches beneath were cut off" : "";
        place += trace.bookmarks().containsKey(node)
                ? "\nBookmark: " + trace.bookmarks().get(node)
                : "";
        String beneath = tree.subtreeSize(node) == 1
                ? ""
                : "\n" + Phrases.count(tree.subtreeSize(node), "tree node") + " from here, with "
                        + Phrases.count(tree.solutionsBeneath(node), "solution") + "\nDouble-click to "
                        + (item.kind == LaidOutNode.Kind.FOLDED ? "unfold" : "fold");
        return narration.ofNode(node) + "\n" + place
                + markOf(item)
                        .map(mark -> mark.equals(NodeMarks.CHANGED)
                                ? "\nRF missed something here, and that changed the choice"
                                : "\nRF missed something here, but made the same choice")
                        .orElse("")
                + beneath;
    }
}
