package dev.lookahead.race;

import dev.lookahead.trace.inspection.Progress;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Decides who runs next, and for how long. A short opening gives a first verdict. Screening rounds then drop the losers,
 * with longer runs as the field shrinks. The other half of the time goes to a final, on seeds that chose nothing.
 */
public final class RaceSchedule {
    /** Unless the user says otherwise. Races on a model that is solved quickly end sooner. */
    public static final long USUAL_MILLIS = 40_000;

    private static final double OPENING_SHARE = 0.06;
    private static final double LONGEST_OPENING_RUN = 0.5;
    private static final double SCREENING_SHARE = 0.44;

    /** How many challengers are left after each screening round. */
    private static final int[] SURVIVORS = {5, 3, 2, 2};

    private static final int USUAL_SEEDS = 4;
    private static final int MOST_SEEDS = 8;
    private static final double SHORTEST_RUN = 0.02;

    /** The final may overrun the budget by this factor to reach the fewest seeds that can show anything. */
    private static final double OVERTIME = 1.2;

    private final Racetrack track;
    private final Progress progress;
    private final Consumer<Races> onChange;
    private final double budget;
    private Races races;
    private long firstSeed;

    /** {@code onChange} hears of each run, on the racing thread. */
    public RaceSchedule(Races start, Racetrack track, Progress progress, Consumer<Races> onChange) {
        this.track = track;
        this.progress = progress;
        this.onChange = onChange;
        races = start;
        budget = start.budget();
        firstSeed = start.audited().settings().seed() + 1;
    }

    /** The challengers are asked for after the opening, so an audit that they depend on has that long to end. */
    public Races run(Supplier<List<Candidate>> challengers) {
        open();
        runFinal(screen(progress.isCancelled() ? List.of() : challengers.get()));
        return races.ended(progress.isCancelled() ? Races.State.STOPPED : Races.State.FINISHED);
    }

    private void open() {
        begin(Round.Stage.OPENING, Math.min(LONGEST_OPENING_RUN, OPENING_SHARE * budget / (2 * Duel.FEWEST_SEEDS)));
        for (int seed = 0; seed < Duel.FEWEST_SEEDS && track.elapsed() < budget / 4; seed++) {
            runAll(List.of(races.audited(), races.unrestricted()), seed);
        }
    }

    /** Returns the challengers that may beat the audited run, the likeliest first. */
    private List<Candidate> screen(List<Candidate> challengers) {
        List<Candidate> field = challengers;
        double end = (OPENING_SHARE + SCREENING_SHARE) * budget;
        for (int round = 0; round < SURVIVORS.length && !field.isEmpty() && !progress.isCancelled(); round++) {
            int runs = field.size() + 1;
            // Where building a model eats the time, fewer rounds leave each run something.
            int roundsLeft = SURVIVORS.length - round;
            while (roundsLeft > 1
                    && track.limitFor((end - track.elapsed()) / roundsLeft / runs)
                            < races.lastRound().seconds()) {
                roundsLeft--;
            }
            double limit = track.limitFor((end - track.elapsed()) / roundsLeft / runs);
            if (round > 0 && limit < races.lastRound().seconds() / 2) {
                break;
            }
            begin(Round.Stage.SCREENING, limit);
            runAll(Stream.concat(Stream.of(races.audited()), field.stream()).toList(), 0);
            field = survivors(field, SURVIVORS[round]);
        }
        return field.stream()
                .filter(candidate -> lead(candidate, races.audited()) >= 0)
                .toList();
    }

    /** The best few, and any that are level with the best. Two more losses than wins against RF rule one out. */
    private List<Candidate> survivors(List<Candidate> field, int most) {
        ToDoubleFunction<Candidate> score = candidate -> Stream.concat(Stream.of(races.audited()), field.stream())
                .mapToDouble(other -> lead(candidate, other))
                .sum();
        List<Candidate> ranked = field.stream()
                .filter(candidate -> screened(candidate, races.audited())
                                .mapToInt(RaceSchedule::margin)
                                .sum()
                        > -2)
                .sorted(Comparator.comparingDouble(score).reversed())
                .toList();
        return ranked.stream()
                .filter(candidate -> ranked.indexOf(candidate) < most
                        || score.applyAsDouble(candidate) >= score.applyAsDouble(ranked.get(0)))
                .toList();
    }

    /** Wins less losses in the screening, each weighted by the length of its run. */
    private double lead(Candidate one, Candidate other) {
        return screened(one, other)
                .mapToDouble(duel -> duel.round().seconds() * margin(duel))
                .sum();
    }

    private Stream<Duel> screened(Candidate one, Candidate other) {
        return races.duels(one, other).filter(duel -> duel.round().stage() == Round.Stage.SCREENING);
    }

    private static int margin(Duel duel) {
        return duel.atEqualTime().ahead() - duel.atEqualTime().behind();
    }

    /** Adds a seed at a time, until both the verdict and the advice are settled or the time is up. */
    private void runFinal(List<Candidate> finalists) {
        int runs = USUAL_SEEDS * (finalists.isEmpty() || finalists.get(0).equals(races.unrestricted()) ? 2 : 3);
        begin(Round.Stage.FINAL, track.limitFor((budget - track.elapsed()) / runs));
        while (!progress.isCancelled()) {
            Optional<Duel> next = Stream.concat(
                            finalists.stream()
                                    .map(this::inFinal)
                                    .filter(duel -> !isRefuted(duel))
                                    .limit(1)
                                    .filter(duel -> !duel.isFirstAhead()),
                            Stream.of(inFinal(races.unrestricted())).filter(duel -> !isSettled(duel)))
                    .min(Comparator.comparingInt(Duel::seeds));
            if (next.isEmpty() || !hasTimeFor(next.get())) {
                return;
            }
            runAll(List.of(races.audited(), next.get().first()), next.get().seeds());
        }
    }

    private Duel inFinal(Candidate challenger) {
        return new Duel(races.direction(), races.lastRound(), challenger, races.audited());
    }

    private static boolean isRefuted(Duel duel) {
        Tally tally = duel.atEqualTime();
        return !duel.isFirstAhead()
                && (tally.seeds() >= MOST_SEEDS
                        || tally.behind() > Math.min(1, tally.ahead())
                        || (tally.seeds() >= Duel.FEWEST_SEEDS && 2 * tally.ahead() < tally.seeds()));
    }

    private static boolean isSettled(Duel duel) {
        Verdict verdict = Verdict.of(duel.reversed());
        return duel.seeds() >= MOST_SEEDS
                || (verdict != Verdict.UNDECIDED && (verdict != Verdict.NO_DIFFERENCE || duel.seeds() >= USUAL_SEEDS));
    }

    private boolean hasTimeFor(Duel duel) {
        long runs = Stream.of(duel.first(), duel.second())
                .filter(candidate -> duel.round().of(candidate).size() == duel.seeds())
                .count();
        double left = budget * (duel.seeds() < USUAL_SEEDS ? OVERTIME : 1) - track.elapsed();
        return track.limitFor(left / runs) >= 0.9 * duel.round().seconds();
    }

    private void begin(Round.Stage stage, double limit) {
        if (!races.rounds().isEmpty()) {
            firstSeed += races.lastRound().of(races.audited()).size();
        }
        // To two digits, since people read it.
        double seconds = BigDecimal.valueOf(Math.max(SHORTEST_RUN, limit))
                .round(new MathContext(2, RoundingMode.DOWN))
                .doubleValue();
        races = races.withNewRound(Round.empty(stage, seconds));
    }

    /** Runs those that have yet to take the round's seed of this index. */
    private void runAll(List<Candidate> candidates, int index) {
        for (Candidate candidate : candidates) {
            Round round = races.lastRound();
            if (round.of(candidate).size() == index && !progress.isCancelled() && track.elapsed() < OVERTIME * budget) {
                progress.report(
                        (round.stage() == Round.Stage.FINAL ? "Confirming " : "Racing ") + candidate.name(),
                        track.elapsed() / budget);
                track.run(candidate.settings().withSeed(firstSeed + index), round.seconds())
                        .ifPresent(run -> {
                            races = races.withRun(candidate, run);
                            onChange.accept(races);
                        });
            }
        }
    }
}
