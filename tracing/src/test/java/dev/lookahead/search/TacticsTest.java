package dev.lookahead.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.Searches;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.Optimizer;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Split;
import dev.lookahead.trace.Trace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TacticsTest {
    private static final RunSettings PLAIN =
            RunSettings.DEFAULT.withValue(ValueSelection.MIN).withVariable(VariableOrder.INPUT);

    private static List<Long> limits(Trace trace) {
        return trace.restarts().values().stream().map(Restart::limit).toList();
    }

    private static List<Choice> choices(Trace trace) {
        return IntStream.range(0, trace.size())
                .mapToObj(trace::choice)
                .flatMap(Optional::stream)
                .toList();
    }

    /** Maximises a + b + c in 0..3, where a ≠ b. */
    private static Problem threeTerms() {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("three"));
        Model model = builder.model();
        IntVar[] x = model.intVarArray("x", 3, 0, 3);
        IntVar total = model.intVar("total", 0, 9);
        builder.declare(x);
        model.arithm(x[0], "!=", x[1]).post();
        model.sum(x, "=", total).post();
        model.setObjective(Model.MAXIMIZE, total);
        return builder.build();
    }

    @Test
    void cutoffsFollowLubysSequence() {
        Trace trace = Searches.trace(
                Searches.pigeons(7), PLAIN.withRestarts(RestartPolicy.LUBY).withCutoff(2));

        assertThat(limits(trace)).startsWith(2L, 2L, 4L, 2L, 2L, 4L, 8L, 2L);
    }

    /** Seven pigeons in input order fail once for each of the 6! ways to house the first five and try the sixth. */
    @Test
    void nogoodsKeepRestartsFromSearchingAnythingTwice() {
        Trace trace = Searches.trace(Searches.pigeons(7), PLAIN.withRestarts(RestartPolicy.GEOMETRIC));

        assertThat(trace.restarts()).hasSizeGreaterThan(10);
        assertThat(trace.result().orElseThrow().failures()).isEqualTo(720);
        assertThat(trace.result().orElseThrow().status()).isEqualTo(RunResult.Status.UNSATISFIABLE);
    }

    @Test
    void eachTreeOfADiscrepancySearchMayStrayOnceMore() {
        Trace trace = Searches.trace(Searches.pigeons(5), PLAIN.withRestarts(RestartPolicy.LDS));
        SearchTree tree = trace.tree();
        List<Long> most = trace.restarts().keySet().stream()
                .map(root -> IntStream.range(root, tree.end(root))
                        .mapToLong(node -> tree.pathTo(node).stream()
                                .skip(2)
                                .filter(at -> !tree.isLeftBranch(at))
                                .count())
                        .max()
                        .orElseThrow())
                .toList();

        // The last values of the first three pigeons lie 3, 2 and 1 right branches away.
        assertThat(most).containsExactly(0L, 1L, 2L, 3L, 4L, 5L, 6L).isEqualTo(limits(trace));
    }

    /** Only w = 50,000 or 90,000 will do, which the bounds of w do not show until b is fixed. */
    @Test
    void aWideVariableThatTheDecisionsLeaveOpenWaitsForTheNarrowOnes() {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("wide"));
        Model model = builder.model();
        IntVar x = model.intVar("x", 0, 1);
        IntVar wide = model.intVar("w", 0, 100_000, true);
        BoolVar b = model.boolVar("b");
        builder.declare(x, wide, b);
        builder.branchOn(x);
        model.ifThenElse(b, model.arithm(wide, "=", 50_000), model.arithm(wide, "=", 90_000));

        assertThat(new TracedSearch(builder.build(), PLAIN).run().failures()).isZero();
    }

    @Test
    void phaseSavingTakesTheLastSolutionsValueWhileItCan() {
        Trace trace = Searches.trace(threeTerms(), PLAIN.withPhaseSaving(true).withRestarts(RestartPolicy.LDS));
        SearchTree tree = trace.tree();
        for (int id = tree.solutionNode(0); id < tree.size(); id++) {
            if (trace.choice(id).isPresent()) {
                Choice choice = trace.choice(id).get();
                var last = (SearchNode.Solved) trace.node(tree.solutionNode(tree.solutionsBefore(id) - 1));
                int saved = last.values().at(choice.variable());

                assertThat(choice.reason() == Choice.Reason.PHASE_SAVING)
                        .isEqualTo(choice.domain().contains(saved));
                assertThat(choice.value())
                        .isEqualTo(
                                choice.domain().contains(saved)
                                        ? saved
                                        : choice.domain().min());
            }
        }
        assertThat(choices(trace)).anyMatch(choice -> choice.reason() == Choice.Reason.PHASE_SAVING);
    }

    /** The first solution is 0 + 1 + 0; then 2..9 is left, and the optimum is 8. */
    @Test
    void theOptimisersAimAtTheBestValueOrTheBetterHalf() {
        Function<Optimizer, List<Integer>> targets =
                optimizer -> choices(Searches.trace(threeTerms(), PLAIN.withOptimizer(optimizer))).stream()
                        .filter(choice ->
                                choice.reason() == Choice.Reason.OPTIMIZER && choice.split() == Split.AT_LEAST)
                        .map(Choice::value)
                        .toList();

        assertThat(targets.apply(Optimizer.INCREASING)).containsExactly(9, 8);
        assertThat(targets.apply(Optimizer.DICHOTOMIC)).containsExactly(6, 8);
    }

    /** Three pigeons in two holes are arc consistent, but no value survives being tried. */
    @Test
    void singletonArcConsistencyRefutesThreePigeonsWithoutADecision() {
        Trace trace = Searches.trace(Searches.pigeons(3), PLAIN.withSac(true));

        assertThat(Searches.nodes(trace))
                .extracting(SearchNode::outcome)
                .containsExactly(NodeOutcome.PROBED, NodeOutcome.FAILED);
        assertThat(trace.choice(0).orElseThrow().failedValues()).containsExactly(1, 2);
        assertThat(trace.result().orElseThrow().status()).isEqualTo(RunResult.Status.UNSATISFIABLE);
    }

    /** With x < y in 0..3, x = 0, 1, 2 leaves 3, 2, 1 of the 9 pairs of values. */
    @Test
    void theValueOfLeastImpactLeavesMostOfTheSearchSpace() {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("less"));
        IntVar[] x = builder.model().intVarArray("x", 2, 0, 3);
        builder.declare(x);
        builder.model().arithm(x[0], "<", x[1]).post();
        Choice root = Searches.trace(builder.build(), PLAIN.withValue(ValueSelection.IMPACT))
                .choice(0)
                .orElseThrow();

        assertThat(root.scores())
                .containsExactly(new ScoredItem(0, 0.6667f), new ScoredItem(1, 0.7778f), new ScoredItem(2, 0.8889f));
        assertThat(root.value()).isZero();
    }

    /** Without any pick, a pigeon with two holes or more would score a half at most. */
    @Test
    void pickOnDomWeighsTheVariablesThatLedToFailures() {
        Trace trace = Searches.trace(Searches.pigeons(6), PLAIN.withVariable(VariableOrder.PICK));

        assertThat(choices(trace))
                .anyMatch(choice -> choice.ranking().candidates().get(0).score() > 0.5);
    }

    /** Each look-ahead here would run for minutes, as two bounds push each other a unit at a time. */
    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aTimeLimitEndsALongDecisionAndLeavesAWholeTrace() {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("slow"));
        Model model = builder.model();
        IntVar choice = model.intVar("choice", 1, 100);
        IntVar[] wide = model.intVarArray("wide", 2, 0, 1_000_000_000, true);
        builder.declare(choice);
        model.arithm(wide[0], "<", wide[1]).post();
        BoolVar never = model.boolVar();
        model.reifyXltY(wide[1], wide[0], never);
        for (int value = 1; value <= 100; value++) {
            model.ifThen(model.arithm(choice, "=", value), model.arithm(never, "=", 1));
        }
        model.setObjective(Model.MINIMIZE, wide[0]);
        Trace trace = Searches.trace(
                builder.build(), PLAIN.withValue(ValueSelection.BIVS).withLimits(new Limits(100, 0, 0)));

        assertThat(trace.result().orElseThrow())
                .extracting(RunResult::status, RunResult::nodes, RunResult::lookAheads)
                .containsExactly(RunResult.Status.UNKNOWN, 0L, 0L);
        assertThat(trace.isPartial()).isFalse();
    }
}
