package dev.lookahead.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.settings.Limits;
import dev.lookahead.trace.Direction;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every expected value is worked out by hand, in the comment beside it. */
class StandingsTest {
    private static final Offset<Double> EXACT = Offset.offset(1e-12);
    private static final Limits TEN_SECONDS = new Limits(10_000, 0, 0);

    @ParameterizedTest
    @CsvSource({
        "100, 100, 0",
        "125, 100, 0.2",
        "80, 100, 0.2",
        "0, 0, 0",
        "5, 0, 1",
        "0, -5, 1",
        "3, -4, 1",
        "-75, -100, 0.25",
        "2147483647, -2147483648, 1",
        "2000000000, 1500000000, 0.25"
    })
    void thePrimalGapIsBertholds(int objective, int reference, double gap) {
        assertThat(GapAndScore.gap(objective, reference)).isCloseTo(gap, EXACT);
    }

    @Test
    void threeContestantsOnOneInstance() {
        Standings standings = standings(
                TEN_SECONDS,
                1,
                result(Direction.MINIMIZE, true, 8, 1, 200, 4, 100),
                result(Direction.MINIMIZE, false, 10, 2, 125, 6, 100),
                result(Direction.MINIMIZE, false, 10, 0.5, 400));
        // 1 + 3 × 0.5; 2 + 4 × 0.2; 0.5 + 9.5 × 0.75; and at best 0.5 + 0.5 × 0.75 + 1 × 0.5 + 2 × 0.2.
        assertAll(standings, Standing::integral, 2.5, 2.8, 7.625, 1.775);
        assertAll(standings, Standing::gap, 0, 0, 0.75, 0);
        assertAll(standings, Standing::firstGap, 0.5, 0.2, 0.75, 0.75);
        assertAll(standings, each -> each.firstSeconds().orElseThrow(), 1, 2, 0.5, 0.5);
        assertAll(standings, Standing::score, 1, 0.5, 0, 1);
        assertAll(standings, Standing::proven, 1, 0, 0, 1);
        assertAll(standings, Standing::best, 1, 1, 0, 1);
        assertAll(standings, each -> each.gapOverTime().at(3), 0.5, 0.2, 0.75, 0.2);
        assertThat(standings.contradicted()).isEmpty();
    }

    @Test
    void aMaximumThatNobodyProvesEarnsAWholePoint() {
        Standings standings = standings(
                TEN_SECONDS,
                1,
                result(Direction.MAXIMIZE, false, 10, 1, -10, 2, 0, 3, 30, 5, 40),
                result(Direction.MAXIMIZE, false, 10, 4, 40).ended(JobResult.Ending.OUT_OF_MEMORY, "full"),
                JobResult.empty(JobResult.Ending.REFUSED, "no greedy"));
        // Both -10 and 0 are as bad as nothing: 3 + 2 × 0.25; 4; 10; and at best 3 + 1 × 0.25.
        assertAll(standings, Standing::integral, 3.5, 4, 10, 3.25);
        assertAll(standings, Standing::score, 1, 1, 0, 1);
        assertAll(standings, Standing::failed, 0, 1, 1, 0);
        assertAll(standings, Standing::solved, 1, 1, 0, 1);
    }

    @Test
    void aProofThatThereIsNoSolutionHasNoFirstGap() {
        Standings standings =
                standings(TEN_SECONDS, 1, result(Direction.MINIMIZE, true, 2), result(Direction.MINIMIZE, false, 10));
        assertAll(standings, Standing::firstGap, 0, 1, 0);
    }

    @Test
    void satisfactionAndUnsatisfiabilityAreSettledOrNot() {
        Standings standings = standings(
                TEN_SECONDS,
                1,
                2,
                result(Direction.SATISFY, false, 2, 2, 0),
                result(Direction.SATISFY, false, 10),
                result(Direction.MINIMIZE, true, 6),
                result(Direction.MINIMIZE, true, 3));
        // (2 + 6) / 2; (10 + 3) / 2; (2 + 3) / 2.
        assertAll(standings, Standing::integral, 4, 6.5, 2.5);
        assertAll(standings, Standing::solved, 1, 0, 1);
        assertAll(standings, Standing::score, 2, 1, 2);
        assertThat(standings.contestants().get(0).cactus().points())
                .containsExactly(
                        new StepFunction.Point(0, 0), new StepFunction.Point(2, 1), new StepFunction.Point(6, 2));
        assertThat(standings.virtualBest().gapOverTime().points())
                .containsExactly(
                        new StepFunction.Point(0, 1), new StepFunction.Point(2, 0.5), new StepFunction.Point(3, 0));
    }

    @Test
    void seedsShareTheReferenceButAreScoredApart() {
        Standings standings = standings(
                TEN_SECONDS,
                2,
                result(Direction.MINIMIZE, true, 4, 1, 60),
                result(Direction.MINIMIZE, false, 10, 1, 80),
                result(Direction.MINIMIZE, false, 10, 3, 120),
                result(Direction.MINIMIZE, false, 10, 2, 100));
        // Against 60: (0 + 0.5) / 2; (0.25 + 0.4) / 2; (0 + 0.4) / 2. Each wins one seed.
        assertAll(standings, Standing::gap, 0.25, 0.325, 0.2);
        assertAll(standings, Standing::score, 0.5, 0.5, 1);
        assertAll(standings, Standing::best, 0.5, 0, 0.5);
        assertAll(standings, each -> each.cactus().last(), 0.5, 0, 0.5);
    }

    @Test
    void whatComesAfterTheLimitDoesNotCount() {
        Standings standings = standings(
                TEN_SECONDS,
                1,
                result(Direction.MINIMIZE, true, 12, 5, 100, 11, 10),
                result(Direction.MINIMIZE, false, 10, 5, 50));
        assertAll(standings, Standing::gap, 0.5, 0, 0);
        assertAll(standings, Standing::proven, 0, 0, 0);
    }

    @Test
    void withoutATimeLimitTheIntegralCoversTheLongestSearch() {
        Standings standings = standings(
                Limits.ofNodes(100),
                1,
                result(Direction.MINIMIZE, false, 2, 1, 100),
                result(Direction.MINIMIZE, false, 5, 3, 50));
        // 1 + 4 × 0.5; 3; 1 + 2 × 0.5.
        assertAll(standings, Standing::integral, 3, 3, 2);
    }

    @Test
    void aProofThatASolutionRefutesEarnsNothing() {
        Standings standings = standings(
                TEN_SECONDS,
                1,
                result(Direction.MINIMIZE, true, 2, 1, 100),
                result(Direction.MINIMIZE, true, 2),
                result(Direction.MINIMIZE, false, 10, 3, 50));
        assertAll(standings, Standing::score, 0, 0, 1, 1);
        assertThat(standings.contradicted())
                .extracting(run -> run.job().contestant().name())
                .containsExactly("c0", "c1");
    }

    /** The contestants' values, and then the virtual best's. */
    private static void assertAll(Standings standings, ToDoubleFunction<Standing> measure, double... expected) {
        assertThat(standings.all().stream().mapToDouble(measure).toArray()).containsExactly(expected, EXACT);
    }

    private static JobResult result(Direction direction, boolean complete, double seconds, double... timeThenValue) {
        List<JobResult.Solution> solutions = IntStream.range(0, timeThenValue.length / 2)
                .mapToObj(i -> new JobResult.Solution(timeThenValue[2 * i], i, (int) timeThenValue[2 * i + 1]))
                .toList();
        return new JobResult(JobResult.Ending.FINISHED, "", direction, complete, solutions, 100, seconds);
    }

    private static Standings standings(Limits limits, int seeds, JobResult... results) {
        return standings(limits, seeds, 1, results);
    }

    /** The results are by seed, then by instance, then by contestant. */
    private static Standings standings(Limits limits, int seeds, int instances, JobResult... results) {
        StudyPlan plan = new StudyPlan(
                IntStream.range(0, results.length / seeds / instances)
                        .mapToObj(c -> new Contestant("c" + c, List.of()))
                        .toList(),
                IntStream.range(0, instances)
                        .mapToObj(i -> new Instance("i" + i, List.of("i" + i), Map.of(), ""))
                        .toList(),
                LongStream.range(0, seeds).boxed().toList(),
                limits);
        Map<String, JobResult> byId = new HashMap<>();
        IntStream.range(0, results.length)
                .forEach(j -> byId.put(plan.jobs().get(j).id(), results[j]));
        return new Standings(new Study(plan, byId, Map.of(), Map.of()));
    }
}
