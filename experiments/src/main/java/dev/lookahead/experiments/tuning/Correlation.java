package dev.lookahead.experiments.tuning;

import dev.lookahead.trace.Direction;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * How far the pairs' ranking by objective after a short time agrees with that after a long one.
 *
 * @param separate whether the long searches were run apart from the short ones, rather than being the same ones later
 */
public record Correlation(double shortSeconds, double longSeconds, boolean separate, List<Entry> entries) {
    /** Two pairs always give 1 or -1. */
    public static final int FEWEST_PAIRS = 3;

    /** A pair's place after each time, from 1. Equal objectives share the mean of their places. */
    public record Entry(Probe probe, double shortRank, double longRank) {}

    /** Between the same searches at a share of their length and at their end. */
    static Correlation within(List<Probe> probes, double share, Direction direction) {
        double length = probes.get(0).length();
        return new Correlation(share * length, length, false, entries(probes, share * length, probes, direction));
    }

    /** The two lists have the same pairs in the same order. */
    static Correlation between(List<Probe> shortProbes, List<Probe> longProbes, Direction direction) {
        return new Correlation(
                shortProbes.get(0).length(),
                longProbes.get(0).length(),
                true,
                entries(shortProbes, Double.POSITIVE_INFINITY, longProbes, direction));
    }

    private static List<Entry> entries(
            List<Probe> shortProbes, double at, List<Probe> longProbes, Direction direction) {
        double[] early = Ranks.of(shortProbes, Comparator.comparingDouble(probe -> probe.cost(direction, at)));
        double[] late = Ranks.of(
                longProbes, Comparator.comparingDouble(probe -> probe.cost(direction, Double.POSITIVE_INFINITY)));
        return IntStream.range(0, early.length)
                .mapToObj(i -> new Entry(longProbes.get(i), early[i], late[i]))
                .toList();
    }

    public boolean hasTooFewPairs() {
        return entries.size() < FEWEST_PAIRS;
    }

    /** Empty with too few pairs, or if all are tied after either time. */
    public OptionalDouble spearman() {
        return measure(Ranks::spearman);
    }

    public OptionalDouble kendall() {
        return measure(Ranks::kendall);
    }

    private OptionalDouble measure(BiFunction<List<Double>, List<Double>, OptionalDouble> coefficient) {
        return hasTooFewPairs()
                ? OptionalDouble.empty()
                : coefficient.apply(
                        entries.stream().map(Entry::shortRank).toList(),
                        entries.stream().map(Entry::longRank).toList());
    }
}
