package dev.lookahead.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.Searches;
import dev.lookahead.graph.IntList;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class TraceTest {
    private static TraceRecorder recorder() {
        return new TraceRecorder(new TracedSearch(Searches.pigeons(3), RunSettings.DEFAULT).header());
    }

    private static SearchNode decision(int parent) {
        return new SearchNode.Decided(
                parent,
                0,
                0,
                new Choice(
                        0,
                        Domain.of(1, 2),
                        1,
                        Split.VALUE,
                        Choice.Reason.HEURISTIC,
                        -1,
                        List.of(),
                        0,
                        VariableRanking.NONE,
                        List.of()),
                false);
    }

    @Test
    void keepsTheExtremesOfInt() {
        int low = Integer.MIN_VALUE + 1;
        int high = Integer.MAX_VALUE - 1;
        var window = new LookAhead.OfWindow(1L << 32, low, high, OptionalInt.of(high), Domain.of(low, high));
        var node = new SearchNode.Decided(
                -1,
                low,
                high,
                new Choice(
                        0,
                        Domain.of(low, 0, high),
                        high,
                        Split.AT_LEAST,
                        Choice.Reason.NO_PATH,
                        -1,
                        List.of(window),
                        high,
                        new VariableRanking(List.of(new ScoredItem(0, Float.MAX_VALUE)), 7, true),
                        List.of(new ScoredItem(low, -Float.MAX_VALUE), new ScoredItem(high, 0.5f))),
                true);
        TraceRecorder recorder = recorder();
        assertThat(recorder.trace().node(recorder.add(node))).isEqualTo(node);
    }

    @Test
    void aTreeTakenEarlierDoesNotGrow() {
        TraceRecorder recorder = recorder();
        recorder.add(decision(-1));
        recorder.add(decision(0));
        recorder.add(new SearchNode.Failed(1, -1));
        SearchTree earlier = recorder.trace().tree();
        recorder.add(new SearchNode.Solved(1, 0, IntList.of(1, 2, 1), 0));
        recorder.add(new SearchNode.Failed(0, -1));
        SearchTree later = recorder.trace().tree();

        assertThat(earlier.children(1)).containsExactly(2);
        assertThat(earlier.solutionsBeneath(0)).isZero();
        assertThat(later.children(0)).containsExactly(1, 4);
        assertThat(later.subtreeSize(1)).isEqualTo(3);
        assertThat(later.solutionsBeneath(1)).isOne();
        assertThat(later.pathTo(3)).containsExactly(0, 1, 3);
    }
}
