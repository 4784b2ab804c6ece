package dev.lookahead.visualizer.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Expression;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.LoopValue;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import dev.lookahead.settings.RfWidening;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelEditTest {
    private static final String DIFFERENT = "constraint alldifferent(who);";
    private static final String ORDER = "constraint forall(d in days)(who[d] < who[d + 1]);";
    private static final String BUDGET = "constraint sum(cost) <= budget;";

    /** Each line is a statement, or else blank. A forall makes a constraint for each day, and any other line one. */
    private static ConstraintGraph model(int days, String... lines) {
        List<GraphConstraint> constraints = new ArrayList<>();
        for (int number = 1; number <= lines.length; number++) {
            String line = lines[number - 1];
            Span span = Span.ofLines("m.mzn", number, number);
            Expression expression = new Expression(line, span, new Group("line:" + number, line, span));
            int rounds = line.isEmpty() ? 0 : line.contains("forall") ? days : 1;
            for (int d = 1; d <= rounds; d++) {
                Origin origin = new Origin(expression, List.of(new LoopValue("d", Integer.toString(d))));
                constraints.add(new GraphConstraint(
                        "c_" + constraints.size(), rounds > 1 ? "less" : "other", "", "", IntList.EMPTY, origin));
            }
        }
        SourceFile file = new SourceFile("m.mzn", SourceFile.Language.MINIZINC, String.join("\n", lines) + "\n");
        return new ConstraintGraph(List.of(), constraints, ConstraintGraph.NONE, List.of(), List.of(file));
    }

    @Test
    void aStatementIsFollowedWhenLinesMoveAndItsLoopGrows() {
        ModelEdit edit = new ModelEdit(model(2, DIFFERENT, ORDER), model(3, "", ORDER, BUDGET, DIFFERENT));
        assertThat(edit.follow(IntList.of(0))).containsExactly(4);
        assertThat(edit.follow(IntList.of(1, 2))).containsExactly(0, 1, 2);
    }

    @Test
    void oneRoundOfALoopIsFollowedByItsLoopValues() {
        assertThat(new ModelEdit(model(3, ORDER), model(3, BUDGET, ORDER)).follow(IntList.of(1)))
                .containsExactly(2);
        assertThat(new ModelEdit(model(3, ORDER), model(2, ORDER)).follow(IntList.of(2)))
                .isEmpty();
    }

    @Test
    void anEditedStatementIsStillThatStatement() {
        ModelEdit edit =
                new ModelEdit(model(2, BUDGET, DIFFERENT), model(2, DIFFERENT, "constraint sum(cost) <= budget + 1;"));
        assertThat(edit.follow(IntList.of(0))).containsExactly(1);
    }

    @Test
    void aDeletedStatementIsNotTakenForItsNeighbour() {
        String floor = "constraint sum(cost) >= budget;";
        assertThat(new ModelEdit(model(2, BUDGET, floor), model(2, floor)).follow(IntList.of(0)))
                .isEmpty();
        assertThat(new ModelEdit(model(2, BUDGET), model(2, DIFFERENT)).follow(IntList.of(0)))
                .isEmpty();
        ModelEdit deletedAndEdited =
                new ModelEdit(model(2, BUDGET, floor), model(2, "constraint sum(cost) >= budget - 1;"));
        assertThat(deletedAndEdited.follow(IntList.of(0))).isEmpty();
        assertThat(deletedAndEdited.follow(IntList.of(1))).containsExactly(0);
    }

    @Test
    void keptWordsAreRewrittenOrReportedAsLost() {
        ModelEdit edit = new ModelEdit(model(2, DIFFERENT, ORDER, BUDGET), model(2, "", ORDER, DIFFERENT));
        ModelEdit.Widening followed = edit.follow(new RfWidening(List.of("line:1", "line:3", "less", "c_2"), 1));
        assertThat(followed.kept()).isEqualTo(new RfWidening(List.of("line:3", "less", "c_1"), 1));
        assertThat(followed.lost()).containsExactly("line:3");
    }
}
