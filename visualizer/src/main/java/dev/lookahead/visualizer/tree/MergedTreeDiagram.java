package dev.lookahead.visualizer.tree;

import static java.util.Objects.requireNonNull;

import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.Divergence;
import dev.lookahead.visualizer.narration.Narration;
import dev.lookahead.visualizer.position.GraphMarks;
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
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Two searches as one tree: shared nodes once and, where they diverge, a triangle for each one's subtree. */
public final class MergedTreeDiagram implements Diagram {
    private static final ShapeStyle DIFFERENCE = ShapeStyle.solid(ColourRole.AMBER);

    public static final Legend LEGEND = new Legend(
            new Legend.Entry(Shape.Form.CIRCLE, ShapeStyle.solid(ColourRole.EDGE), "same decision"),
            new Legend.Entry(Shape.Form.TRIANGLE, ShapeStyle.solid(ColourRole.EDGE), "same subtree"),
            new Legend.Entry(Shape.Form.DIAMOND, DIFFERENCE, "they part"),
            new Legend.Entry(Shape.Form.TRIANGLE, ShapeStyle.solid(ColourRole.BLUE), "A's subtree"),
            new Legend.Entry(Shape.Form.TRIANGLE, ShapeStyle.solid(ColourRole.VIOLET), "B's subtree"));

    private final Trace first;
    private final Divergence divergence;
    private final int chosen;
    private final List<LaidOutNode> items = new ArrayList<>();
    private final Map<LaidOutNode, Integer> differences = new HashMap<>();
    private final Box extent;

    /** {@code chosen} is the index of the difference to mark. */
    public MergedTreeDiagram(Trace first, Divergence divergence, int chosen) {
        this.first = first;
        this.divergence = divergence;
        this.chosen = chosen;
        NavigableMap<Integer, Integer> byNode = new TreeMap<>();
        IntStream.range(0, divergence.differences().size())
                .forEach(i -> byNode.put(divergence.differences().get(i).first(), i));
        Deque<Map.Entry<LaidOutNode, Divergence.Pair>> pending = new ArrayDeque<>();
        pending.add(Map.entry(add(0, null, byNode), new Divergence.Pair(0, 0)));
        while (!pending.isEmpty()) {
            LaidOutNode item = pending.element().getKey();
            Divergence.Pair pair = pending.remove().getValue();
            if (byNode.containsKey(item.node)) {
                differences.put(item, byNode.get(item.node));
                items.add(new LaidOutNode(LaidOutNode.Kind.FOLDED, pair.first(), item));
                items.add(new LaidOutNode(LaidOutNode.Kind.FOLDED, pair.second(), item));
            } else if (item.kind == LaidOutNode.Kind.NODE) {
                divergence
                        .children(pair)
                        .forEach(child -> pending.add(Map.entry(add(child.first(), item, byNode), child)));
            }
        }
        extent = LaidOutNode.place(items);
    }

    private LaidOutNode add(int node, @Nullable LaidOutNode parent, NavigableMap<Integer, Integer> differingNodes) {
        Integer next = differingNodes.ceilingKey(node);
        LaidOutNode item = new LaidOutNode(
                next != null && divergence.first().contains(node, next)
                        ? LaidOutNode.Kind.NODE
                        : LaidOutNode.Kind.FOLDED,
                node,
                parent);
        items.add(item);
        return item;
    }

    @Override
    public Box extent() {
        return extent;
    }

    @Override
    public double readableScaleX() {
        return 0.9;
    }

    @Override
    public double readableScaleY() {
        return 0.75;
    }

    @Override
    public Optional<Box> focus() {
        return differences.entrySet().stream()
                .filter(difference -> difference.getValue() == chosen)
                .findFirst()
                .map(difference -> new Box(
                        difference.getKey().x - LaidOutNode.SLOT,
                        difference.getKey().y,
                        2 * LaidOutNode.SLOT,
                        2 * LaidOutNode.LEVEL));
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        double size = Math.max(4, 18 * camera.smallerScale());
        items.stream()
                .filter(item -> item.parent != null)
                .forEach(item -> scene.line(
                        camera.x(requireNonNull(item.parent).x),
                        camera.y(requireNonNull(item.parent).y),
                        camera.x(item.x),
                        camera.y(item.y),
                        ShapeStyle.line(ColourRole.EDGE, 1.2)));
        List<LaidOutNode> visible = items.stream()
                .filter(item -> scene.frame().grown(LaidOutNode.SLOT).contains(camera.x(item.x), camera.y(item.y)))
                .toList();
        visible.forEach(item -> drawItem(scene, item, camera.x(item.x), camera.y(item.y), size));
        for (LaidOutNode item : camera.smallerScale() < 0.45 ? List.<LaidOutNode>of() : visible) {
            if (item.kind == LaidOutNode.Kind.FOLDED) {
                String side = isSide(item) ? (isSecond(item) ? "B " : "A ") : "";
                scene.tagIfFree(
                        side
                                + Phrases.number((isSecond(item) ? divergence.second() : divergence.first())
                                        .subtreeSize(item.node)),
                        camera.x(item.x),
                        camera.y(item.y) + 1.45 * size + 9,
                        Scene.Anchor.MIDDLE,
                        TextStyle.SMALL.in(ColourRole.TEXT));
            }
            if (item.parent != null && !isSide(item)) {
                boolean left = item.x <= item.parent.x;
                scene.tagIfFree(
                        new Narration(first).branchTo(item.node),
                        camera.x((item.x + item.parent.x) / 2) + (left ? -9 : 9),
                        camera.y((item.y + item.parent.y) / 2) - 3,
                        left ? Scene.Anchor.END : Scene.Anchor.START,
                        TextStyle.SMALL);
            }
        }
    }

    private void drawItem(Scene scene, LaidOutNode item, double x, double y, double size) {
        Integer difference = differences.get(item);
        Box box = item.kind == LaidOutNode.Kind.FOLDED
                ? new Box(x - 0.8 * size, y - size / 4, 1.6 * size, 1.7 * size)
                : Box.around(x, y, size, size);
        if (difference != null) {
            if (difference == chosen) {
                scene.figure(Shape.Form.CIRCLE, box.grown(8), GraphMarks.BRANCHING);
            }
            scene.figure(Shape.Form.DIAMOND, box.grown(3), DIFFERENCE);
            scene.hotspot(
                    box.grown(8),
                    new ClickTarget(ClickTarget.Kind.DIFFERENCE, difference),
                    () -> "Difference " + (difference + 1) + "; click to see both decisions");
        } else {
            scene.figure(
                    item.kind == LaidOutNode.Kind.FOLDED ? Shape.Form.TRIANGLE : Shape.Form.CIRCLE,
                    box,
                    ShapeStyle.solid(
                            !isSide(item) ? ColourRole.EDGE : isSecond(item) ? ColourRole.VIOLET : ColourRole.BLUE));
        }
        scene.claim(box);
    }

    private boolean isSide(LaidOutNode item) {
        return item.parent != null && differences.containsKey(item.parent);
    }

    private boolean isSecond(LaidOutNode item) {
        return isSide(item) && requireNonNull(item.parent).children.indexOf(item) == 1;
    }
}
