package dev.lookahead.visualizer.tree;

import dev.lookahead.trace.SearchTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Which subtrees are drawn as triangles, and which dives as one edge. Immutable. No triangle hides the current node.
 *
 * @param failed whether finished subtrees without a solution fold by themselves
 * @param byHand nodes that the user folded (true) or unfolded (false)
 * @param dives whether dives fold, apart from the {@code unfoldedEdges} that the user has clicked
 */
public record Folding(boolean failed, Map<Integer, Boolean> byHand, boolean dives, List<FoldedEdge> unfoldedEdges) {
    public static final Folding DEFAULT = new Folding(true, Map.of(), true, List.of());

    /** One click unfolds at most this many levels of an edge. */
    private static final int MOST_LEVELS_UNFOLDED = 100;

    /** In a larger tree, small subtrees fold whatever they hold, or there would be too many nodes to draw. */
    private static final int MOST_UNFOLDED = 20_000;

    private static final int MOST_SOLUTIONS = 500;
    private static final int PARTS = 256;

    /** With a node that the user has folded or unfolded. */
    public Folding with(int node, boolean folded) {
        Map<Integer, Boolean> changed = new HashMap<>(byHand);
        changed.put(node, folded);
        return new Folding(failed, changed, dives, unfoldedEdges);
    }

    /** Sets whether finished subtrees without a solution fold by themselves, and forgets the nodes set by hand. */
    Folding withFailed(boolean fold) {
        return new Folding(fold, Map.of(), dives, unfoldedEdges);
    }

    /** Sets whether dives fold, and forgets the edges that were unfolded. */
    Folding withDives(boolean fold) {
        return new Folding(failed, byHand, fold, List.of());
    }

    Folding unfolding(SearchTree tree, FoldedEdge edge) {
        List<FoldedEdge> changed = new ArrayList<>(unfoldedEdges);
        changed.add(edge.lowest(tree, MOST_LEVELS_UNFOLDED));
        return new Folding(failed, byHand, dives, changed);
    }

    boolean foldsAllDives() {
        return dives && unfoldedEdges.isEmpty();
    }

    boolean isSetByHand(int node) {
        return !byHand.isEmpty() && byHand.containsKey(node);
    }

    /** Whether the user has asked to see this node, so that no dive may hide it. */
    boolean keeps(SearchTree tree, int node) {
        return isSetByHand(node)
                || (!unfoldedEdges.isEmpty() && unfoldedEdges.stream().anyMatch(edge -> edge.passes(tree, node)));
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
