package dev.lookahead.visualizer.tree;

/**
 * How much of a tree a pane shows at a readable scale.
 *
 * @param levels how many levels fit beneath the root
 * @param reach how far to the side of the root the current node may lie, in the layout's units
 */
public record Room(int levels, double reach) {
    /** For a tree that is scaled to fit, or panned by hand. */
    public static final Room UNLIMITED = new Room(Integer.MAX_VALUE, Double.POSITIVE_INFINITY);

    private static final int FEWEST_LEVELS = 4;

    /** The room of a pane of this size. */
    public static Room of(double width, double height) {
        // A level and a third go to the margins, and to the labels of the lowest nodes.
        int levels = (int) (height / TreeDiagram.READABLE_Y / LaidOutNode.LEVEL - 1.35);
        double slots = Math.floor(width / TreeDiagram.READABLE_X / LaidOutNode.SLOT);
        return new Room(Math.max(FEWEST_LEVELS, levels), Math.max(1, slots / 2 - 1) * LaidOutNode.SLOT);
    }

    /** The lowest level for the current node. One that branches leaves room for what is beneath it. */
    int lowestLevel(boolean branches) {
        return branches ? levels - levels / FEWEST_LEVELS : levels;
    }

    /** How many levels above and beneath the current node are never folded as part of a dive. */
    int near() {
        return equals(UNLIMITED) ? 2 : levels / 2;
    }
}
