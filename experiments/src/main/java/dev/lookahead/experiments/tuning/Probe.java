package dev.lookahead.experiments.tuning;

import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One search of a tuning run, once it has ended.
 *
 * @param began seconds since probing began
 * @param improvements timed from the start of this search
 */
public record Probe(RunSettings settings, double began, RunResult result, List<Improvement> improvements) {
    public Probe {
        improvements = List.copyOf(improvements);
    }

    /** The better objective first, and of two that are equal the one that was reached sooner. */
    static Comparator<Probe> order(Direction direction) {
        return Comparator.<Probe>comparingDouble(probe -> probe.cost(direction, Double.POSITIVE_INFINITY))
                .thenComparingDouble(
                        probe -> probe.best().map(Improvement::seconds).orElse(0.0));
    }

    public HeuristicPair pair() {
        return HeuristicPair.of(settings);
    }

    /** The seconds that it was allowed. */
    public double length() {
        return settings.limits().millis() / 1000.0;
    }

    public Optional<Improvement> best() {
        return bestAt(Double.POSITIVE_INFINITY);
    }

    /** Whether it ended the search: it was exhausted, or it solved a satisfaction problem. */
    public boolean settles() {
        return result.complete()
                || (result.solutions() > 0 && result.objective().isEmpty());
    }

    /** The settings that make the same tree on any machine: a node limit replaces the time limit. */
    public RunSettings toRepeat() {
        return settings.withLimits(Limits.ofNodes(settles() ? result.nodes() + 1 : Math.max(1, result.nodes())));
    }

    /** The objective after so many seconds, negated if maximised; infinite without a solution. */
    double cost(Direction direction, double seconds) {
        return bestAt(seconds)
                .map(best -> (double) (direction == Direction.MAXIMIZE ? -(long) best.objective() : best.objective()))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Optional<Improvement> bestAt(double seconds) {
        return improvements.stream().filter(each -> each.seconds() <= seconds).reduce((earlier, later) -> later);
    }
}
