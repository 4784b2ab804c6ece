package dev.lookahead.cpprofiler;

import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceRecorder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Copies a received tree, with the nodes that arrived out of order moved to their real parents. */
final class TreeReorderer {
    /** The node above several trees. No solver sends it. */
    static final SearchNode.Foreign RESTART_ROOT =
            new SearchNode.Foreign(SearchNode.NO_PARENT, NodeOutcome.RESTARTS, 0, "", "");

    private static final String MARK = " (out of place)";

    private final Trace received;
    private final SearchTree tree;
    private final Map<Integer, Integer> moves;
    private final Map<Integer, List<Integer>> movedTo = new HashMap<>();
    private final Comparator<Integer> siblingOrder;
    private final BitSet copied = new BitSet();
    private final TraceRecorder copy;

    /** {@code moves} gives the real parent of marked nodes, and {@code ranks} each node's place among its siblings. */
    TreeReorderer(Trace received, Map<Integer, Integer> moves, int[] ranks) {
        this.received = received;
        this.moves = moves;
        tree = received.tree();
        moves.forEach((node, parent) ->
                movedTo.computeIfAbsent(parent, any -> new ArrayList<>()).add(node));
        siblingOrder = Comparator.comparingInt((Integer node) -> ranks[node]).thenComparingInt(node -> node);
        copy = new TraceRecorder(received.header());
    }

    /** The node, with a label that says that it does not hang from its real parent. */
    static SearchNode.Foreign marked(SearchNode.Foreign node) {
        return with(node, node.parent(), node.label() + MARK);
    }

    TraceRecorder copy() {
        List<Integer> otherRoots = movedTo.getOrDefault(SearchNode.NO_PARENT, List.of());
        int top = otherRoots.isEmpty() ? SearchNode.NO_PARENT : copy.add(RESTART_ROOT);
        Stream.concat(Stream.of(0), otherRoots.stream())
                .sorted(siblingOrder)
                .forEach(root -> copySubtree(root, top, true));
        // Nodes that name each other as parents are reached from no root.
        for (int node = copied.nextClearBit(0); node < tree.size(); node = copied.nextClearBit(node)) {
            copySubtree(node, 0, false);
        }
        return copy;
    }

    private void copySubtree(int root, int parent, boolean inPlace) {
        Deque<int[]> pending = new ArrayDeque<>();
        pending.push(new int[] {root, parent});
        while (!pending.isEmpty()) {
            int[] next = pending.pop();
            int old = next[0];
            SearchNode.Foreign node = (SearchNode.Foreign) received.node(old);
            String label = moves.containsKey(old) && (inPlace || old != root)
                    ? node.label().substring(0, node.label().length() - MARK.length())
                    : node.label();
            int id = copy.add(with(node, next[1], label));
            copied.set(old);
            Stream.concat(
                            tree.children(old).stream().filter(child -> !moves.containsKey(child)),
                            movedTo.getOrDefault(old, List.of()).stream())
                    .filter(child -> !copied.get(child))
                    .sorted(siblingOrder.reversed())
                    .forEach(child -> pending.push(new int[] {child, id}));
        }
    }

    private static SearchNode.Foreign with(SearchNode.Foreign node, int parent, String label) {
        return new SearchNode.Foreign(parent, node.outcome(), node.branchCount(), label, node.info());
    }
}
