package dev.lookahead.trace.analysis;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.RandomModel;
import dev.lookahead.Searches;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.ManualBranch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class AnalysisTest {
    private static String shape(SearchTree tree, int node) {
        return tree.outcome(node)
                + tree.children(node).stream().map(child -> shape(tree, child)).collect(joining(",", "(", ")"));
    }

    @Test
    void repeatedShapesAreThoseThatComparingEverySubtreeFinds() {
        SearchTree tree = Searches.trace(Searches.pigeons(7), RunSettings.DEFAULT.withVariable(VariableOrder.INPUT))
                .tree();
        Map<String, List<Integer>> byShape =
                IntStream.range(0, tree.size()).boxed().collect(Collectors.groupingBy(node -> shape(tree, node)));
        List<RepeatedShapes.Repeat> repeats = RepeatedShapes.of(tree);
        assertThat(repeats)
                .isNotEmpty()
                .allSatisfy(repeat -> assertThat(repeat.roots())
                        .isEqualTo(byShape.get(shape(tree, repeat.roots().at(0)))));
        // Whichever of the six holes the first pigeon takes, the same search follows.
        assertThat(repeats.get(0))
                .extracting(RepeatedShapes.Repeat::count, RepeatedShapes.Repeat::size)
                .containsExactly(6, tree.subtreeSize(1));
    }

    @Property(seed = "51")
    void theBoundNeverPassesTheOptimumAndMeetsItAtTheEnd(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        Assume.that(model.optimum().isPresent());
        int optimum = model.optimum().getAsInt();
        Trace trace = model.trace(ValueSelection.RLA);
        Assume.that(trace.choice(0).isPresent());
        BoundHistory history = BoundHistory.of(trace);
        BoundHistory.Point found = history.objective().get(history.objective().size() - 1);
        assertThat(found.value()).isEqualTo(optimum);
        assertThat(history.bound())
                .noneMatch(point -> model.direction().isBetter(optimum, point.value()) && point.node() <= found.node());
        assertThat(history.bound()).last().extracting(BoundHistory.Point::value).isEqualTo(optimum);
    }

    @Property(seed = "52")
    void aBranchByHandPartsFromTheRunExactlyThereAndStillFindsTheOptimum(@ForAll long seed) {
        RandomModel model = new RandomModel(seed);
        Trace first = model.trace(ValueSelection.RLA);
        List<Integer> decisions = IntStream.range(0, first.size())
                .filter(node -> first.node(node).outcome() == NodeOutcome.CHOICE
                        && first.choice(node).orElseThrow().variable()
                                < first.graph().declaredCount())
                .boxed()
                .toList();
        Assume.that(!decisions.isEmpty());
        int node = decisions.get(new Random(seed).nextInt(decisions.size()));
        Choice choice = first.choice(node).orElseThrow();
        int other = choice.domain().minus(Domain.of(choice.value())).max();
        Trace second = Searches.trace(
                model.problem(),
                first.header()
                        .settings()
                        .withManualBranch(new ManualBranch(
                                node, first.graph().variable(choice.variable()).name(), other)));

        assertThat(Divergence.of(first, second).differences().get(0)).isEqualTo(new Divergence.Pair(node, node));
        assertThat(Divergence.of(first, first))
                .extracting(Divergence::count, Divergence::shared)
                .containsExactly(0, first.size());
        assertThat(second.choice(node).orElseThrow())
                .extracting(Choice::value, Choice::reason)
                .containsExactly(other, Choice.Reason.BY_HAND);
        assertThat(second.tally().objective()).isEqualTo(model.optimum());
    }

    @Property(seed = "53")
    void subtreeFiguresAndHeatAddUpToTheSolversCounts(@ForAll long seed) {
        Trace trace = new RandomModel(seed).trace(ValueSelection.BIVS_RF);
        RunResult result = trace.result().orElseThrow();
        SubtreeStatistics root = SubtreeStatistics.of(trace, 0);
        assertThat(List.of((long) root.choices() + root.solutions(), (long) root.failures(), root.lookAheads()))
                .containsExactly(result.nodes(), result.failures(), result.lookAheads());
        assertThat(root.best()).isEqualTo(result.objective());
        assertThat(ConstraintHeat.of(trace, ConstraintHeat.Kind.FAILURES).total())
                .isEqualTo(result.failures());
        IntList kept = ConstraintHeat.of(trace, ConstraintHeat.Kind.KEPT).counts();
        for (int c = 0; c < kept.size(); c++) {
            int constraint = c;
            assertThat(kept.at(c))
                    .isEqualTo(IntStream.range(0, trace.size())
                            .filter(node -> trace.choice(node)
                                    .filter(choice ->
                                            trace.activeConstraints(choice).contains(constraint))
                                    .isPresent())
                            .count());
        }
    }

    /** Three pigeons in two holes: p[0] = 1 fails at once, and so does p[0] ≠ 1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2 | 2",
                "failure | 1 2",
                "failure node>1 | 2",
                "p[0] | 0",
                "p | 0",
                "P[0] = 1 | 0",
                "p[0]=2 |",
                "value=1 | 0",
                "depth>=1 | 1 2",
                "solution |",
                "delta>1 |"
            })
    void aQueryFindsItsNodes(String query, String nodes) {
        Trace trace = Searches.trace(Searches.pigeons(3), RunSettings.DEFAULT.withVariable(VariableOrder.INPUT));
        assertThat(IntStream.range(0, trace.size())
                        .filter(new NodeQuery(trace, query)::matches)
                        .mapToObj(Integer::toString)
                        .collect(joining(" ")))
                .isEqualTo(nodes == null ? "" : nodes);
    }
}
