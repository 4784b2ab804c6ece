package dev.lookahead.trace.analysis;

import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Outcome;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The best solution and the proven bound over a search, as steps by node number. */
public record Course(int size, List<Point> objective, List<Point> bound) {
    private static final int MOST_POINTS = 2000;

    /** From this node on, this value. Without an objective, a solution's value is 0. */
    public record Point(int node, int value) {}

    public static Course of(Trace trace) {
        boolean complete = trace.result().filter(RunResult::complete).isPresent() && !trace.isPartial();
        SearchTree tree = trace.tree();
        int count = tree.solutionCount();
        int stride = 1 + count / MOST_POINTS;
        List<Point> objective = IntStream.range(0, count)
                .filter(rank -> rank % stride == 0 || rank == count - 1)
                .map(tree::solutionNode)
                .mapToObj(node -> new Point(node, trace.incumbentAt(node + 1).orElse(0)))
                .toList();
        List<Point> bound = trace.header().direction() == Direction.SATISFY ? List.of() : bound(trace, tree);
        if (complete && !bound.isEmpty() && count > 0) {
            bound.add(new Point(
                    tree.size() - 1, objective.get(objective.size() - 1).value()));
        }
        return new Course(tree.size(), objective, bound);
    }

    /**
     * Bounds only tighten down a path, so the weakest that is still open is at the highest node with a branch to come.
     * Those nodes are the tree's right edge.
     */
    private static List<Point> bound(Trace trace, SearchTree tree) {
        List<Point> points = new ArrayList<>();
        for (int node = 0;
                node < tree.size() && tree.outcome(node) == Outcome.CHOICE;
                node = node + 1 < tree.size() ? tree.end(node + 1) : tree.size()) {
            int bound = trace.choice(node).orElseThrow().boundAfter();
            if (points.isEmpty() || points.get(points.size() - 1).value() != bound) {
                points.add(new Point(node, bound));
            }
        }
        return points;
    }
}
