package dev.lookahead.trace;

import dev.lookahead.graph.IntList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The shape of a trace's tree, fixed at one size. It does not change while the search goes on, so a pass over it sees
 * one consistent tree. A subtree is a range of node numbers: {@code node} up to {@code end(node)}.
 */
public final class SearchTree {
    private static final List<NodeOutcome> OUTCOMES = List.of(NodeOutcome.values());

    private static final int OUTCOME_BITS = 3;

    private final Columns columns;
    private final int size;
    private final int solutions;

    /** The store's columns; an {@code end} of 0 marks a subtree that is still being searched. */
    record Columns(IntColumn parent, IntColumn depthAndOutcome, IntColumn end, IntColumn solutionNode) {
        Columns() {
            this(new IntColumn(), new IntColumn(), new IntColumn(), new IntColumn());
        }

        void add(int node, int parentNode, NodeOutcome outcome) {
            parent.set(node, parentNode);
            depthAndOutcome.set(
                    node,
                    (parentNode == SearchNode.NO_PARENT ? 0 : depthOf(parentNode) + 1) << OUTCOME_BITS
                            | OUTCOMES.indexOf(outcome));
            end.set(node, 0);
            for (int left = node - 1; left != parentNode; left = parent.get(left)) {
                end.set(left, node);
            }
        }

        int depthOf(int node) {
            return depthAndOutcome.get(node) >>> OUTCOME_BITS;
        }

        NodeOutcome outcomeOf(int node) {
            return OUTCOMES.get(depthAndOutcome.get(node) & ((1 << OUTCOME_BITS) - 1));
        }
    }

    SearchTree(Columns columns, int size, int solutions) {
        this.columns = columns;
        this.size = size;
        this.solutions = solutions;
    }

    /** The number of nodes, failed ones included. */
    public int size() {
        return size;
    }

    public int parent(int node) {
        return columns.parent().get(node);
    }

    public int depth(int node) {
        return columns.depthOf(node);
    }

    public NodeOutcome outcome(int node) {
        return columns.outcomeOf(node);
    }

    /** The first node after this one's subtree. */
    public int end(int node) {
        int end = columns.end().get(node);
        return end == 0 || end > size ? size : end;
    }

    public int subtreeSize(int node) {
        return end(node) - node;
    }

    /** Whether the first node is the second or one of its ancestors. */
    public boolean contains(int subtree, int node) {
        return subtree <= node && node < end(subtree);
    }

    /** Whether the node is its parent's first branch, which takes the chosen value. */
    public boolean isLeftBranch(int node) {
        return parent(node) == node - 1;
    }

    public IntList children(int node) {
        int end = end(node);
        return IntList.from(IntStream.iterate(node + 1, child -> child < end, this::end));
    }

    /** The nodes from the root down to this one. */
    public IntList pathTo(int node) {
        int[] path = new int[depth(node) + 1];
        for (int at = node, i = path.length - 1; i >= 0; at = parent(at), i--) {
            path[i] = at;
        }
        return IntList.of(path);
    }

    public int solutionCount() {
        return solutions;
    }

    /** The node of the solution with this rank, counted from 0. */
    public int solutionNode(int rank) {
        return columns.solutionNode().get(rank);
    }

    /** How many solutions came before the node. */
    public int solutionsBefore(int node) {
        int low = 0;
        int high = solutions;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (solutionNode(middle) < node) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public int solutionsBeneath(int node) {
        return solutionsBefore(end(node)) - solutionsBefore(node);
    }
}
