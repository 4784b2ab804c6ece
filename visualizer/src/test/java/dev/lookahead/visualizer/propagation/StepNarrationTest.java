package dev.lookahead.visualizer.propagation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Expression;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StepNarrationTest {
    private static final Span LINE = Span.ofLines("m.mzn", 3, 3);
    private static final Origin SUM = new Origin(new Expression("x + y", LINE, Group.named("line:3")), List.of());

    private final StepNarration narration = new StepNarration(new ConstraintGraph(
            List.of(
                    new GraphVariable("x", GraphVariable.Role.DECISION, 0, false),
                    new GraphVariable("v#1", GraphVariable.Role.AUXILIARY, 1, false, SUM, ValueNames.NONE)),
            List.of(new GraphConstraint("c_0", "int_plus", "", "", IntList.of(0, 1), SUM)),
            ConstraintGraph.NONE,
            List.of(),
            List.of(new SourceFile("m.mzn", SourceFile.Language.MINIZINC, ""))));

    private static PropagationStep.Change leaving(int variable, int low, int high) {
        return new PropagationStep.Change(variable, Domain.range(0, 9), Domain.range(low, high));
    }

    private String sentence(PropagationStep.Change... changes) {
        var step = new PropagationStep(PropagationStep.Cause.PROPAGATOR, IntList.of(0), List.of(changes), false);
        return narration.sentence(step, "", step.changes());
    }

    @Test
    void anExpressionThatChangesItsOwnValueIsNamedOnce() {
        assertThat(sentence(leaving(1, 4, 4))).isEqualTo("`x + y` (line 3) becomes 4.");
        assertThat(sentence(leaving(1, 0, 8))).isEqualTo("`x + y` (line 3) can no longer be 9.");
        assertThat(sentence(leaving(0, 2, 2), leaving(1, 0, 4)))
                .isEqualTo("`x + y` (line 3) can no longer be in 5..9; fixes x = 2.");
    }

    private String imposing(String imposed, PropagationStep.Change change, PropagationStep... later) {
        var first = new PropagationStep(PropagationStep.Cause.BRANCH, IntList.EMPTY, List.of(change), false);
        return narration.sentence(
                new Propagation(
                        List.of(),
                        Stream.concat(Stream.of(first), Stream.of(later)).toList()),
                0,
                imposed);
    }

    @Test
    void aBranchIsNotSaidToDoWhatItStates() {
        var failure = new PropagationStep(PropagationStep.Cause.PROPAGATOR, IntList.of(0), List.of(), true);
        assertThat(imposing("x = 0", leaving(0, 0, 0)))
                .isEqualTo("The branch x = 0 rules out 1..9, and narrows no other variable.");
        assertThat(imposing("x ≠ 0", leaving(0, 1, 9), failure))
                .isEqualTo("The branch x ≠ 0 leaves 1..9, and leads to a failure at step 2.");
        assertThat(imposing("x = 1", new PropagationStep.Change(0, Domain.range(0, 1), Domain.of(1)), failure))
                .isEqualTo("The branch x = 1 leads to a failure at step 2.");
    }

    @Test
    void valuesThatEveryVariableLosesAreWrittenOnce() {
        var step = new PropagationStep(
                PropagationStep.Cause.NOGOODS, IntList.EMPTY, List.of(leaving(0, 0, 8), leaving(1, 0, 8)), false);
        assertThat(narration.effect(step, "", step.changes()))
                .startsWith("takes {9} from x and ")
                .containsOnlyOnce("{9}");
    }

    @Test
    void anotherVariableGoesByItsName() {
        assertThat(sentence(leaving(0, 0, 8))).isEqualTo("`x + y` (line 3) takes {9} from x.");
    }
}
