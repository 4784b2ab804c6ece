package dev.lookahead.trace.analysis;

import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import java.util.OptionalInt;

/**
 * What lies at and beneath a node.
 *
 * @param height how many levels there are beneath it
 * @param best the objective of its last solution
 */
public record SubtreeStatistics(
        int size, int choices, int failures, int solutions, int height, long lookAheads, OptionalInt best) {
    public static SubtreeStatistics of(Trace trace, int root) {
        SearchTree tree = trace.tree();
        int choices = 0;
        int failures = 0;
        int deepest = 0;
        long lookAheads = 0;
        int end = tree.end(root);
        for (int node = root; node < end; node++) {
            Interruption.check(node);
            NodeOutcome outcome = tree.outcome(node);
            choices += outcome == NodeOutcome.CHOICE ? 1 : 0;
            failures += outcome.isFailure() ? 1 : 0;
            deepest = Math.max(deepest, tree.depth(node));
            lookAheads += outcome.hasChoice() && trace.node(node) instanceof SearchNode.Decided decided
                    ? decided.choice().lookAheads().size()
                    : 0;
        }
        int solutions = tree.solutionsBeneath(root);
        return new SubtreeStatistics(
                end - root,
                choices,
                failures,
                solutions,
                deepest - tree.depth(root),
                lookAheads,
                solutions == 0 ? OptionalInt.empty() : trace.incumbentAt(end));
    }
}
