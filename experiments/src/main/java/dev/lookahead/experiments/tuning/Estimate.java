package dev.lookahead.experiments.tuning;

/** The surrogate model's prediction of a score: a normal distribution. */
public record Estimate(double mean, double deviation) {
    /** Beyond this many deviations the distribution's tail is below a double's precision. */
    private static final double TAIL = 8;

    /** How far above {@code best} the score is expected to be, where below counts as 0. */
    double expectedImprovement(double best) {
        double z = (mean - best) / deviation;
        if (!(Math.abs(z) < TAIL)) {
            return Math.max(0, mean - best);
        }
        double density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
        // The distribution function is 1/2 + density * (z + z^3/3 + z^5/(3*5) + ...).
        double sum = 0;
        double term = z;
        for (int odd = 3; sum + term != sum; odd += 2) {
            sum += term;
            term *= z * z / odd;
        }
        return Math.max(0, deviation * (z * (0.5 + density * sum) + density));
    }
}
