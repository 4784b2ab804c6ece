package dev.lookahead.race;

import static dev.lookahead.race.SimulatedTrack.BIVS;
import static dev.lookahead.race.SimulatedTrack.MIN;
import static dev.lookahead.race.SimulatedTrack.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.inspection.Progress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RaceScheduleTest {
    private static SimulatedTrack track(int rf, int unrestricted, int bivs, int others) {
        Map<ValueSelection, Integer> objectives =
                Map.of(ValueSelection.RLA_RF, rf, ValueSelection.RLA, unrestricted, ValueSelection.BIVS_RF, bivs);
        return new SimulatedTrack(0.05, (value, seed) -> objectives.getOrDefault(value, others));
    }

    @ParameterizedTest
    @CsvSource({
        "MINIMIZE, 10, 20, 30, 40, RF_HELPS, ''",
        "MAXIMIZE, 10, 20, 30, 5, RF_HURTS, --value bivs-rf",
        "MINIMIZE, 20, 10, 30, 40, RF_HURTS, --value rla",
        "MINIMIZE, 20, 30, 10, 40, RF_HELPS, --value bivs-rf",
        "MINIMIZE, 10, 10, 10, 10, NO_DIFFERENCE, ''",
        "MINIMIZE, -1, 10, -1, -1, RF_HURTS, --value rla",
        "MINIMIZE, -1, -1, 10, -1, UNDECIDED, --value bivs-rf"
    })
    void theVerdictAndTheAdviceFollowTheObjectives(
            Direction direction, int rf, int unrestricted, int bivs, int others, Verdict verdict, String flags) {
        Races races = track(rf, unrestricted, bivs, others).race(direction, 40, new Progress(), soFar -> {});

        assertThat(races.verdict()).isEqualTo(verdict);
        assertThat(races.advice()
                        .map(duel -> String.join(" ", duel.first().flags()))
                        .orElse(""))
                .isEqualTo(flags);
    }

    @Test
    void theSentencesQuoteWhatWasMeasured() {
        VerdictText text = new VerdictText(track(20, 30, 10, 40).race());

        assertThat(text.paragraph(Optional.empty()))
                .startsWith("RF helps. At equal time RLA+RF is ahead of RLA on 3 of 3 seeds")
                .contains("its median run has objective 20, against 30.", "It makes 5 times as many nodes a second.");
        assertThat(text.advice()).startsWith("Run with --value bivs-rf.").endsWith("has objective 10, against 20.");
    }

    @Test
    void withoutAnySolutionThereIsNoWinnerButAWayToSettleIt() {
        Races races = track(NONE, NONE, NONE, NONE).race();

        assertThat(races.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(races.advice()).isEmpty();
        assertThat(new VerdictText(races).paragraph(Optional.empty()))
                .contains("Neither RLA+RF nor RLA finds a solution", "--try-for 200s", "--preset strong");
    }

    @Test
    void seedsThatDisagreeLeaveItUndecided() {
        Races races = new SimulatedTrack(
                        0, (value, seed) -> value.equals(ValueSelection.RLA) ? 9 + 2 * (int) (seed % 2) : 10)
                .race();

        assertThat(races.verdict()).isEqualTo(Verdict.UNDECIDED);
        assertThat(races.advice()).isEmpty();
    }

    @Test
    void aCandidateThatWinsOnlyOnTheSeedsThatChoseItIsNotAdvised() {
        long firstOfFinal =
                track(20, 30, 10, 40).race().lastRound().of(BIVS).get(0).seed();

        Races races = new SimulatedTrack(
                        0.05,
                        (value, seed) -> value.equals(ValueSelection.RLA_RF)
                                ? 20
                                : value.equals(ValueSelection.BIVS_RF) && seed < firstOfFinal ? 10 : 30)
                .race();

        assertThat(races.lastRound().of(BIVS)).isNotEmpty();
        assertThat(races.advice()).isEmpty();
    }

    @Test
    void losersAreDroppedEarlyAndNoSeedIsUsedTwice() {
        Races races = track(20, 30, 10, 40).race();

        assertThat(races.rounds().stream().filter(round -> !round.of(MIN).isEmpty()))
                .hasSizeLessThanOrEqualTo(2);
        assertThat(races.rounds().stream()
                        .flatMap(round -> round.of(races.audited()).stream())
                        .map(TimedRun::seed))
                .doesNotHaveDuplicates()
                .doesNotContain(races.audited().settings().seed());
    }

    /** All five candidates draw from one distribution, so any winner is made up. */
    @Test
    void chanceAloneRarelyMakesAWinner() {
        Random random = new Random(0);
        List<Races> all = Stream.generate(() -> new SimulatedTrack(0.05, (value, seed) -> random.nextInt(1000)).race())
                .limit(300)
                .toList();

        assertThat(all.stream().filter(races -> races.advice().isPresent()).count())
                .isLessThan(300 / 8);
        assertThat(all.stream()
                        .filter(races -> races.verdict() != Verdict.UNDECIDED)
                        .count())
                .isLessThan(300 / 5);
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "0.05, 40", "1, 40", "5, 40", "0.05, 600"})
    void theRacesTakeAboutTheirTime(double loading, double budget) {
        Random random = new Random(0);
        SimulatedTrack track = new SimulatedTrack(loading, (value, seed) -> random.nextInt(1000));

        track.race(Direction.MINIMIZE, budget, new Progress(), soFar -> {});

        assertThat(track.elapsed()).isBetween(0.7 * budget, 1.2 * budget + loading + 1);
    }

    @Test
    void theFirstReadingComesWithinSecondsAndStoppingKeepsIt() {
        SimulatedTrack track = track(20, 10, 30, 40);
        Progress progress = new Progress();

        Races races = track.race(Direction.MINIMIZE, 600, progress, soFar -> {
            if (soFar.verdict() != Verdict.UNDECIDED) {
                progress.cancel();
            }
        });

        assertThat(track.elapsed()).isLessThan(4);
        assertThat(races.verdict()).isEqualTo(Verdict.RF_HURTS);
        assertThat(new VerdictText(races).advice())
                .isEqualTo("The races were stopped before any change was confirmed.");
    }
}
