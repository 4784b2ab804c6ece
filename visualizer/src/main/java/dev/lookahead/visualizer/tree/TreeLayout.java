package dev.lookahead.visualizer.tree;

import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.RestartHistory;
import dev.lookahead.visualizer.scene.Box;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The places of a tree's unfolded part. Its cost depends on that part alone, however large the tree. */
public final class TreeLayout {
    private static final int FEWEST_LEFT_OUT = 6;
    private static final int MOST_UNTRIED = 8;

    private final SearchTree tree;
    private final Folding folding;
    private final boolean finished;
    private final RestartHistory restartHistory;
    private final List<LaidOutNode> items = new ArrayList<>();
    private final Map<Integer, LaidOutNode> byNode = new HashMap<>();
    private final Box extent;
    private final Minimap minimap;
    // The deepest node that is unfolded only because the position is at or beneath it.
    private int heldOpen = SearchNode.NO_PARENT;

    public TreeLayout(Trace trace, Folding folding, int current) {
        // The result first: it is written last, so a finished search's tree is then whole.
        finished = isFinished(trace);
        tree = trace.tree();
        this.folding = folding;
        restartHistory = new RestartHistory(trace);
        Deque<LaidOutNode> pending = new ArrayDeque<>(List.of(itemFor(0, null, current)));
        while (!pending.isEmpty()) {
            LaidOutNode item = pending.pop();
            items.add(item);
            if (item.kind == LaidOutNode.Kind.NODE && tree.outcome(item.node).branches()) {
                for (int child : tree.children(item.node)) {
                    int shown = skipChain(trace, child, current);
                    itemFor(shown, item, current).nodesLeftOut = shown - child;
                }
                addUntried(trace, item);
                for (int i = item.children.size() - 1; i >= 0; i--) {
                    pending.push(item.children.get(i));
                }
            }
        }
        extent = LaidOutNode.place(items);
        minimap = new Minimap(items, extent, tree);
    }

    private static boolean isFinished(Trace trace) {
        return trace.result()
                        .filter(end -> end.complete() || !trace.header().reportsCompleteness())
                        .isPresent()
                && !trace.isPartial();
    }

    /** A long chain of nodes with one child keeps only its ends, and those nodes that the user is at, has marked or has folded. */
    private int skipChain(Trace trace, int first, int current) {
        int node = first;
        while (node + 1 < tree.size()
                && IntStream.rangeClosed(node - 1, node + 1)
                        .allMatch(each -> tree.outcome(each).hasOneChild())
                && tree.parent(node + 1) == node
                && node != current
                && !trace.bookmarks().containsKey(node)
                && !folding.byHand().containsKey(node)) {
            node++;
        }
        return node - first >= FEWEST_LEFT_OUT ? node : first;
    }

    private LaidOutNode itemFor(int node, @Nullable LaidOutNode parent, int current) {
        boolean folded = folding.folds(tree, finished, node, current);
        if (!folded && tree.contains(node, current) && folding.folds(tree, finished, node, SearchNode.NO_PARENT)) {
            heldOpen = node;
        }
        LaidOutNode item = new LaidOutNode(folded ? LaidOutNode.Kind.FOLDED : LaidOutNode.Kind.NODE, node, parent);
        item.cutOff = folded && restartHistory.hasCutOff(tree, node);
        byNode.put(node, item);
        return item;
    }

    private void addUntried(Trace trace, LaidOutNode item) {
        if (restartHistory.cutOff(tree, item.node).isPresent()) {
            new LaidOutNode(LaidOutNode.Kind.UNTRIED, item.node, item).cutOff = true;
        } else if (!finished && tree.end(item.node) == tree.size()) {
            int branches = Math.min(MOST_UNTRIED, trace.node(item.node).branchCount());
            for (int i = item.children.size(); i < branches; i++) {
                new LaidOutNode(LaidOutNode.Kind.UNTRIED, item.node, item);
            }
        }
    }

    /** Whether this layout is still valid for this folding and position. */
    public boolean isValidFor(Trace trace, Folding wanted, int current) {
        return trace.size() == tree.size()
                && isFinished(trace) == finished
                && wanted.equals(folding)
                && item(current)
                        .filter(item -> item.kind == LaidOutNode.Kind.NODE)
                        .isPresent()
                && (heldOpen == SearchNode.NO_PARENT
                        || (tree.contains(heldOpen, current) && !wanted.byHand().containsKey(current)));
    }

    public SearchTree tree() {
        return tree;
    }

    public boolean isFolded(int node) {
        return item(node).filter(item -> item.kind == LaidOutNode.Kind.FOLDED).isPresent();
    }

    /** How far a node, or its nearest ancestor in both, has moved sideways since an earlier layout of the same tree. */
    public double shiftSince(TreeLayout earlier, int node) {
        for (int at = node; at != SearchNode.NO_PARENT; at = tree.parent(at)) {
            LaidOutNode now = byNode.get(at);
            LaidOutNode then = earlier.byNode.get(at);
            if (now != null && then != null) {
                return now.x - then.x;
            }
        }
        return 0;
    }

    List<LaidOutNode> items() {
        return items;
    }

    Optional<LaidOutNode> item(int node) {
        return Optional.ofNullable(byNode.get(node));
    }

    Box extent() {
        return extent;
    }

    Minimap minimap() {
        return minimap;
    }
}
