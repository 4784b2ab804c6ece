package dev.lookahead.visualizer.scene;

import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;

/**
 * Where the user is. Every view draws this one position, and any view can move it. Each move returns the position
 * itself where there is nowhere to go.
 *
 * @param lookAhead which of the node's look-aheads, or {@link #NONE} for the node as a whole
 */
public record Position(int node, int lookAhead) {
    public static final int NONE = -1;
    public static final Position ROOT = at(0);

    public static Position at(int node) {
        return new Position(node, NONE);
    }

    public boolean isInLookAhead() {
        return lookAhead != NONE;
    }

    /** The next look-ahead from within one; else, or after the last, the next node. */
    public Position over(Trace trace) {
        return isInLookAhead() && lookAhead + 1 < lookAheadCount(trace)
                ? new Position(node, lookAhead + 1)
                : node + 1 < trace.size() ? at(node + 1) : this;
    }

    public Position back() {
        return isInLookAhead() ? new Position(node, lookAhead - 1) : node > 0 ? at(node - 1) : this;
    }

    public Position into(Trace trace) {
        return !isInLookAhead() && lookAheadCount(trace) > 0 ? new Position(node, 0) : this;
    }

    public Position out() {
        return at(node);
    }

    /** The next thing that the solver did, look-aheads included. */
    public Position onward(Trace trace) {
        return into(trace).equals(this) ? over(trace) : into(trace);
    }

    public Position nextSolution(SearchTree tree) {
        int rank = tree.solutionsBefore(node + 1);
        return rank < tree.solutionCount() ? at(tree.solutionNode(rank)) : this;
    }

    public Position previousSolution(SearchTree tree) {
        int rank = tree.solutionsBefore(node);
        return rank > 0 ? at(tree.solutionNode(rank - 1)) : this;
    }

    private int lookAheadCount(Trace trace) {
        return trace.choice(node).map(choice -> choice.lookAheads().size()).orElse(0);
    }
}
