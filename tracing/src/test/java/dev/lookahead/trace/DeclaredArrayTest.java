package dev.lookahead.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.Expression;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import dev.lookahead.graph.ValueNames;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeclaredArrayTest {
    private final Declarations model = new Declarations("");

    @Test
    void numbersAscendAndNamesKeepTheirOrder() {
        assertThat(shapes("x[Tue,10]", "x[Tue,-1]", "x[Mon,9]")).containsExactly("x [[Tue, Mon], [-1, 9, 10]]");
        DeclaredArray x = DeclaredArray.of(model.header()).get(0);
        assertThat(x.cell(List.of(), 1, 1)).contains(new DeclaredArray.Plain(2));
        assertThat(x.cell(List.of(), 1, 0)).isEmpty();
    }

    @Test
    void anIndexMayHaveCommasOfItsOwn() {
        assertThat(shapes("x[Pair(a,b),'c, d']")).containsExactly("x [[Pair(a,b)], ['c, d']]");
    }

    @Test
    void aJobShopsOperationsAreAMatrix() {
        assertThat(shapes("start[0.0]", "start[0.1]", "start[1.0]")).containsExactly("start [[0, 1], [0, 1]]");
    }

    @Test
    void eachFieldOfAnArrayOfRecordsIsAnArray() {
        assertThat(shapes("t[1].start", "t[1].end", "t[2].start", "t[2].end"))
                .containsExactly("t.start [[1, 2]]", "t.end [[1, 2]]");
    }

    @Test
    void numberedNamesAreCellsIfThereAreSeveral() {
        assertThat(shapes("S0", "S1", "v_1_2", "v_1_3", "z9"))
                .containsExactly("S [[0, 1]]", "v [[1], [2, 3]]", "z9 []");
    }

    @Test
    void numberedNamesAreLoneVariablesInALanguageThatHasArrays() {
        model.files.add(new SourceFile("model.mzn", SourceFile.Language.MINIZINC, "var 1..2: x1; var 1..2: x2;"));
        assertThat(shapes("x1", "x2")).containsExactly("x1 []", "x2 []");
    }

    @Test
    void namesThatLookAlikeLoseNoVariable() {
        assertThat(shapes("x", "x[1]", "x[1][1]", "x1", "x_1"))
                .containsExactly("x []", "x [[1]]", "x [[1], [1]]", "x1 []", "x_1 []");
    }

    @Test
    void aVariableThatStandsForAnExpressionIsNoCell() {
        Origin element = new Origin(new Expression("cost[who]", Span.NONE, Group.named("total")), List.of());
        model.add("v#1", 0, element, ValueNames.NONE);
        assertThat(shapes("who")).containsExactly("who []");
    }

    @Test
    void arraysComeInTheOrderOfTheSource() {
        for (int line : List.of(7, 2)) {
            Span span = new Span("model.mzn", line, 1, line, 9);
            model.add(
                    "at" + line + "[1]",
                    0,
                    new Origin(new Expression("", span, Group.named("")), List.of()),
                    ValueNames.NONE);
        }
        assertThat(shapes()).containsExactly("at2 [[1]]", "at7 [[1]]");
    }

    private List<String> shapes(String... names) {
        List.of(names).forEach(name -> model.add(name, 0));
        return DeclaredArray.of(model.header()).stream()
                .map(array -> array.name() + " " + array.indexSets())
                .toList();
    }
}
