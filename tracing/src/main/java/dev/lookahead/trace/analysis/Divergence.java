package dev.lookahead.trace.analysis;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where two searches of one model diverge. They agree while they make the same decisions with the same outcomes.
 *
 * @param differences the first places where they differ, in the order of the search
 * @param count how many such places there are
 * @param shared how many nodes they have in common
 */
public record Divergence(SearchTree first, SearchTree second, List<Pair> differences, int count, int shared) {
    private static final int MOST_LISTED = 300;

    /** The same place in the two trees. */
    public record Pair(int first, int second) {}

    public static Divergence of(Trace one, Trace other) {
        SearchTree first = one.tree();
        SearchTree second = other.tree();
        List<Pair> differences = new ArrayList<>();
        int count = 0;
        int shared = 0;
        Deque<Pair> pending = new ArrayDeque<>();
        if (first.size() > 0 && second.size() > 0) {
            pending.push(new Pair(0, 0));
        }
        while (!pending.isEmpty()) {
            Interruption.check(shared);
            Pair pair = pending.pop();
            if (isSame(one.node(pair.first()), other.node(pair.second()))) {
                shared++;
                List<Pair> children = children(first, second, pair);
                for (int i = children.size() - 1; i >= 0; i--) {
                    pending.push(children.get(i));
                }
            } else if (count++ < MOST_LISTED) {
                differences.add(pair);
            }
        }
        return new Divergence(first, second, differences, count, shared);
    }

    /** The branches that both searches have taken at a shared node. */
    public List<Pair> children(Pair pair) {
        return children(first, second, pair);
    }

    private static List<Pair> children(SearchTree first, SearchTree second, Pair pair) {
        IntList left = first.children(pair.first());
        IntList right = second.children(pair.second());
        return IntStream.range(0, Math.min(left.size(), right.size()))
                .mapToObj(i -> new Pair(left.at(i), right.at(i)))
                .toList();
    }

    private static boolean isSame(SearchNode one, SearchNode other) {
        if (one instanceof SearchNode.Decided a
                && other instanceof SearchNode.Decided b
                && !a.refuted()
                && !b.refuted()) {
            return a.outcome() == b.outcome()
                    && a.choice().variable() == b.choice().variable()
                    && a.choice().value() == b.choice().value()
                    && a.choice().split() == b.choice().split();
        }
        boolean labelsDiffer = one instanceof SearchNode.Foreign a
                && other instanceof SearchNode.Foreign b
                && !a.label().equals(b.label());
        return !labelsDiffer
                && (one.outcome() == other.outcome()
                        || (one.outcome().isFailure() && other.outcome().isFailure()));
    }
}
