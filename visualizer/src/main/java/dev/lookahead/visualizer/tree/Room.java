package dev.lookahead.visualizer.tree;

/**
 * How much of a tree a pane shows at a readable scale.
 *
 * @param levels how many levels fit beneath the root
 * @param reach how far to the side of the root the current node may lie, in the layout's units
 * @param scaleY the least vertical scale. In a low pane the levels move closer, so that the root stays in sight.
 */
public record Room(int levels, double reach, double scaleY) {
    /** For a tree that is scaled to fit, or panned by hand. */
    public static final Room UNLIMITED = new Room(Integer.MAX_VALUE, Double.POSITIVE_INFINITY, TreeDiagram.READABLE_Y);

    private static final int FEWEST_LEVELS = 4;
    private static final double LEAST_SCALE_Y = 0.45;

    /** The levels that go to the margins, and to the labels of the lowest nodes. */
    private static final double MARGINS = 1.35;

    /** The room of a pane of this size. */
    public static Room of(double width, double height) {
        int levels = (int) (height / TreeDiagram.READABLE_Y / LaidOutNode.LEVEL - MARGINS);
        double squeezed = Math.max(LEAST_SCALE_Y, height / (FEWEST_LEVELS + MARGINS) / LaidOutNode.LEVEL);
        double slots = Math.floor(width / TreeDiagram.READABLE_X / LaidOutNode.SLOT);
        return new Room(
                Math.max(FEWEST_LEVELS, levels),
                Math.max(1, slots / 2 - 1) * LaidOutNode.SLOT,
                Math.min(TreeDiagram.READABLE_Y, squeezed));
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
