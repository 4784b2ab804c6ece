package dev.lookahead.visualizer.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class StatementTextsTest {
    private static final String MODEL = """
            constraint forall(i in 1..n)(   % each task
                start[i] >= /* soon */ 0
            ); var int: total = sum(start);
            constraint :: "100% busy" total > 3;
            """;

    private static String text(String label, int line, int column, int endLine, int endColumn) {
        SourceFile file = new SourceFile("m.mzn", SourceFile.Language.MINIZINC, MODEL);
        return new StatementTexts(
                        new ConstraintGraph(List.of(), List.of(), ConstraintGraph.NONE, List.of(), List.of(file)))
                .of(new Group("name", label, new Span("m.mzn", line, column, endLine, endColumn)));
    }

    @Test
    void aLabelThatWasCutIsCompletedWithoutComments() {
        assertThat(text("forall(i in 1..n)( …", 1, 1, 3, 1)).isEqualTo("forall(i in 1..n)(start[i] >= 0)");
    }

    @Test
    void aLoopThatLostItsBodyHasItAgain() {
        assertThat(text("forall(…)(…)", 1, 1, 3, 1)).isEqualTo("forall(i in 1..n)(start[i] >= 0)");
    }

    @Test
    void aDefinitionShowsWhatItDefines() {
        assertThat(text("total", 3, 4, 3, 30)).isEqualTo("total = sum(start)");
    }

    @Test
    void aGivenNameStaysAndSoDoesALabelWhoseLinesAreMissing() {
        assertThat(text("100% busy", 4, 1, 4, 35)).isEqualTo("100% busy");
        assertThat(text("forall …", 9, 1, 12, 1)).isEqualTo("forall …");
    }
}
