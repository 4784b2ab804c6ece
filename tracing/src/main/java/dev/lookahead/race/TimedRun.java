package dev.lookahead.race;

import java.util.List;
import java.util.Optional;

/**
 * One search in a race. Its seconds are processor time, so that other programs do not slow it down.
 *
 * @param complete whether it exhausted the search before its time was up
 */
public record TimedRun(long seed, List<Improvement> improvements, double seconds, long nodes, boolean complete) {
    /** A solution, and when it was found. */
    public record Improvement(double seconds, long nodes, int objective) {}

    public TimedRun {
        improvements = List.copyOf(improvements);
    }

    public Optional<Improvement> best() {
        return bestWithin(Long.MAX_VALUE);
    }

    Optional<Improvement> bestWithin(long nodeCount) {
        return improvements.stream().filter(each -> each.nodes() <= nodeCount).reduce((earlier, later) -> later);
    }

    double nodesPerSecond() {
        return nodes / Math.max(seconds, 1e-6);
    }
}
