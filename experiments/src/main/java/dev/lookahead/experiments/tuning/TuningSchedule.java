package dev.lookahead.experiments.tuning;

/**
 * The times of a tuning run, in milliseconds. Rebuilding the model counts against them.
 *
 * @param loading how long the model took to build the first time, which does not count
 */
public record TuningSchedule(long total, int percent, long loading) {
    private static final long LONGEST_FIRST_PROBE = 5000;
    private static final long SHORTEST_PROBE = 10;
    private static final int PROBES_WANTED = 24;
    private static final double GROWTH = 1.2;
    /** A first build below this is mostly Java warming up, and says little of the next. */
    private static final long WARMING_UP = 1500;

    private static final long MOST_MARGIN = 50;

    /** The time for probing; 0 if the model builds so slowly that only one probe would fit. */
    public long probing() {
        long share = total * percent / 100;
        return loading > Math.max(share, Math.min(WARMING_UP, total * 3 / 4)) ? 0 : share;
    }

    long firstProbe() {
        return Math.max(SHORTEST_PROBE, Math.min(LONGEST_FIRST_PROBE, probing() / PROBES_WANTED));
    }

    static long lengthened(long probe) {
        return Math.round(probe * GROWTH);
    }

    /** A little before the limit, since a search does not stop at once. */
    long deadline() {
        return total - Math.min(MOST_MARGIN, total / 50);
    }
}
