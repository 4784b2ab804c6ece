package dev.lookahead.visualizer.learned;

import dev.lookahead.heuristic.learned.PropagationReward;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the branch to a node earns by the propagation-based reward. Ranges are the objective's.
 *
 * @param root where the dive began: the first decision on the path
 * @param after empty if the branch failed
 * @param total the sum along the path, this step included
 */
public record BranchReward(
        int node,
        PropagationReward.Range root,
        PropagationReward.Range before,
        Optional<PropagationReward.Range> after,
        double reward,
        double total) {

    /** The steps from the root down to a node; none without an objective. */
    public static List<BranchReward> along(Trace trace, int node) {
        Direction direction = trace.header().direction();
        List<BranchReward> steps = new ArrayList<>();
        if (direction == Direction.SATISFY) {
            return steps;
        }
        for (int child : trace.tree().pathTo(node)) {
            if (child > 0
                    && trace.node(trace.tree().parent(child)) instanceof SearchNode.Decided parent
                    && parent.outcome() == NodeOutcome.CHOICE
                    && parent.choice().reason() != Choice.Reason.OPTIMIZER) {
                PropagationReward.Range before = new PropagationReward.Range(parent.low(), parent.high());
                PropagationReward.Range root =
                        steps.isEmpty() ? before : steps.get(0).root();
                Optional<PropagationReward.Range> after = rangeAt(trace.node(child));
                double reward = after.map(
                                range -> PropagationReward.PROPAGATION.of(direction, root, before, range, false))
                        .orElse(PropagationReward.FAILURE);
                double earlier =
                        steps.isEmpty() ? 0 : steps.get(steps.size() - 1).total();
                steps.add(new BranchReward(child, root, before, after, reward, earlier + reward));
            }
        }
        return steps;
    }

    /** The reward of the branch to this node, if it has one. */
    public static Optional<BranchReward> at(Trace trace, int node) {
        return along(trace, node).stream().filter(step -> step.node() == node).findFirst();
    }

    /** What a decision's own pick went on to earn, once the search has tried it. */
    public static Optional<BranchReward> ofPick(Trace trace, int node) {
        return node + 1 < trace.size() && trace.tree().parent(node + 1) == node
                ? at(trace, node + 1)
                : Optional.empty();
    }

    private static Optional<PropagationReward.Range> rangeAt(SearchNode node) {
        if (node instanceof SearchNode.Solved solved) {
            return Optional.of(new PropagationReward.Range(solved.objective(), solved.objective()));
        }
        return node instanceof SearchNode.Decided decided && !decided.refuted()
                ? Optional.of(new PropagationReward.Range(decided.low(), decided.high()))
                : Optional.empty();
    }
}
