package dev.lookahead.trace.analysis;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The best solution and the proven bound over a search, as steps by node number; and where it started again. */
public record BoundHistory(int size, List<Point> objective, List<Point> bound, IntList restarts) {
    private static final int MOST_POINTS = 2000;

    public BoundHistory(int size, List<Point> objective, List<Point> bound) {
        this(size, objective, bound, IntList.EMPTY);
    }

    /** A value that holds from this node on. Without an objective, a solution's value is 0. */
    public record Point(int node, int value) {}

    public static BoundHistory of(Trace trace) {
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
        return new BoundHistory(
                tree.size(),
                objective,
                bound,
                IntList.from(trace.restarts().headMap(tree.size()).keySet().stream()
                        .skip(1)
                        .toList()));
    }

    /**
     * The proven bound. Bounds only tighten down a path, so the weakest open one is at the highest node with an untried
     * branch; those nodes form each tree's right edge. With a limit on discrepancies left branches are not exhausted,
     * so only a root's bound is proven.
     */
    private static List<Point> bound(Trace trace, SearchTree tree) {
        List<Point> points = new ArrayList<>();
        int node = 0;
        for (; node < tree.size() && tree.outcome(node).hasOneChild(); node++) {
            tighten(points, trace, node);
        }
        if (node == tree.size()) {
            return points;
        }
        boolean rootsOnly = new RestartHistory(trace).limitsDiscrepancies();
        for (int root : tree.outcome(node) == NodeOutcome.RESTARTS ? tree.children(node) : IntList.of(node)) {
            int end = rootsOnly ? root + 1 : tree.end(root);
            for (int at = root;
                    at < end && tree.outcome(at) == NodeOutcome.CHOICE;
                    at = at + 1 < end ? tree.end(at + 1) : end) {
                tighten(points, trace, at);
            }
        }
        return points;
    }

    /** What RLA proved in one tree stays proven, though the next may not find it again. */
    private static void tighten(List<Point> points, Trace trace, int node) {
        int bound = trace.choice(node).orElseThrow().boundAfter();
        if (points.isEmpty()
                || trace.header()
                        .direction()
                        .isBetter(points.get(points.size() - 1).value(), bound)) {
            points.add(new Point(node, bound));
        }
    }
}
