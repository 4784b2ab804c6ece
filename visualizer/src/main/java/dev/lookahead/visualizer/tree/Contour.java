package dev.lookahead.visualizer.tree;

import java.util.Arrays;

/**
 * The leftmost and rightmost x of a subtree on each of its levels, relative to its root. Stored deepest first, so that
 * a parent is added in constant time, and two are joined in the time of the shallower.
 */
final class Contour {
    private double[] left = new double[4];
    private double[] right = new double[4];
    private int levels;
    private double shift;

    /** Adds a level on top, at x = 0. */
    Contour cap(double halfWidth) {
        if (levels == left.length) {
            left = Arrays.copyOf(left, 2 * levels);
            right = Arrays.copyOf(right, 2 * levels);
        }
        left[levels] = -halfWidth - shift;
        right[levels++] = halfWidth - shift;
        return this;
    }

    Contour moveBy(double dx) {
        shift += dx;
        return this;
    }

    /** How far to the right of its own origin another contour must go to clear this one. */
    double clearanceFor(Contour other) {
        double distance = Double.NEGATIVE_INFINITY;
        for (int level = 1; level <= Math.min(levels, other.levels); level++) {
            distance =
                    Math.max(distance, right[levels - level] + shift - other.left[other.levels - level] - other.shift);
        }
        return distance;
    }

    /** Merges this contour with one to its right. Neither may be used afterwards. */
    Contour join(Contour other) {
        for (int level = 1; level <= Math.min(levels, other.levels); level++) {
            if (levels >= other.levels) {
                right[levels - level] = other.right[other.levels - level] + other.shift - shift;
            } else {
                other.left[other.levels - level] = left[levels - level] + shift - other.shift;
            }
        }
        return levels >= other.levels ? this : other;
    }
}
