package dev.lookahead.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConstraintPhrasesTest {
    private static final SourceFile MODEL = new SourceFile("m.mzn", SourceFile.Language.MINIZINC, "");

    /** Constraints 0 to 3 decompose one global, 4 and 5 are one comparison's, and 6 and 7 are two rounds of a loop. */
    private final ConstraintGraph graph = graph(
            origin("circuit(x)", 2),
            origin("circuit(x)", 2),
            origin("circuit(x)", 2),
            origin("circuit(x)", 2),
            origin("a < b", 3),
            origin("a < b", 3),
            origin("x[d] > 0", 4, new LoopValue("d", "Mon")),
            origin("x[d] > 0", 4, new LoopValue("d", "Tue")));

    private static Origin origin(String text, int line, LoopValue... loops) {
        Span span = Span.ofLines(MODEL.name(), line, line);
        return new Origin(new Expression(text, span, new Group("line:" + line, text, span)), List.of(loops));
    }

    private static ConstraintGraph graph(Origin... origins) {
        List<GraphConstraint> constraints = IntStream.range(0, origins.length)
                .mapToObj(c -> new GraphConstraint("c_" + c, "", "", "", IntList.of(0), origins[c]))
                .toList();
        GraphVariable x = new GraphVariable("x", GraphVariable.Role.DECISION, 0, false);
        return new ConstraintGraph(List.of(x), constraints, 0, List.of(), List.of(MODEL));
    }

    @Test
    void theRoundsOfALoopShareAPhrase() {
        assertThat(graph.constraintNames(List.of(6, 7))).containsExactly("`x[d] > 0` for d = Mon and Tue (line 4)");
        assertThat(graph.constraintName(7)).isEqualTo("`x[Tue] > 0` (line 4)");
    }

    @Test
    void aListOfLoopValuesThatIsCutShortSaysWhatItCounts() {
        ConstraintPhrases twoEach = new ConstraintPhrases(graph(IntStream.range(0, 12)
                .mapToObj(c -> origin("x[d] > 0", 4, new LoopValue("d", Integer.toString(c / 2))))
                .toArray(Origin[]::new)));
        assertThat(twoEach.rounds(IntList.from(IntStream.range(0, 12)))).isEqualTo("d = 0, 1, 2 and 3 more iterations");
        assertThat(twoEach.rounds(IntList.from(IntStream.range(0, 8)))).isEqualTo("d = 0, 1, 2 and 3");
    }

    @Test
    void someOfADecompositionIsNotCalledTheWhole() {
        assertThat(graph.constraintNames(List.of(0, 2))).containsExactly("`circuit(x)` (line 2, in part)");
        assertThat(graph.constraintNames(List.of(0, 1, 2, 3))).containsExactly("`circuit(x)` (line 2)");
    }

    @Test
    void plumbingGoesUnmentioned() {
        assertThat(graph.constraintName(4)).isEqualTo("`a < b` (line 3)");
    }
}
