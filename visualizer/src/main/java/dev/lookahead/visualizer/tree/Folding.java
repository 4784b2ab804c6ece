package dev.lookahead.visualizer.tree;

import dev.lookahead.trace.SearchTree;
import java.util.HashMap;
import java.util.Map;

/**
 * Which subtrees are drawn as triangles. Immutable. The way to the current node is always open.
 *
 * @param failed whether finished subtrees without a solution fold by themselves
 * @param byHand nodes that the user folded (true) or unfolded (false)
 */
public record Folding(boolean failed, Map<Integer, Boolean> byHand) {
    public static final Folding DEFAULT = new Folding(true, Map.of());

    /** In a larger tree, small subtrees fold whatever they hold, or there would be too many nodes to draw. */
    private static final int MOST_UNFOLDED = 20_000;

    private static final int MOST_SOLUTIONS = 500;
    private static final int PARTS = 256;

    public Folding with(int node, boolean folded) {
        Map<Integer, Boolean> changed = new HashMap<>(byHand);
        changed.put(node, folded);
        return new Folding(failed, changed);
    }

    /** {@code finished} says that the search was exhausted, so that the last subtree will not grow either. */
    boolean folds(SearchTree tree, boolean finished, int node, int current) {
        if (tree.subtreeSize(node) == 1 || (node != current && tree.contains(node, current))) {
            return false;
        }
        Boolean wish = byHand.get(node);
        if (wish != null) {
            return wish;
        }
        if (node == current || (!finished && tree.end(node) == tree.size())) {
            return false;
        }
        if (!tree.outcome(node).isOpened() && tree.outcome(node).branches()) {
            // Preprocessing nodes, and the node above the trees of a restarting search, lead to the whole search.
            return false;
        }
        if (failed && tree.solutionsBeneath(node) == 0) {
            return true;
        }
        boolean crowded = tree.size() > MOST_UNFOLDED && (!failed || tree.solutionCount() > MOST_SOLUTIONS);
        return crowded && tree.subtreeSize(node) < tree.size() / PARTS;
    }
}
