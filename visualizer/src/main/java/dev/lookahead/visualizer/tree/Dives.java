package dev.lookahead.visualizer.tree;

import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * Decides which stretches of a tree become a {@link FoldedEdge}. A dive, where the search goes on in one child and the
 * others hold nothing of interest, folds wherever it is far from the current node. If the path to that node is then
 * still too long for the pane, its upper part folds whatever branches off from it.
 */
final class Dives {
    /** A tree of up to this many nodes is drawn level by level. */
    static final int SMALL_TREE = 24;

    private static final int FEWEST_HIDDEN = 4;
    private static final int NONE = -1;

    private final SearchTree tree;
    private final NavigableMap<Integer, String> bookmarks;
    private final Folding folding;
    private final boolean finished;
    private final int current;
    private final Room room;
    private final Map<Integer, Integer> bottomsOnPath = new HashMap<>();

    Dives(Trace trace, SearchTree tree, Folding folding, boolean finished, int current, Room room) {
        this.tree = tree;
        this.folding = folding;
        this.finished = finished;
        this.current = current;
        this.room = room;
        bookmarks = trace.bookmarks();
        if (shortensPath()) {
            shortenPath();
        }
    }

    /** Not once the user has unfolded an edge: other levels would fold in its place. */
    boolean shortensPath() {
        return folding.foldsAllDives() && tree.size() > SMALL_TREE && !room.equals(Room.UNLIMITED);
    }

    /** The node to draw in this child's place: itself, or the bottom of the folded edge that starts with it. */
    int shownFor(int child) {
        Integer known = bottomsOnPath.get(child);
        if (known != null) {
            return known;
        }
        if (!folding.dives() || tree.size() <= SMALL_TREE) {
            return child;
        }
        int near = room.near();
        int bottom = child;
        while (!isNearCurrent(bottom, near) && !folding.keeps(tree, bottom)) {
            int next = onlyWayOn(bottom);
            if (next == NONE) {
                break;
            }
            bottom = next;
        }
        return tree.depth(bottom) - tree.depth(child) >= Math.max(FEWEST_HIDDEN, near) ? bottom : child;
    }

    /** In a search that restarts, the fold begins at the root of the current node's own tree. */
    private void shortenPath() {
        int top = 0;
        List<Integer> shown = new ArrayList<>(List.of(0));
        for (int node = 0; node != current; shown.add(node)) {
            top = isAboveTrees(node) ? shown.size() : top;
            int child = childTowardsCurrent(node);
            node = shownFor(child);
            bottomsOnPath.put(child, node);
        }
        int excess = shown.size() - 1 - room.lowestLevel(tree.outcome(current).branches());
        // An edge that hid one node would be more to read than the node. The current node's parent always stays.
        int bottom = Math.min(top + 1 + Math.max(2, excess), shown.size() - 2);
        if (excess > 0 && bottom > top + 1) {
            bottomsOnPath.put(childTowardsCurrent(shown.get(top)), shown.get(bottom));
        }
    }

    private int childTowardsCurrent(int node) {
        int child = node + 1;
        while (!tree.contains(child, current)) {
            child = tree.end(child);
        }
        return child;
    }

    private boolean isNearCurrent(int node, int near) {
        return Math.abs(tree.depth(node) - tree.depth(current)) <= near
                && (tree.contains(node, current) || tree.contains(current, node));
    }

    /** The one child in which a dive goes on, if neither the node nor its other children need to be seen. */
    private int onlyWayOn(int node) {
        if (!isOpen(node) || isAboveTrees(node) || isAboveTrees(tree.parent(node)) || hasBookmark(node, node + 1)) {
            return NONE;
        }
        int way = NONE;
        for (int child = node + 1; child < tree.end(node); child = tree.end(child)) {
            if (isOpen(child) && way == NONE) {
                way = child;
            } else if (isOpen(child)
                    || child == current
                    || tree.solutionsBeneath(child) > 0
                    || hasBookmark(child, tree.end(child))) {
                return NONE;
            }
        }
        return way;
    }

    private boolean isOpen(int node) {
        return tree.outcome(node).branches() && !folding.folds(tree, finished, node, current);
    }

    private boolean isAboveTrees(int node) {
        return tree.outcome(node) == NodeOutcome.RESTARTS;
    }

    private boolean hasBookmark(int from, int to) {
        Integer next = bookmarks.isEmpty() ? null : bookmarks.ceilingKey(from);
        return next != null && next < to;
    }
}
