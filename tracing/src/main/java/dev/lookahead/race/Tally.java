package dev.lookahead.race;

import java.util.stream.IntStream;

/** On how many seeds one candidate was ahead of another, level with it, and behind it. */
public record Tally(int ahead, int level, int behind) {
    static Tally of(IntStream signs) {
        int[] counts = new int[3];
        signs.forEach(sign -> counts[1 - Integer.signum(sign)]++);
        return new Tally(counts[0], counts[1], counts[2]);
    }

    public int seeds() {
        return ahead + level + behind;
    }

    /** A sign test: by chance alone, 4 to 0, 6 to 1 or 8 to 2 comes up at most once in 16. */
    boolean isClearlyAhead() {
        return ahead >= 4 + 2 * behind;
    }

    boolean isLevel() {
        return seeds() >= Duel.FEWEST_SEEDS && 4 * level >= 3 * seeds();
    }

    Tally reversed() {
        return new Tally(behind, level, ahead);
    }
}
