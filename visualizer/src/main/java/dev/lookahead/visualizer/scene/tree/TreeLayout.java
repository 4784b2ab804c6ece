package dev.lookahead.visualizer.scene.tree;

import static java.util.Objects.requireNonNull;

import dev.lookahead.trace.Outcome;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.scene.Box;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A tidy layout (Reingold and Tilford) of the unfolded part of a tree, in time linear in that part, without recursion.
 * What it places are items, in depth-first order: nodes, triangles, and branches not yet tried.
 */
public final class TreeLayout {
    static final double LEVEL = 50;
    static final double SLOT = 64;

    private final SearchTree tree;
    private final List<Item> items = new ArrayList<>();
    private final Map<Integer, Item> byNode = new HashMap<>();
    private final Box extent;

    /** What an item stands for. */
    enum Kind {
        NODE,
        FOLDED,
        UNTRIED
    }

    /** A placed item. That of an untried branch bears its parent's node. */
    static final class Item {
        final Kind kind;
        final int node;
        final @Nullable Item parent;
        final double y;
        double x;
        private final List<Item> children = new ArrayList<>(2);
        private @Nullable Contour contour;

        private Item(Kind kind, int node, @Nullable Item parent) {
            this.kind = kind;
            this.node = node;
            this.parent = parent;
            y = parent == null ? 0 : parent.y + LEVEL;
        }
    }

    public TreeLayout(Trace trace, Folding folding, int current) {
        // The result first: it is written last, so a finished search's tree is then whole.
        boolean finished = trace.result().filter(RunResult::complete).isPresent() && !trace.isPartial();
        tree = trace.tree();
        collect(folding, finished, current);
        for (int i = items.size() - 1; i >= 0; i--) {
            placeChildren(items.get(i));
        }
        for (Item item : items) {
            item.x += item.parent == null ? 0 : item.parent.x;
        }
        DoubleSummaryStatistics across =
                items.stream().mapToDouble(item -> item.x).summaryStatistics();
        double depth = items.stream()
                .mapToDouble(item -> item.y + (item.kind == Kind.FOLDED ? LEVEL / 2 : 0))
                .max()
                .orElse(0);
        double width = across.getMax() - across.getMin();
        double side = SLOT * 0.8 + width * 0.03;
        double end = LEVEL * 0.6 + depth * 0.03;
        extent = new Box(across.getMin() - side, -end, width + 2 * side, depth + 2 * end + LEVEL * 0.2);
    }

    private void collect(Folding folding, boolean finished, int current) {
        Deque<Item> pending = new ArrayDeque<>();
        pending.push(new Item(folding.folds(tree, finished, 0, current) ? Kind.FOLDED : Kind.NODE, 0, null));
        while (!pending.isEmpty()) {
            Item item = pending.pop();
            items.add(item);
            if (item.kind != Kind.UNTRIED) {
                byNode.put(item.node, item);
            }
            if (item.kind != Kind.NODE || tree.outcome(item.node) != Outcome.CHOICE) {
                continue;
            }
            for (int child : tree.children(item.node)) {
                item.children.add(
                        new Item(folding.folds(tree, finished, child, current) ? Kind.FOLDED : Kind.NODE, child, item));
            }
            while (!finished && tree.end(item.node) == tree.size() && item.children.size() < 2) {
                item.children.add(new Item(Kind.UNTRIED, item.node, item));
            }
            for (int i = item.children.size() - 1; i >= 0; i--) {
                pending.push(item.children.get(i));
            }
        }
    }

    /** Sets each child's x relative to the item, which is centred above them. */
    private static void placeChildren(Item item) {
        Contour below = null;
        double span = 0;
        for (Item child : item.children) {
            Contour own = requireNonNull(child.contour);
            child.contour = null;
            span = below == null ? 0 : below.clearanceFor(own);
            child.x = span;
            below = below == null ? own : below.join(own.moveBy(span));
        }
        for (Item child : item.children) {
            child.x -= span / 2;
        }
        if (below == null) {
            // A triangle hangs into the level beneath it.
            below = item.kind == Kind.FOLDED ? new Contour().cap(SLOT / 2) : new Contour();
        }
        item.contour = below.moveBy(-span / 2).cap(SLOT / 2);
    }

    public SearchTree tree() {
        return tree;
    }

    public boolean isFolded(int node) {
        return item(node).filter(item -> item.kind == Kind.FOLDED).isPresent();
    }

    /** How far a node, or its nearest ancestor in both, has moved sideways since an earlier layout of the same tree. */
    public double shiftSince(TreeLayout earlier, int node) {
        for (int at = node; at != SearchNode.NO_PARENT; at = tree.parent(at)) {
            Item now = byNode.get(at);
            Item then = earlier.byNode.get(at);
            if (now != null && then != null) {
                return now.x - then.x;
            }
        }
        return 0;
    }

    List<Item> items() {
        return items;
    }

    Optional<Item> item(int node) {
        return Optional.ofNullable(byNode.get(node));
    }

    Box extent() {
        return extent;
    }
}
