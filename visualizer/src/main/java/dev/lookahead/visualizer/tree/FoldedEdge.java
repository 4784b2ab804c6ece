package dev.lookahead.visualizer.tree;

import dev.lookahead.trace.SearchTree;
import java.util.BitSet;

/**
 * A stretch of a path that is drawn as one edge. It hides the nodes from {@code first} down to the parent of {@code
 * bottom}, and all that branches off from them.
 */
public record FoldedEdge(int first, int bottom) {
    /** The number of branches that it stands for. */
    int levels(SearchTree tree) {
        return tree.depth(bottom) - tree.depth(first) + 1;
    }

    int hiddenNodes(SearchTree tree) {
        return tree.subtreeSize(first) - tree.subtreeSize(bottom);
    }

    int hiddenSolutions(SearchTree tree) {
        return tree.solutionsBeneath(first) - tree.solutionsBeneath(bottom);
    }

    boolean hidesAny(SearchTree tree, BitSet nodes) {
        int before = nodes.nextSetBit(first);
        int after = nodes.nextSetBit(tree.end(bottom));
        return (before >= 0 && before < bottom) || (after >= 0 && after < tree.end(first));
    }

    /** Whether the node is one of the hidden ones on the path itself. */
    boolean passes(SearchTree tree, int node) {
        return node >= first && node < bottom && tree.contains(node, bottom);
    }

    /** The part that hides at most this many nodes of the path, nearest to the bottom. */
    FoldedEdge lowest(SearchTree tree, int nodes) {
        int top = bottom;
        for (int i = 0; i < nodes && top != first; i++) {
            top = tree.parent(top);
        }
        return new FoldedEdge(top, bottom);
    }
}
