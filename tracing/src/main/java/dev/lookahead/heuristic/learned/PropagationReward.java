package dev.lookahead.heuristic.learned;

import dev.lookahead.trace.Direction;

/** What a step of a dive earns the learned heuristic (Marty et al., 2023). Ranges are of the objective, as it is stated. */
public enum PropagationReward {
    /** Removing bad values from the objective is rewarded, and removing good ones is penalised. */
    PROPAGATION,
    /** Nothing until the end, and then the solution's place in the objective's range at the root, from 0 to 1. */
    SCORE;

    /** For a step that fails, in either scheme. */
    public static final double FAILURE = -1;

    /** The objective's bounds at some node. */
    public record Range(int low, int high) {
        double size() {
            return (double) high - low + 1;
        }
    }

    /** For a step that does not fail; {@code solved} if it ends the dive. */
    public double of(Direction direction, Range root, Range before, Range after, boolean solved) {
        if (this == SCORE) {
            double fromWorst = direction == Direction.MAXIMIZE
                    ? (double) after.low() - root.low()
                    : (double) root.high() - after.high();
            return solved ? fromWorst / root.size() : 0;
        }
        double fallen = (double) before.high() - after.high();
        double risen = (double) after.low() - before.low();
        return (direction == Direction.MAXIMIZE ? risen - fallen : fallen - risen) / root.size();
    }
}
