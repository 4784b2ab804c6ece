package dev.lookahead.trace.analysis;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.SearchTree;
import java.util.stream.IntStream;

/**
 * A whole tree in bounded space, for an icicle: its large subtrees, and for each slice of the search, how deep it went.
 *
 * @param depths the greatest depth in each slice; the slices divide the node numbers evenly
 * @param trunk how many nodes from the root down have one child, so that all the rest lies beneath them
 */
public record TreeOutline(SearchTree tree, int height, int trunk, IntList depths, IntList subtrees, int levelStride) {
    private static final int SLICES = 1000;
    private static final int MOST_LEVELS = 64;
    private static final int MOST_SUBTREES = 2500;

    public static TreeOutline of(SearchTree tree) {
        int[] depths = new int[Math.min(SLICES, tree.size())];
        for (int node = 0; node < tree.size(); node++) {
            Interruption.check(node);
            int slice = (int) ((long) node * depths.length / tree.size());
            depths[slice] = Math.max(depths[slice], tree.depth(node));
        }
        int height = 1 + IntStream.of(depths).max().orElse(0);
        int trunk = 0;
        while (trunk + 1 < tree.size() && tree.end(trunk + 1) == tree.size()) {
            trunk++;
        }
        int stride = 1 + (height - trunk) / MOST_LEVELS;
        IntList subtrees = atLeast(tree, 1 + tree.size() / SLICES, trunk, stride);
        for (int least = 2 + 2 * (tree.size() / SLICES); subtrees.size() > MOST_SUBTREES; least *= 2) {
            subtrees = atLeast(tree, least, trunk, stride);
        }
        return new TreeOutline(tree, height, trunk, IntList.of(depths), subtrees, stride);
    }

    private static IntList atLeast(SearchTree tree, int size, int trunk, int stride) {
        return IntList.from(IntStream.iterate(
                        0,
                        node -> node < tree.size(),
                        node -> tree.subtreeSize(node) >= size ? node + 1 : tree.end(node))
                .filter(node -> tree.subtreeSize(node) >= size && (tree.depth(node) - trunk) % stride == 0));
    }
}
