package dev.lookahead.trace.analysis;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.SearchTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Finds subtrees of one shape that come again and again: the mark of a search that thrashes. */
public final class RepeatedShapes {
    private static final int SMALLEST = 5;
    private static final int MOST_LISTED = 200;
    private static final int MOST_OCCURRENCES = 500;
    /** In a larger tree the smallest subtrees are left out, so that the table of shapes stays bounded. */
    private static final int NODES_PER_UNIT_OF_SIZE = 100_000;

    /** A shape of this many nodes, how often it occurs, and the roots of its first occurrences. */
    public record Repeat(int size, int count, IntList roots) {
        public long nodes() {
            return (long) size * count;
        }
    }

    private static final class Tally {
        final int size;
        final Deque<Integer> roots = new ArrayDeque<>(2);
        final long parentShape;
        int count;
        boolean oneParentShape = true;

        Tally(int size, long parentShape) {
            this.size = size;
            this.parentShape = parentShape;
        }
    }

    private record Done(int node, long shape) {}

    private RepeatedShapes() {}

    /** The shapes that take most nodes first. One that only ever occurs inside a larger repeated shape is left out. */
    public static List<Repeat> of(SearchTree tree) {
        int smallest = Math.max(SMALLEST, tree.size() / NODES_PER_UNIT_OF_SIZE);
        Map<Long, Tally> tallies = new HashMap<>();
        Deque<Done> done = new ArrayDeque<>();
        List<Done> children = new ArrayList<>();
        // Backwards, a node's children are the last subtrees that were finished.
        for (int node = tree.size() - 1; node >= 0; node--) {
            Interruption.check(node);
            long shape = mix(tree.outcome(node).name().hashCode());
            children.clear();
            while (!done.isEmpty() && tree.parent(done.element().node()) == node) {
                children.add(done.element());
                shape = mix(shape + done.pop().shape());
            }
            for (Done child : children) {
                if (tree.subtreeSize(child.node()) >= smallest) {
                    count(tallies, child, tree.subtreeSize(child.node()), shape);
                }
            }
            done.push(new Done(node, mix(shape)));
        }
        return tallies.values().stream()
                .filter(tally -> tally.count > 1 && !isInside(tally, tallies))
                .map(tally -> new Repeat(
                        tally.size,
                        tally.count,
                        IntList.from(tally.roots.stream().sorted().toList())))
                .sorted(Comparator.comparingLong(Repeat::nodes)
                        .reversed()
                        .thenComparing(repeat -> repeat.roots().get(0)))
                .limit(MOST_LISTED)
                .toList();
    }

    private static void count(Map<Long, Tally> tallies, Done subtree, int size, long parentShape) {
        Tally tally = tallies.computeIfAbsent(subtree.shape(), any -> new Tally(size, mix(parentShape)));
        tally.count++;
        tally.oneParentShape &= tally.parentShape == mix(parentShape);
        tally.roots.addFirst(subtree.node());
        if (tally.roots.size() > MOST_OCCURRENCES) {
            tally.roots.removeLast();
        }
    }

    private static boolean isInside(Tally tally, Map<Long, Tally> tallies) {
        Tally parent = tallies.get(tally.parentShape);
        return tally.oneParentShape && parent != null && parent.count > 1;
    }

    /** Scatters the bits, so that two shapes share a code with a chance of about one in 2^64. */
    private static long mix(long code) {
        return new SplittableRandom(code).nextLong();
    }
}
