package dev.lookahead.race;

import static dev.lookahead.race.SimulatedTrack.RF;
import static dev.lookahead.race.SimulatedTrack.UNRESTRICTED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.trace.Direction;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuelTest {
    private static Duel duel(TimedRun restricted, TimedRun unrestricted) {
        Round round = Round.empty(Round.Stage.FINAL, 2).with(RF, restricted).with(UNRESTRICTED, unrestricted);
        return new Duel(Direction.MINIMIZE, round, RF, UNRESTRICTED);
    }

    private static TimedRun run(double found, double seconds, boolean complete) {
        return new TimedRun(0, List.of(new TimedRun.Improvement(found, 10, 7)), seconds, 100, complete);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, true, 1.5, true, 1",
        "1.0, true, 1.2, true, 0",
        "0.002, true, 0.04, true, 0",
        "1.0, true, 2.0, false, 1",
        "1.9, true, 2.0, false, 0"
    })
    void withEqualObjectivesAClearlyEarlierProofWins(
            double one, boolean oneDone, double other, boolean otherDone, int ahead) {
        assertThat(duel(run(0, one, oneDone), run(0, other, otherDone)).atEqualTime())
                .isEqualTo(new Tally(ahead, 1 - ahead, 0));
    }

    @Test
    void withoutAProofOnlyAMuchEarlierSolutionWins() {
        assertThat(duel(run(0.2, 2, false), run(1.5, 2, false)).atEqualTime().ahead())
                .isOne();
        assertThat(duel(run(0.8, 2, false), run(1.5, 2, false)).atEqualTime().level())
                .isOne();
    }

    @Test
    void aCheaperSearchCanBeAheadInTimeAndBehindInNodes() {
        TimedRun quick = new TimedRun(
                0,
                List.of(new TimedRun.Improvement(0.1, 50, 30), new TimedRun.Improvement(1, 500, 10)),
                2,
                1000,
                false);
        TimedRun careful = new TimedRun(0, List.of(new TimedRun.Improvement(1, 100, 20)), 2, 200, false);
        Duel duel = duel(quick, careful);

        assertThat(duel.atEqualTime()).isEqualTo(new Tally(1, 0, 0));
        assertThat(duel.atEqualNodes()).isEqualTo(new Tally(0, 0, 1));
        assertThat(duel.speedRatio()).isEqualTo(5);
        assertThat(Verdict.of(duel)).as("one seed shows nothing").isEqualTo(Verdict.UNDECIDED);
    }
}
