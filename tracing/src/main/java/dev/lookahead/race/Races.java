package dev.lookahead.race;

import dev.lookahead.trace.Direction;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The races so far, and what follows from them. Immutable.
 *
 * @param budget the seconds that they were given
 */
public record Races(
        Direction direction,
        Candidate audited,
        Candidate unrestricted,
        double budget,
        List<Round> rounds,
        State state) {
    /** Whether more runs are to come. */
    public enum State {
        RUNNING,
        STOPPED,
        FINISHED
    }

    /** Before the first run. */
    public static Races before(Direction direction, Candidate audited, Candidate unrestricted, double budget) {
        return new Races(direction, audited, unrestricted, budget, List.of(), State.RUNNING);
    }

    /** The duel that the verdict rests on: the longest with enough seeds. Empty until both have run. */
    public Optional<Duel> rfAgainstUnrestricted() {
        List<Duel> duels = duels(audited, unrestricted).toList();
        return last(duels.stream().filter(duel -> duel.seeds() >= Duel.FEWEST_SEEDS))
                .or(() -> duels.stream().max(Comparator.comparingInt(Duel::seeds)));
    }

    public Verdict verdict() {
        return rfAgainstUnrestricted().map(Verdict::of).orElse(Verdict.UNDECIDED);
    }

    /** The final's winner against the audited run. Empty unless a candidate was clearly ahead there. */
    public Optional<Duel> advice() {
        return challengers().stream()
                .flatMap(candidate -> duels(candidate, audited))
                .filter(duel -> duel.round().stage() == Round.Stage.FINAL && duel.isFirstAhead())
                .reduce((one, other) -> {
                    Tally between = new Duel(direction, one.round(), other.first(), one.first()).atEqualTime();
                    return between.ahead() > between.behind() ? other : one;
                });
    }

    /** Each challenger's longest duel with the audited run: the advised one first, then those that lasted longest. */
    public List<Duel> standings() {
        Optional<Candidate> advised = advice().map(Duel::first);
        return challengers().stream()
                .flatMap(candidate -> last(duels(candidate, audited)).stream())
                .sorted(Comparator.comparing((Duel duel) -> !advised.equals(Optional.of(duel.first())))
                        .thenComparingInt(duel -> -rounds.indexOf(duel.round())))
                .toList();
    }

    /** The seconds to give races that are to settle what these left open. */
    public long longerBudget() {
        return (long) Math.ceil(5 * budget);
    }

    /** Whether the final had the seeds to confirm a candidate. */
    boolean hasFinal() {
        return standings().stream()
                .anyMatch(duel -> duel.round().stage() == Round.Stage.FINAL && duel.seeds() >= Duel.FEWEST_SEEDS);
    }

    Stream<Duel> duels(Candidate first, Candidate second) {
        return rounds.stream()
                .map(round -> new Duel(direction, round, first, second))
                .filter(duel -> duel.seeds() > 0);
    }

    Round lastRound() {
        return rounds.get(rounds.size() - 1);
    }

    Races withNewRound(Round round) {
        return with(Stream.concat(rounds.stream(), Stream.of(round)).toList(), state);
    }

    Races withRun(Candidate candidate, TimedRun run) {
        return with(rounds.subList(0, rounds.size() - 1), state)
                .withNewRound(lastRound().with(candidate, run));
    }

    Races ended(State how) {
        return with(rounds.stream().filter(round -> !round.runs().isEmpty()).toList(), how);
    }

    private Races with(List<Round> otherRounds, State otherState) {
        return new Races(direction, audited, unrestricted, budget, otherRounds, otherState);
    }

    private List<Candidate> challengers() {
        return rounds.stream()
                .flatMap(round -> round.runs().keySet().stream())
                .distinct()
                .filter(candidate -> !candidate.equals(audited))
                .toList();
    }

    private static Optional<Duel> last(Stream<Duel> duels) {
        return duels.reduce((earlier, later) -> later);
    }
}
