package dev.lookahead.visualizer.lookahead;

import dev.lookahead.trace.LookAhead;
import dev.lookahead.visualizer.scene.Box;

/**
 * Where the bars of a {@link BarsDiagram} lie. They start at the node's bound: lower bounds rise from the foot of the box,
 * and upper bounds hang from its top, so that a larger number is always higher.
 *
 * @param longest the most that any look-ahead moves the bound
 * @param paired whether each slot has a bar for the unrestricted heuristic too
 */
record BarPlot(Box box, boolean hangs, int start, long longest, int slots, boolean paired) {
    private static final double WIDEST = 130;
    private static final double SHORTEST = 4;
    private static final double CROWDED_SLOT = 26;

    /** The height on screen at a distance from the base line; a negative distance is on the side without bars. */
    double y(double distance) {
        return hangs ? box.y() + distance : box.bottom() - distance;
    }

    double length(int bound) {
        return SHORTEST + Math.max(0, box.height() - SHORTEST) * Math.abs((long) bound - start) / Math.max(1, longest);
    }

    /** A look-ahead that fails has a bar right across. */
    double length(LookAhead lookAhead) {
        return lookAhead.failed() ? box.height() : length(lookAhead.bound().getAsInt());
    }

    /** In a crowded plot, the unrestricted heuristic's bar stands behind RF's, and shows by how much it is longer. */
    boolean isCrowded() {
        return slotWidth() < CROWDED_SLOT;
    }

    double slotWidth() {
        return box.width() / slots;
    }

    double x(LookAheadPair pair) {
        return box.x() + (pair.index() + 0.5) * slotWidth();
    }

    Box bar(LookAheadPair pair, LookAhead lookAhead, boolean isUnrestricted) {
        boolean beside = paired && !isCrowded();
        double width = Math.max(1, Math.min(WIDEST, slotWidth() * (beside ? 0.41 : 0.7)));
        double length = length(lookAhead);
        return new Box(
                x(pair) - (!beside ? width / 2 : isUnrestricted ? 0 : width), Math.min(y(0), y(length)), width, length);
    }
}
