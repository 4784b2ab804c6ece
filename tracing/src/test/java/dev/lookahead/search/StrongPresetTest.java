package dev.lookahead.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.Searches;
import dev.lookahead.graph.IntList;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.StartingValue;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The fallback, the round robin and the warm start. */
class StrongPresetTest {
    private static final RunSettings STRONG = Preset.STRONG.applyTo(RunSettings.DEFAULT);
    private static final RunSettings FIRST_DIVE =
            STRONG.withValue(ValueSelection.BIVS).withLimits(Limits.ofSolutions(1));

    private static List<Choice> choices(Trace trace, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(trace::choice)
                .flatMap(Optional::stream)
                .toList();
    }

    private static List<Choice> choices(Trace trace) {
        return choices(trace, 0, trace.size());
    }

    /** The decisions of each tree that has any. */
    private static List<List<Choice>> trees(Trace trace) {
        return trace.restarts().keySet().stream()
                .sorted()
                .map(root -> choices(trace, root, trace.tree().end(root)))
                .filter(tree -> !tree.isEmpty())
                .toList();
    }

    /** A sum of 200 free variables. When it is minimised, looking ahead only confirms the smallest value. */
    private static Problem sum(int values, boolean direction) {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("sum"));
        Model model = builder.model();
        IntVar[] x = model.intVarArray("x", 200, 0, values - 1);
        IntVar total = model.intVar("total", 0, 200 * values, true);
        builder.declare(x);
        model.sum(x, "=", total, Integer.MAX_VALUE).post();
        model.setObjective(direction, total);
        return builder.build();
    }

    /** Six pigeons in five holes, so no tree has a solution. */
    private static Problem pigeons(boolean annotated) {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("pigeons"));
        Model model = builder.model();
        IntVar[] x = model.intVarArray("x", 6, 1, 5);
        IntVar total = model.intVar("total", 0, 30);
        builder.declare(x);
        model.allDifferent(x, "NEQS").post();
        model.sum(x, "=", total).post();
        model.setObjective(Model.MINIMIZE, total);
        if (annotated) {
            builder.annotate(List.of(x[5], x[4], x[3], x[2], x[1], x[0]), "input_order", "indomain_max");
        }
        return builder.build();
    }

    @Test
    void lookAheadsThatTellNothingStopAndThenResumeNowAndThen(@TempDir Path folder) {
        Trace trace = Searches.trace(sum(30, Model.MINIMIZE), FIRST_DIVE);
        List<Choice> choices = choices(trace);
        List<Choice.Reason> reasons = choices.stream().map(Choice::reason).toList();

        assertThat(reasons.get(0)).isEqualTo(Choice.Reason.HEURISTIC);
        assertThat(reasons.subList(reasons.indexOf(Choice.Reason.FALLBACK), reasons.size()))
                .contains(Choice.Reason.HEURISTIC);
        assertThat(choices)
                .filteredOn(choice -> choice.reason() == Choice.Reason.FALLBACK)
                .hasSizeGreaterThan(150)
                .allSatisfy(choice -> {
                    assertThat(choice.lookAheads()).isEmpty();
                    assertThat(choice.value()).isZero();
                    assertThat(choice.account().paid()).isZero();
                    assertThat(choice.account().lookedAhead())
                            .isEqualTo(choices.subList(0, choices.indexOf(choice)).stream()
                                    .filter(each -> !each.lookAheads().isEmpty())
                                    .count());
                });
        TraceFiles.save(trace, folder.resolve("sum.jsonl"));
        assertThat(Searches.nodes(TraceFiles.read(folder.resolve("sum.jsonl")))).isEqualTo(Searches.nodes(trace));
    }

    @Test
    void lookAheadsThatPayGoOn() {
        Trace trace = Searches.trace(sum(6, Model.MAXIMIZE), FIRST_DIVE);

        assertThat(trace.hasFallback()).isFalse();
        assertThat(trace.result().orElseThrow().objective()).hasValue(1000);
    }

    @Test
    void recordingDoesNotChangeWhereItFallsBack() {
        RunResult unrecorded = new TracedSearch(sum(30, Model.MINIMIZE), FIRST_DIVE).run();

        assertThat(Searches.trace(sum(30, Model.MINIMIZE), FIRST_DIVE).tally().lookAheads())
                .isEqualTo(unrecorded.lookAheads());
    }

    @Test
    void thePaperPresetNeverFallsBack() {
        RunSettings paper = Preset.PAPER.applyTo(FIRST_DIVE).withValue(ValueSelection.BIVS);

        assertThat(Searches.trace(sum(30, Model.MINIMIZE), paper).tally().lookAheads())
                .isEqualTo(200 * 30);
    }

    @Test
    void withoutASolutionEverySecondTreeIsTheModelsOwnAndTheOthersTakeTurns() {
        for (boolean annotated : List.of(true, false)) {
            VariableOrder own = annotated ? VariableOrder.ANNOTATION : VariableOrder.INPUT;
            List<List<Choice>> trees = trees(Searches.trace(pigeons(annotated), STRONG.withCutoff(2)));

            assertThat(trees.subList(0, 5))
                    .extracting(tree -> tree.stream()
                            .map(choice -> choice.ranking().order())
                            .distinct()
                            .toList())
                    .containsExactly(
                            List.of(VariableOrder.FRBA),
                            List.of(own),
                            List.of(VariableOrder.PICK),
                            List.of(own),
                            List.of(VariableOrder.FRBA));
            assertThat(trees.get(1)).allSatisfy(choice -> {
                assertThat(choice.reason()).isEqualTo(Choice.Reason.NO_SOLUTION);
                assertThat(choice.value())
                        .isEqualTo(
                                annotated
                                        ? choice.domain().max()
                                        : choice.domain().min());
            });
            assertThat(trees.get(1).get(0).variable()).isEqualTo(annotated ? 5 : 0);
        }
    }

    @Test
    void aWarmStartIsTheFirstSolutionAndThenHasNoMoreSay() {
        List<StartingValue> start = new ArrayList<>();
        IntStream.range(0, 200).forEach(i -> start.add(new StartingValue("x[" + i + "]", i % 3)));
        Trace trace = Searches.trace(
                sum(3, Model.MINIMIZE), STRONG.withWarmStart(start).withLimits(Limits.ofSolutions(5)));
        int first = trace.tree().solutionNode(0);

        assertThat(((SearchNode.Solved) trace.node(first)).values())
                .isEqualTo(IntList.from(IntStream.range(0, 200).map(i -> i % 3)));
        assertThat(choices(trace, first, trace.size()))
                .isNotEmpty()
                .noneMatch(choice -> choice.reason() == Choice.Reason.WARM_START);
    }

    @Test
    void aWarmStartForNoSuchVariableIsRefused() {
        assertThatThrownBy(() ->
                        new TracedSearch(pigeons(false), STRONG.withWarmStart(List.of(new StartingValue("y", 1)))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("y = 1: there is no such variable");
    }
}
