package dev.lookahead.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.Searches;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceRecorder;
import java.util.concurrent.CompletableFuture;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class TracedSearchTest {
    @Test
    void aPausedSearchStandsStillAndGoesOnWhenResumed() throws Exception {
        TracedSearch search = new TracedSearch(Searches.pigeons(14), RunSettings.DEFAULT);
        Trace trace = search.record();
        search.control().pauseAt(50);
        CompletableFuture<RunResult> running = CompletableFuture.supplyAsync(search::run);
        awaitPause(search);
        assertThat(trace.tally().nodes()).isEqualTo(50);

        search.control().pauseAt(120);
        search.control().resume();
        awaitPause(search);
        search.control().stop();

        assertThat(running.get().nodes()).isEqualTo(120);
        assertThat(running.get().status()).isEqualTo(RunResult.Status.UNKNOWN);
    }

    private static void awaitPause(TracedSearch search) throws InterruptedException {
        while (!search.control().isPaused()) {
            Thread.sleep(2);
        }
    }

    @Test
    void aTimeLimitEndsASearchThatWouldTakeHours() {
        RunResult result =
                new TracedSearch(Searches.pigeons(16), RunSettings.DEFAULT.withLimits(new Limits(50, 0, 0))).run();
        assertThat(result.complete()).isFalse();
    }

    @Test
    void aFullStoreEndsTheRecordingAndNotTheSearch() {
        TracedSearch search =
                new TracedSearch(Searches.pigeons(7), RunSettings.DEFAULT.withVariable(VariableOrder.INPUT));
        Trace trace = search.record(new TraceRecorder(search.header(), 2000));
        RunResult result = search.run();
        assertThat(result.status()).isEqualTo(RunResult.Status.UNSATISFIABLE);
        // Each way to seat the first five pigeons ends in one failure: 6 x 5 x 4 x 3 x 2.
        assertThat(result.failures()).isEqualTo(720);
        assertThat(trace.size()).isBetween(10, 100);
        assertThat(trace.isPartial()).isTrue();
    }

    @Test
    void aVariableWithNoPathToTheObjectiveTakesItsSmallestValueAndSaysWhy() {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("apart"));
        IntVar loose = builder.model().intVar("loose", 3, 5);
        IntVar cost = builder.model().intVar("cost", 1, 2);
        builder.declare(loose, cost);
        builder.model().setObjective(Model.MAXIMIZE, cost);
        Trace trace = Searches.trace(builder.build(), RunSettings.DEFAULT);
        assertThat(trace.choice(0).orElseThrow())
                .extracting(Choice::value, Choice::reason)
                .containsExactly(3, Choice.Reason.NO_PATH);
        assertThat(trace.choice(1).orElseThrow())
                .extracting(Choice::value, Choice::reason)
                .containsExactly(2, Choice.Reason.COMPLETION);
    }

    @ParameterizedTest
    @CsvSource({"100, 100, false, 100", "101, 100, false, 2", "101, 0, false, 101", "5, 100, true, 2"})
    void bivsTriesOnlyTheBoundsOfALargeOrIntervalDomain(int size, int limit, boolean interval, int lookAheads) {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("large"));
        IntVar x = builder.model().intVar("x", 1, size, interval);
        builder.declare(x);
        builder.model().setObjective(Model.MINIMIZE, builder.model().neg(x));
        RunSettings settings =
                RunSettings.DEFAULT.withValue(ValueSelection.BIVS).withBivsLimit(limit);
        Choice choice = Searches.trace(builder.build(), settings).choice(0).orElseThrow();
        assertThat(choice.lookAheads()).hasSize(lookAheads);
        assertThat(choice.value()).isEqualTo(size);
    }

    @Test
    void greedyIsRefusedWhereTheProblemHasNone() {
        assertThatThrownBy(() ->
                        new TracedSearch(Searches.pigeons(3), RunSettings.DEFAULT.withValue(ValueSelection.GREEDY)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no greedy heuristic");
    }
}
