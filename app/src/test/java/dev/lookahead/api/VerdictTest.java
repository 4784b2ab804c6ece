package dev.lookahead.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.race.Candidate;
import dev.lookahead.race.RaceCandidates;
import dev.lookahead.race.Races;
import dev.lookahead.race.Round;
import dev.lookahead.race.TimedRun;
import dev.lookahead.search.ApiRun;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.inspection.FindingCounts;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Real races depend on the clock, so these are made up. */
class VerdictTest {
    private static final FindingCounts NO_FINDINGS =
            new FindingCounts(1, 1, 0, 0, 0, 1, Map.of(), Map.of(), new BitSet(), new BitSet());

    private final Lookahead model = Lookahead.open("sample:knapsack");
    private final RaceCandidates candidates =
            new RaceCandidates(headerOf(model.flags("--preset", "strong")), VariableOrder.DOM_WDEG);

    VerdictTest() throws IOException {}

    @Test
    void theWinnerIsAdvisedUnlessItIsTheAuditedSearch() {
        Verdict hurts = verdict(100, 200);
        assertThat(hurts.kind()).isEqualTo(Verdict.Kind.RF_HURTS);
        assertThat(hurts.advice()).contains(List.of("--preset", "strong", "--value", "bivs"));
        assertThat(verdict(200, 100).kind()).isEqualTo(Verdict.Kind.RF_HELPS);
        assertThat(verdict(200, 100).advice()).isEmpty();
        assertThat(verdict(100, 100).kind()).isEqualTo(Verdict.Kind.NO_DIFFERENCE);
    }

    @Test
    void anyAdviceGivesTheSettingsThatWereRaced() {
        assertThat(candidates.challengers(Optional.empty()))
                .isNotEmpty()
                .allSatisfy(raced -> assertThat(
                                headerOf(model.flags(raced.flags().toArray(String[]::new)))
                                        .settings())
                        .isEqualTo(raced.settings()));
    }

    private Verdict verdict(int restricted, int unrestricted) {
        Map<Candidate, List<TimedRun>> runs =
                Map.of(candidates.audited(), runsTo(restricted), candidates.unrestricted(), runsTo(unrestricted));
        return Verdict.of(
                new Races(
                        Direction.MAXIMIZE,
                        candidates.audited(),
                        candidates.unrestricted(),
                        20,
                        List.of(new Round(Round.Stage.FINAL, 1, runs)),
                        Races.State.FINISHED),
                NO_FINDINGS);
    }

    private static List<TimedRun> runsTo(int objective) {
        return LongStream.range(0, 8)
                .mapToObj(seed ->
                        new TimedRun(seed, List.of(new TimedRun.Improvement(0.5, 50, objective)), 1, 100, false))
                .toList();
    }

    private static TraceHeader headerOf(Lookahead search) {
        return ((ApiRun) search.record().internals()).trace().header();
    }
}
