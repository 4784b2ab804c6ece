package dev.lookahead.visualizer.timeline;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where node numbers lie along the timeline. It is linear, except that solutions which would be too close to tell apart
 * are moved apart. A logarithmic scale would not do: solutions come in bursts, late in a search as well as early.
 */
final class NodeScale {
    /** The least distance between two solutions, while there is room for it. */
    private static final double GAP = 30;

    /** The gaps take at most this share of the width, however many solutions there are. */
    private static final double MOST_FOR_GAPS = 0.7;

    private static final int BISECTIONS = 40;

    private final double[] nodes;
    private final double[] places;
    private final double gap;
    private final double perNode;

    /** For the nodes from 0 to {@code last}, of which those in {@code solutions} are kept apart. */
    NodeScale(int last, IntStream solutions, double left, double width) {
        nodes = IntStream.concat(IntStream.of(0, Math.max(1, last)), solutions)
                .sorted()
                .distinct()
                .asDoubleStream()
                .toArray();
        gap = Math.min(GAP, MOST_FOR_GAPS * width / (nodes.length - 1));
        perNode = perNodeThatFills(width);
        places = new double[nodes.length];
        places[0] = left;
        for (int i = 1; i < nodes.length; i++) {
            places[i] = places[i - 1] + stretch(i, perNode);
        }
    }

    private double perNodeThatFills(double width) {
        double low = 0;
        double high = width / nodes[nodes.length - 1];
        for (int round = 0; round < BISECTIONS; round++) {
            double middle = (low + high) / 2;
            double total = 0;
            for (int i = 1; i < nodes.length; i++) {
                total += stretch(i, middle);
            }
            if (total > width) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private double stretch(int to, double widthOfNode) {
        return Math.max(gap, widthOfNode * (nodes[to] - nodes[to - 1]));
    }

    /** Whether the solutions are few enough for each to have the whole gap. */
    boolean hasFullGaps() {
        return gap >= GAP;
    }

    double x(int node) {
        return interpolate(nodes, places, node);
    }

    int nodeAt(double x) {
        return (int) Math.round(interpolate(places, nodes, x));
    }

    /** The smallest of 1, 2, 5, 10, 20, … nodes that is nowhere drawn narrower than this. */
    long roundStep(double pixels) {
        for (long power = 1; ; power *= 10) {
            for (int factor : new int[] {1, 2, 5}) {
                if (factor * power * perNode >= pixels) {
                    return factor * power;
                }
            }
        }
    }

    private static double interpolate(double[] from, double[] to, double value) {
        int found = Arrays.binarySearch(from, value);
        int next = -found - 1;
        if (found >= 0 || next == 0 || next == from.length) {
            return to[found >= 0 ? found : Math.min(next, to.length - 1)];
        }
        return to[next - 1] + (to[next] - to[next - 1]) * (value - from[next - 1]) / (from[next] - from[next - 1]);
    }
}
