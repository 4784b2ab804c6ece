package dev.lookahead.race;

import dev.lookahead.trace.Direction;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One candidate against another, on the seeds of a round that both have run. */
public record Duel(Direction direction, Round round, Candidate first, Candidate second) {
    static final int FEWEST_SEEDS = 3;

    /** Times that differ by less than this factor, or this many seconds, are taken for equal. */
    private static final double NOISE_FACTOR = 1.25;

    static final double NOISE_SECONDS = 0.05;

    /** To be ahead with the same objective, a run must reach it this many times sooner. */
    private static final double MUCH_SOONER = 3;

    public int seeds() {
        return Math.min(round.of(first).size(), round.of(second).size());
    }

    /** The runs of one of the two. */
    public List<TimedRun> runs(Candidate candidate) {
        return round.of(candidate).subList(0, seeds());
    }

    public Duel reversed() {
        return new Duel(direction, round, second, first);
    }

    public Tally atEqualTime() {
        return tally(this::compare);
    }

    /** With both runs cut off at the nodes of the shorter, which takes the cost of a node out of the comparison. */
    public Tally atEqualNodes() {
        return tally((one, other) -> {
            long nodes = Math.min(one.nodes(), other.nodes());
            int byObjective = compare(one.bestWithin(nodes), other.bestWithin(nodes));
            return byObjective != 0
                    ? byObjective
                    : Boolean.compare(needsFewerNodes(one, other), needsFewerNodes(other, one));
        });
    }

    /** By a sign test, or because each of its runs beats each of the other's. With 3 seeds, chance does that once in 20. */
    public boolean isFirstAhead() {
        return atEqualTime().isClearlyAhead()
                || (seeds() >= FEWEST_SEEDS
                        && runs(first).stream()
                                .allMatch(one -> runs(second).stream().allMatch(other -> compare(one, other) > 0)));
    }

    /** The middle one of a candidate's runs; of two, the worse. */
    public TimedRun median(Candidate candidate) {
        List<TimedRun> sorted = runs(candidate).stream()
                .sorted(Comparator.comparing(TimedRun::best, this::compare)
                        .thenComparing(TimedRun::complete)
                        .thenComparingDouble(run -> -(run.complete() ? run.seconds() : secondsToBest(run))))
                .toList();
        return sorted.get((sorted.size() - 1) / 2);
    }

    /** How many times as many nodes a second the first makes: the median over the seeds. */
    double speedRatio() {
        double[] ratios = IntStream.range(0, seeds())
                .mapToDouble(i -> runs(first).get(i).nodesPerSecond()
                        / runs(second).get(i).nodesPerSecond())
                .sorted()
                .toArray();
        return Math.sqrt(ratios[(ratios.length - 1) / 2] * ratios[ratios.length / 2]);
    }

    /** Whether any run found a solution, or that there is none. */
    boolean hasResults() {
        return Stream.concat(runs(first).stream(), runs(second).stream())
                .anyMatch(run -> run.complete() || run.best().isPresent());
    }

    /** Positive if {@code one} is ahead: by its objective, then by completing the search, then by a much earlier solution. */
    int compare(TimedRun one, TimedRun other) {
        int byObjective = compare(one.best(), other.best());
        return byObjective != 0 ? byObjective : Boolean.compare(isQuicker(one, other), isQuicker(other, one));
    }

    private boolean isQuicker(TimedRun one, TimedRun other) {
        if (one.complete() || other.complete()) {
            return one.complete() && other.seconds() > NOISE_FACTOR * one.seconds() + NOISE_SECONDS;
        }
        return secondsToBest(other) > MUCH_SOONER * secondsToBest(one) + Math.max(NOISE_SECONDS, round.seconds() / 10);
    }

    private static boolean needsFewerNodes(TimedRun one, TimedRun other) {
        return one.complete() && other.nodes() > 1.1 * one.nodes();
    }

    private static double secondsToBest(TimedRun run) {
        return run.best().map(TimedRun.Improvement::seconds).orElse(0.0);
    }

    private int compare(Optional<TimedRun.Improvement> one, Optional<TimedRun.Improvement> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return Boolean.compare(one.isPresent(), other.isPresent());
        }
        int mine = one.get().objective();
        int theirs = other.get().objective();
        return Boolean.compare(direction.isBetter(mine, theirs), direction.isBetter(theirs, mine));
    }

    private Tally tally(Comparator<TimedRun> order) {
        return Tally.of(IntStream.range(0, seeds())
                .map(i -> order.compare(runs(first).get(i), runs(second).get(i))));
    }
}
