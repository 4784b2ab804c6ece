package dev.lookahead.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.StartingValue;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProbeAndSolveTest {
    private static final HeuristicPair DEFAULT = HeuristicPair.of(Simulation.DEFAULT);
    private static final Candidates THREE = new Candidates(
            List.of(VariableOrder.INPUT), List.of(ValueSelection.MIN, ValueSelection.MAX, ValueSelection.RLA));

    private static TuneSettings among(Candidates candidates, ProbeSelection probing, long longMillis) {
        return new TuneSettings(candidates, probing, 20, longMillis);
    }

    private static TuningRun run(Simulation simulation, long seconds) {
        return simulation.tuner(seconds, TuneSettings.DEFAULT, 0).run();
    }

    private static boolean isBounded(RunSettings settings) {
        return settings.betterThan().isPresent();
    }

    /** MIN leads early and ends last; MAX and RLA reach 5, RLA sooner; with more time RLA reaches 1 and MAX 2. */
    private static List<Improvement> race(RunSettings settings) {
        return switch (settings.value().keyword()) {
            case "min" -> List.of(new Improvement(0.1, 7));
            case "max" -> List.of(new Improvement(0.1, 8), new Improvement(4, 5), new Improvement(30, 2));
            default -> List.of(new Improvement(0.1, 9), new Improvement(3, 5), new Improvement(40, 1));
        };
    }

    @Test
    void probesStartAtFiveSecondsAndLengthenUntilOneFindsASolution() {
        TuningRun tuning = run(new Simulation(settings -> List.of(new Improvement(7, 1))), 1200);
        assertThat(tuning.probes())
                .extracting(Probe::length)
                .startsWith(5.0, 6.0, 7.2, 7.2, 7.2)
                .endsWith(7.2);
        assertThat(tuning.probes().get(0).pair()).isEqualTo(DEFAULT);
        assertThat(tuning.probes()).extracting(Probe::pair).doesNotHaveDuplicates();
        // 11 s and 31 probes of 7.2 s fit into 240 s.
        assertThat(tuning.probes()).hasSize(33);
    }

    @Test
    void aSmallBudgetIsCutIntoShortProbesAndPaysForRebuilding() {
        Function<RunSettings, List<Improvement>> quick = settings -> List.of(new Improvement(0.01, 1));
        assertThat(run(new Simulation(quick), 30).probes()).hasSize(24).allMatch(probe -> probe.length() == 0.25);
        TuningRun tuning = run(new Simulation(quick).building(500), 30);
        assertThat(tuning.probes()).hasSize(8);
        assertThat(tuning.result().seconds()).isBetween(29.9, 30.0);
    }

    @Test
    void aModelThatIsSlowToBuildIsSolvedWithoutProbing() {
        TuningRun tuning = run(new Simulation(ProbeAndSolveTest::race).building(7000), 30);
        assertThat(tuning.probes()).isEmpty();
        assertThat(tuning.solve().orElseThrow().pair()).isEqualTo(DEFAULT);
    }

    @Test
    void theRankingIsByObjectiveThenTimeAndTheWinnerSolvesUnderTheBound() {
        TuningRun tuning = new Simulation(ProbeAndSolveTest::race)
                .tuner(1200, among(THREE, ProbeSelection.BAYESIAN, 0), 0)
                .run();
        assertThat(tuning.ranking())
                .extracting(probe -> probe.pair().value())
                .containsExactly(ValueSelection.RLA, ValueSelection.MAX, ValueSelection.MIN);
        Probe solve = tuning.solve().orElseThrow();
        assertThat(solve.pair()).isEqualTo(new HeuristicPair(VariableOrder.INPUT, ValueSelection.RLA));
        assertThat(solve.settings().betterThan()).hasValue(5);
        assertThat(solve.settings().warmStart()).containsExactly(new StartingValue("x", 5));
        assertThat(tuning.improvements()).last().isEqualTo(new Improvement(15 + 40, 1));
        assertThat(tuning.result().nodes()).isEqualTo(40);
    }

    @Test
    void aWinnerThatIsNotTheDefaultLeavesItHalfTheTimeAndTheBestSolution() {
        Candidates two = new Candidates(List.of(DEFAULT.variable()), List.of(DEFAULT.value(), ValueSelection.MIN));
        TuningRun tuning = new Simulation(settings -> settings.value() == ValueSelection.MIN
                        ? List.of(new Improvement(1, 7), new Improvement(100, 6))
                        : List.of(new Improvement(1, 8), new Improvement(500, 2)))
                .tuner(1200, among(two, ProbeSelection.BAYESIAN, 0), 0)
                .run();
        Probe last = tuning.defaultSolve().orElseThrow();

        assertThat(tuning.solve().orElseThrow().length()).isBetween(594.9, 595.0);
        assertThat(last.pair()).isEqualTo(DEFAULT);
        assertThat(last.settings().warmStart()).containsExactly(new StartingValue("x", 6));
        assertThat(tuning.result().objective()).hasValue(2);
        assertThat(tuning.result().seconds()).isBetween(1199.9, 1200.0);
    }

    @Test
    void maximisingTurnsTheRankingRound() {
        TuningRun tuning = new Simulation(settings -> race(settings).subList(0, 1))
                .towards(Direction.MAXIMIZE)
                .tuner(1200, among(THREE, ProbeSelection.RANDOM, 0), 0)
                .run();
        assertThat(tuning.ranking())
                .extracting(probe -> probe.result().objective().orElseThrow())
                .containsExactly(9, 8, 7);
        assertThat(tuning.result().objective()).hasValue(9);
    }

    @Test
    void exhaustingTheSearchUnderTheBoundProvesIt() {
        Simulation simulation = new Simulation(settings -> isBounded(settings) ? List.of() : race(settings));
        assertThat(run(simulation, 1200).result().status()).isEqualTo(RunResult.Status.SATISFIABLE);
        RunResult proven =
                run(simulation.exhausting(ProbeAndSolveTest::isBounded), 1200).result();
        assertThat(proven.status()).isEqualTo(RunResult.Status.OPTIMAL);
        assertThat(proven.objective()).hasValue(5);
    }

    @Test
    void aProbeThatSettlesTheQuestionEndsTheRun() {
        TuningRun refuted = run(
                new Simulation(settings -> List.of())
                        .exhausting(settings -> settings.limits().millis() > 5000),
                1200);
        assertThat(refuted.searches()).hasSize(2);
        assertThat(refuted.result().status()).isEqualTo(RunResult.Status.UNSATISFIABLE);
        TuningRun satisfied =
                run(new Simulation(settings -> List.of(new Improvement(5.5, 0))).towards(Direction.SATISFY), 1200);
        assertThat(satisfied.searches()).hasSize(2);
        assertThat(satisfied.result().status()).isEqualTo(RunResult.Status.SATISFIABLE);
    }

    @Test
    void withoutASolutionThePairsAreProbedAgainAndTheDefaultSolves() {
        TuningRun tuning = new Simulation(settings -> List.of())
                .tuner(1200, among(THREE, ProbeSelection.BAYESIAN, 0), 0)
                .run();
        // 5 s (1.2¹² - 1) / 0.2 is 198 s, and a thirteenth probe would end at 242 s.
        assertThat(tuning.probes()).hasSize(12);
        assertThat(tuning.winner()).isEmpty();
        assertThat(tuning.solve().orElseThrow().pair()).isEqualTo(DEFAULT);
        assertThat(isBounded(tuning.solve().orElseThrow().settings())).isFalse();
    }

    @Test
    void stoppingKeepsTheBestSoFar() {
        ProbeAndSolve tuner = new Simulation(ProbeAndSolveTest::race).tuner(1200, TuneSettings.DEFAULT, 0);
        tuner.onSolution(solution -> tuner.stop());
        TuningRun tuning = tuner.run();
        assertThat(tuning.searches()).hasSize(1);
        assertThat(tuning.result().objective()).hasValue(5);
    }

    @Test
    void longProbesAreCorrelatedWithTheShortAndAreNoPartOfTheAnswer() {
        TuningRun tuning = new Simulation(settings -> isBounded(settings) ? List.of() : race(settings))
                .tuner(1200, among(THREE, ProbeSelection.BAYESIAN, 100_000), 0)
                .run();
        assertThat(tuning.result().objective()).hasValue(5);
        assertThat(tuning.result().seconds()).isLessThanOrEqualTo(1200);
        // By objective, MIN, MAX and RLA rank (3, 1.5, 1.5) after 5 s, (3, 2, 1) after 100 s and (1, 2, 3) after 1.25
        // s.
        List<Correlation> correlations = tuning.correlations();
        assertThat(correlations)
                .extracting(Correlation::shortSeconds)
                .containsExactly(5.0, 5.0, 10.0, 20.0, 50.0, 1.25);
        assertThat(correlations.get(0).spearman()).hasValue(1.5 / Math.sqrt(3));
        assertThat(correlations.get(0).kendall()).hasValue(2 / Math.sqrt(6));
        assertThat(correlations.get(4).kendall()).hasValue(1);
        assertThat(correlations.get(5).kendall()).hasValue(-2 / Math.sqrt(6));
    }

    @Test
    void theOptimiserBeatsRandomProbingOnAFunctionWithAKnownOptimum() {
        int trials = 40;
        Map<ProbeSelection, List<Integer>> regrets = new EnumMap<>(ProbeSelection.class);
        for (ProbeSelection probing : ProbeSelection.values()) {
            regrets.put(
                    probing,
                    IntStream.range(0, trials)
                            .mapToObj(seed -> regret(probing, seed))
                            .toList());
        }
        ToDoubleFunction<ProbeSelection> mean = probing ->
                regrets.get(probing).stream().mapToInt(each -> each).average().orElseThrow();
        assertThat(mean.applyAsDouble(ProbeSelection.BAYESIAN))
                .isLessThan(mean.applyAsDouble(ProbeSelection.RANDOM) / 2);
        assertThat(Collections.frequency(regrets.get(ProbeSelection.BAYESIAN), 0))
                .isGreaterThan(2 * Collections.frequency(regrets.get(ProbeSelection.RANDOM), 0));
    }

    /** The best of 24 probes of a bowl with a cross term, whose axes are shuffled and whose least value is 0. */
    private static int regret(ProbeSelection probing, int seed) {
        List<VariableOrder> variables =
                new ArrayList<>(List.of(VariableOrder.values()).subList(0, 10));
        List<ValueSelection> values =
                new ArrayList<>(List.of(ValueSelection.values()).subList(0, 9));
        Candidates candidates = new Candidates(variables, values);
        Random random = new Random(31L * seed + 7);
        Collections.shuffle(variables, random);
        Collections.shuffle(values, random);
        Simulation bowl = new Simulation(settings -> {
            int x = variables.indexOf(settings.variable());
            int y = values.indexOf(settings.value());
            return List.of(new Improvement(0.1, x * x + 2 * y * y + x * y));
        });
        return bowl.tuner(30, among(candidates, probing, 0), seed)
                .run()
                .result()
                .objective()
                .orElseThrow();
    }
}
