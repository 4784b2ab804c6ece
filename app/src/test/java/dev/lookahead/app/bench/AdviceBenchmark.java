package dev.lookahead.app.bench;

import dev.lookahead.audit.RunAuditor;
import dev.lookahead.audit.SolverRacetrack;
import dev.lookahead.models.Models;
import dev.lookahead.race.Candidate;
import dev.lookahead.race.Duel;
import dev.lookahead.race.RaceCandidates;
import dev.lookahead.race.RaceSchedule;
import dev.lookahead.race.Races;
import dev.lookahead.race.Racetrack;
import dev.lookahead.race.TimedRun;
import dev.lookahead.search.Problem;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.inspection.RunAudit;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Whether the audit's advice helps. Each competition instance is audited and raced as {@code audit --try} does. The advice,
 * and every other candidate, then runs against the default on three seeds that the races never used.
 */
final class AdviceBenchmark {
    private static final List<Long> SEEDS = List.of(1001L, 1002L, 1003L);
    private static final double SECONDS = 3;
    private static final int AUDITED_NODES = 1000;

    private final Direction direction;
    private final Racetrack track;
    private final List<TimedRun> byDefault;

    private record Outcome(boolean advised, int lead, boolean anyClearlyBetter) {}

    private AdviceBenchmark(Direction direction, Racetrack track, Candidate audited) {
        this.direction = direction;
        this.track = track;
        byDefault = SEEDS.stream().map(seed -> run(audited, seed)).toList();
    }

    /** {@code -Donly=REGEX} picks instances by their folder and name. */
    static void run() {
        List<Outcome> all = Stream.of("competition-2023", "competition-2023-larger")
                .flatMap(set -> Stream.of(
                                Benchmarks.corpusFile("xcsp3/" + set).toFile().list())
                        .sorted()
                        .map(name -> set + "/" + name))
                .filter(Pattern.compile(System.getProperty("only", "")).asPredicate())
                .map(AdviceBenchmark::measure)
                .toList();
        System.out.printf(
                "%d instances, %d with advice. It is worse on %d, and better on %d of the %d where a candidate clearly is.%n",
                all.size(),
                all.stream().filter(Outcome::advised).count(),
                all.stream().filter(each -> each.lead() < 0).count(),
                all.stream()
                        .filter(each -> each.anyClearlyBetter() && each.lead() > 0)
                        .count(),
                all.stream().filter(Outcome::anyClearlyBetter).count());
    }

    private static Outcome measure(String file) {
        Problem problem = Benchmarks.corpus("xcsp3/" + file);
        Trace trace = Benchmarks.trace(problem, RunSettings.DEFAULT.withLimits(new Limits(1000, AUDITED_NODES, 0)));
        Supplier<Problem> problems = () -> Models.build(trace.header().source());
        RunAudit audit = new RunAuditor(trace, problems.get(), new Progress()).audit(RunAuditor.TOP);
        Races races = SolverRacetrack.race(
                trace.header(),
                () -> Optional.of(audit),
                problems,
                RaceSchedule.USUAL_MILLIS,
                new Progress(),
                soFar -> {});
        Optional<Candidate> advice = races.advice().map(Duel::first);
        try (SolverRacetrack track = new SolverRacetrack(problems, new Progress())) {
            AdviceBenchmark fresh = new AdviceBenchmark(races.direction(), track, races.audited());
            int lead = advice.map(fresh::lead).orElse(0);
            Optional<Candidate> clear = lead == SEEDS.size()
                    ? advice
                    : new RaceCandidates(trace.header(), problem.defaultOrder())
                            .challengers(Optional.of(audit)).stream()
                                    .filter(fresh::winsOnEverySeed)
                                    .findFirst();
            System.out.printf(
                    "%-62s %-13s advice: %s (%+d); clearly better: %s%n",
                    file, races.verdict(), flags(advice), lead, flags(clear));
            return new Outcome(advice.isPresent(), lead, clear.isPresent());
        }
    }

    private static String flags(Optional<Candidate> candidate) {
        return candidate
                .map(known -> Phrases.shortened(String.join(" ", known.flags()), 40))
                .orElse("none");
    }

    /** Seeds won less seeds lost. */
    private int lead(Candidate candidate) {
        return byDefault.stream()
                .mapToInt(usual -> compare(run(candidate, usual.seed()), usual))
                .sum();
    }

    private boolean winsOnEverySeed(Candidate candidate) {
        return byDefault.stream().allMatch(usual -> compare(run(candidate, usual.seed()), usual) > 0);
    }

    /** By the final objective, and then by the time to a proof. */
    private int compare(TimedRun one, TimedRun other) {
        int byObjective = Long.compare(cost(other), cost(one));
        return byObjective != 0 ? byObjective : Boolean.compare(provesSooner(one, other), provesSooner(other, one));
    }

    private static boolean provesSooner(TimedRun one, TimedRun other) {
        return one.complete() && 1.25 * one.seconds() + 0.05 < other.seconds();
    }

    private long cost(TimedRun run) {
        return run.best()
                .map(best -> (direction == Direction.MAXIMIZE ? -1L : 1L) * best.objective())
                .orElse(Long.MAX_VALUE);
    }

    private TimedRun run(Candidate candidate, long seed) {
        return track.run(candidate.settings().withSeed(seed), SECONDS).orElseThrow();
    }
}
