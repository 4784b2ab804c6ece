package dev.lookahead.audit;

import static java.util.Objects.requireNonNull;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Nogoods;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Gives a second model the nogoods that the search had in any of its trees. The trace tells where each was learnt. */
final class NogoodReplay {
    private final Trace trace;
    private final ModelGraph modelGraph;
    private final Nogoods nogoods;
    // By the root of a tree: how many nogoods there were when it began.
    private final NavigableMap<Integer, Integer> counts = new TreeMap<>();
    private int solutions;

    NogoodReplay(Trace trace, ModelGraph modelGraph, Nogoods nogoods) {
        this.trace = trace;
        this.modelGraph = modelGraph;
        this.nogoods = nogoods;
    }

    /** Call it with the model in the state of the restart root. */
    void beginTree(int root) {
        int known = counts.isEmpty() ? SearchNode.NO_PARENT : counts.lastKey();
        if (root > known) {
            trace.restarts().subMap(known, false, root, true).values().forEach(this::learnUpTo);
        }
        nogoods.beginTree(requireNonNull(counts.get(root)));
    }

    private void learnUpTo(Restart restart) {
        SearchTree tree = trace.tree();
        if (trace.header().direction() == Direction.SATISFY
                && trace.header().settings().restarts() == RestartPolicy.LDS) {
            for (; solutions < tree.solutionsBefore(restart.node()); solutions++) {
                int node = tree.solutionNode(solutions);
                nogoods.exclude(node, ((SearchNode.Solved) trace.node(node)).values(), modelGraph);
            }
        }
        if (restart.closed() != Restart.NOTHING) {
            nogoods.learn(tree.pathTo(restart.closed()).stream()
                    .filter(node -> tree.outcome(node) == NodeOutcome.CHOICE)
                    .map(node -> edge(node, node == restart.closed() || !tree.contains(node + 1, restart.closed())))
                    .toList());
        }
        counts.put(restart.node(), nogoods.count());
    }

    private Nogoods.Edge edge(int node, boolean closed) {
        return new Nogoods.Edge(node, modelGraph.literal(trace.choice(node).orElseThrow()), closed);
    }
}
