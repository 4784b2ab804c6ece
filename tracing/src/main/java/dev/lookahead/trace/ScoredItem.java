package dev.lookahead.trace;

/** A variable, by its index, or a value, and what a heuristic thought of it. */
public record ScoredItem(int item, float score) {
    private static final double LEAST_OF_FOUR_DIGITS = 1000;

    /** Rounded to four digits, which is enough to compare scores and keeps traces short. */
    public static ScoredItem of(int item, double score) {
        if (score == 0 || !Double.isFinite(score)) {
            return new ScoredItem(item, 0);
        }
        double scale = 1;
        while (Math.abs(score) * scale < LEAST_OF_FOUR_DIGITS && scale < 1e30) {
            scale *= 10;
        }
        return new ScoredItem(item, (float) (Math.rint(score * scale) / scale));
    }
}
