package dev.lookahead.visualizer.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.TextStyle;
import java.util.List;
import org.junit.jupiter.api.Test;

class LabelsTest {
    private static final Scene SCENE = new Scene(100, 100, (text, type) -> text.length());

    @Test
    void aLongStatementLosesItsLoopsBeforeItsBody() {
        String text = "forall(i in 1..n)(forall (j in 1..m) (start[i] + length[i] <= start[j]))";
        assertThat(Labels.shortened(text, 100)).isEqualTo(text);
        assertThat(Labels.shortened(text, 40)).isEqualTo("start[i] + length[i] <= start[j]");
    }

    @Test
    void localDeclarationsAndMarkersGoToo() {
        assertThat(Labels.shortened("redundant_constraint(forall(i in S)(let { int: d = 2 } in (x[i] > d)))", 20))
                .isEqualTo("x[i] > d");
    }

    @Test
    void aCellKeepsItsIndex() {
        assertThat(Labels.fittedCell(SCENE, "option_used[12,3]", 12, TextStyle.PLAIN))
                .isEqualTo("optio…[12,3]");
    }

    @Test
    void beneathItsArrayACellNeedsOnlyItsIndex() {
        assertThat(Labels.fittedMember(SCENE, "cook[Mon,Lunch]", "cook", 15, TextStyle.PLAIN))
                .isEqualTo("cook[Mon,Lunch]");
        assertThat(Labels.fittedMember(SCENE, "cook[Mon,Lunch]", "cook", 13, TextStyle.PLAIN))
                .isEqualTo("[Mon,Lunch]");
    }

    @Test
    void aConjunctionOfLoopsGoesByItsFirstBody() {
        String text = "forall(i in S)(forall(j in S)(a < b) /\\ c) /\\ forall(i in S)(d > e)";
        assertThat(Labels.shortened(text, 20)).isEqualTo("a < b, …");
    }

    @Test
    void aLongNameIsBrokenAfterAnUnderscore() {
        assertThat(Labels.wrapped(SCENE, "global_cardinality_low_up(x)", 22, TextStyle.PLAIN, true))
                .containsExactly("global_cardinality_", "low_up(x)");
    }

    @Test
    void loopsStayIfTheyCoverOnlyPartOfTheText() {
        assertThat(Labels.shortened("forall(i in S)(a < b) \\/ c", 10)).startsWith("forall(");
    }

    @Test
    void indicesGoBeforeNamesAndOperators() {
        assertThat(Labels.shortened("period[before[i,1]] < period[before[i,2]]", 24))
                .isEqualTo("period[…] < period[…]");
    }

    @Test
    void aRunOfNamesHasOneName() {
        assertThat(Labels.range("x[2][0]", "x[2][19]")).isEqualTo("x[2][0..19]");
        assertThat(Labels.range("cook[Mon]", "cook[Fri]")).isEqualTo("cook[Mon..Fri]");
        assertThat(Labels.range("a", "b[1]")).isEqualTo("a … b[1]");
    }

    @Test
    void aNoteIsBrokenBetweenWords() {
        assertThat(Labels.wrapped(SCENE, "no two slices may overlap", 16, TextStyle.PLAIN, true))
                .containsExactly("no two slices", "may overlap");
    }

    @Test
    void anyTextFitsAnyWidth() {
        for (String text : List.of(
                "forall(",
                "forall(i in S)",
                "forall(i in S)(x[i] < y[z[i",
                ")))]]][[[(((aaaaaa",
                "x[a[b[c[d[e]]]]] = 1",
                "")) {
            for (int width = -1; width <= text.length(); width++) {
                int most = Math.max(0, width);
                assertThat(Labels.wrapped(SCENE, text, width, TextStyle.PLAIN, true))
                        .allMatch(line -> line.length() <= most);
                assertThat(Labels.fitted(SCENE, text, width, TextStyle.PLAIN)).hasSizeLessThanOrEqualTo(most);
            }
        }
    }
}
