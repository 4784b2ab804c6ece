package dev.lookahead.settings;

/** When a search gives up. Zero means no limit. */
public record Limits(long millis, long nodes, long solutions) {
    public static final Limits NONE = new Limits(0, 0, 0);

    public static Limits ofNodes(long nodes) {
        return new Limits(0, nodes, 0);
    }

    public static Limits ofSolutions(long solutions) {
        return new Limits(0, 0, solutions);
    }
}
