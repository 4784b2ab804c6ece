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

    /** What the edge from its parent hides, if anything. */
    @Nullable
    FoldedEdge foldedEdge;

    /** The child that it stands straight above, in a dive. Any other item is centred above its children. */
    @Nullable
    LaidOutNode spine;

    /** Where the item that must stay within reach lies, relative to this one; NaN unless it is in this subtree. */
    private double anchorX = Double.NaN;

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
        return place(items, items.get(0), Double.POSITIVE_INFINITY);
    }

    /** The same, but no ancestor of {@code anchor} lies further to its side than {@code reach}. */
    static Box place(List<LaidOutNode> items, LaidOutNode anchor, double reach) {
        anchor.anchorX = 0;
        for (int i = items.size() - 1; i >= 0; i--) {
            items.get(i).placeChildren(reach);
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
        double end = LEVEL * 0.45 + depth * 0.035;
        return new Box(left - side, -end, right - left + 2 * side, depth + 2 * end + LEVEL * 0.45);
    }

    int level() {
        return (int) Math.round(y / LEVEL);
    }

    /** Whether it is a leaf at the side of a dive. Those stand one beneath the other, so they must be low. */
    @SuppressWarnings("ReferenceEquality") // Items are known by identity.
    boolean isBesideSpine() {
        return children.isEmpty() && parent != null && parent.spine != null && parent.spine != this;
    }

    /** Sets each child's x relative to this item. */
    private void placeChildren(double reach) {
        Contour below = null;
        double span = 0;
        for (LaidOutNode child : children) {
            Contour own = requireNonNull(child.contour);
            child.contour = null;
            span = below == null ? 0 : below.clearanceFor(own);
            child.x = span;
            below = below == null ? own : below.join(own.moveBy(span));
        }
        double own = spine == null ? span / 2 : spine.x;
        for (LaidOutNode child : children) {
            if (!Double.isNaN(child.anchorX)) {
                double anchor = child.x + child.anchorX;
                own = Math.max(anchor - reach, Math.min(anchor + reach, own));
                anchorX = anchor - own;
            }
        }
        for (LaidOutNode child : children) {
            child.x -= own;
        }
        if (below == null) {
            // A triangle hangs into the level beneath it.
            below = kind == Kind.FOLDED && !isBesideSpine() ? new Contour().cap(SLOT / 2) : new Contour();
        }
        contour = below.moveBy(-own).cap(SLOT / 2);
    }
}
