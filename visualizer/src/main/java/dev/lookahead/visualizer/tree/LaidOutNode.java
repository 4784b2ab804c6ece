package dev.lookahead.visualizer.tree;

import static java.util.Objects.requireNonNull;

import dev.lookahead.visualizer.scene.Box;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node, a folded subtree or an untried branch, with its place in the drawn tree. */
final class LaidOutNode {
    static final double LEVEL = 50;
    static final double SLOT = 64;

    final Kind kind;
    final int node;
    final @Nullable LaidOutNode parent;
    final List<LaidOutNode> children = new ArrayList<>(2);
    final double y;
    double x;
    /** Whether the search gave up this untried branch, or some branch in this folded subtree. */
    boolean cutOff;

    /** How many nodes of a chain between this item and its parent are left out. */
    int nodesLeftOut;

    private @Nullable Contour contour;

    /** What an item stands for. An untried branch has its parent's node number. */
    enum Kind {
        NODE,
        FOLDED,
        UNTRIED
    }

    /** Adds itself to its parent's children. */
    LaidOutNode(Kind kind, int node, @Nullable LaidOutNode parent) {
        this.kind = kind;
        this.node = node;
        this.parent = parent;
        y = parent == null ? 0 : parent.y + LEVEL;
        if (parent != null) {
            parent.children.add(this);
        }
    }

    /**
     * Lays out a tree tidily (Reingold and Tilford), in linear time and without recursion, and returns its extent. Each
     * item must be listed after its parent.
     */
    static Box place(List<LaidOutNode> items) {
        for (int i = items.size() - 1; i >= 0; i--) {
            items.get(i).placeChildren();
        }
        double left = 0;
        double right = 0;
        double depth = 0;
        for (LaidOutNode item : items) {
            item.x += item.parent == null ? 0 : item.parent.x;
            left = Math.min(left, item.x);
            right = Math.max(right, item.x);
            depth = Math.max(depth, item.y + (item.kind == Kind.FOLDED ? LEVEL / 2 : 0));
        }
        double side = SLOT * 0.8 + (right - left) * 0.03;
        double end = LEVEL * 0.6 + depth * 0.03;
        return new Box(left - side, -end, right - left + 2 * side, depth + 2 * end + LEVEL * 0.2);
    }

    /** Sets each child's x relative to this item, which is centred above them. */
    private void placeChildren() {
        Contour below = null;
        double span = 0;
        for (LaidOutNode child : children) {
            Contour own = requireNonNull(child.contour);
            child.contour = null;
            span = below == null ? 0 : below.clearanceFor(own);
            child.x = span;
            below = below == null ? own : below.join(own.moveBy(span));
        }
        for (LaidOutNode child : children) {
            child.x -= span / 2;
        }
        if (below == null) {
            // A triangle hangs into the level beneath it.
            below = kind == Kind.FOLDED ? new Contour().cap(SLOT / 2) : new Contour();
        }
        contour = below.moveBy(-span / 2).cap(SLOT / 2);
    }
}
