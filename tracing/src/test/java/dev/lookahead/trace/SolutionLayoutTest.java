package dev.lookahead.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Origin;
import dev.lookahead.graph.ValueNames;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolutionLayoutTest {
    private static final ValueNames PEOPLE = new ValueNames(1, List.of("Ann", "Bob"));

    private final Declarations miniZinc = new Declarations("flatzinc");
    private final Declarations xcsp = new Declarations("xcsp3");

    @Test
    void aListShowsItsIndicesOnlyIfTheyCouldNotBeGuessed() {
        miniZinc.add("n", 3).add("q[1]", 2).add("q[2]", 4).add("z[0]", 7).add("z[1]", 8);
        miniZinc.add("odd[1]", 5).add("odd[3]", 6);
        miniZinc.add("cook[1]", 2, Origin.NONE.named("cook[Mon]"), PEOPLE);
        miniZinc.add("cook[2]", 1, Origin.NONE.named("cook[Tue]"), PEOPLE);
        assertThat(lines(miniZinc))
                .containsExactly(
                        "n = 3", "q = [2, 4]", "z[0..1] = [7, 8]", "odd = [1: 5, 3: 6]", "cook = [Mon: Bob, Tue: Ann]");
        assertThat(lines(xcsp.add("z[0]", 7).add("z[1]", 8))).containsExactly("z = [7, 8]");
    }

    @Test
    void aMatrixIsAGridWithItsIndexSets() {
        miniZinc.add("m[Mon,0]", 1).add("m[Mon,1]", -20).add("m[Friday,0]", 300);
        assertThat(lines(miniZinc))
                .containsExactly(
                        "m =",
                        "         |   0    1",
                        "  -------+---------",
                        "     Mon |   1  -20",
                        "  Friday | 300    ·");
    }

    @Test
    void furtherDimensionsAreSlicesInTheLanguageOfTheModel() {
        xcsp.add("x[0][0][0]", 1).add("x[0][0][1]", 2).add("x[1][0][0]", 3).add("x[1][0][1]", 4);
        assertThat(String.join("\n", lines(xcsp))).isEqualTo("""
                x[0][][] =
                    | 0  1
                  --+-----
                  0 | 1  2
                x[1][][] =
                    | 0  1
                  --+-----
                  0 | 3  4""");
        assertThat(brief(xcsp, 80)).isEqualTo("x = [[[1, 2]], [[3, 4]]]");
        assertThat(lines(miniZinc.add("x[2,1,1]", 0))).startsWith("x[2,..,..] =");
    }

    @Test
    void aMatrixThatIsMostlyHolesIsAListOfItsCells() {
        IntStream.range(0, 5).forEach(i -> xcsp.add("d[" + i + "][" + i + "]", i));
        assertThat(lines(xcsp)).containsExactly("d = [(0,0): 0, (1,1): 1, (2,2): 2, (3,3): 3, (4,4): 4]");
    }

    @Test
    void wrappingLosesNoValue() {
        IntStream.range(0, 50).forEach(i -> xcsp.add("a[" + i + "]", 1000 + i));
        IntStream.range(0, 100).forEach(i -> xcsp.add("m[" + i / 50 + "][" + i % 50 + "]", 2000 + i));
        List<String> lines = lines(xcsp);
        assertThat(lines).allMatch(line -> line.length() <= 80);
        assertThat(String.join(" ", lines).split("\\D+"))
                .filteredOn(number -> number.length() == 4)
                .containsExactlyInAnyOrder(IntStream.concat(IntStream.range(1000, 1050), IntStream.range(2000, 2100))
                        .mapToObj(Integer::toString)
                        .toArray(String[]::new));
    }

    @Test
    void setsFloatsAndOptionalValuesAreWhole() {
        miniZinc.add("1 ∈ team", 0).add("2 ∈ team", 1).add("f", 5);
        miniZinc.add("occurs(o[1])", 0).add("deopt(o[1])", 1).add("occurs(o[2])", 1);
        miniZinc.add("deopt(o[2])", 1, Origin.NONE, PEOPLE).add("b", 1, Origin.NONE, ValueNames.BOOLEAN);
        miniZinc.encoded.addAll(List.of(
                new EncodedVariable.SetOfIntegers("team", "team", IntList.of(1, 2), PEOPLE, IntList.of(0, 1)),
                new EncodedVariable.Fractional("f", "f", 2, 4),
                new EncodedVariable.OptionalValue("o[1]", "o[1]", EncodedVariable.Presence.FLAGGED, 3, 4),
                new EncodedVariable.OptionalValue("o[2]", "o[2]", EncodedVariable.Presence.FLAGGED, 5, 6),
                new EncodedVariable.SetOfIntegers("none", "none", IntList.EMPTY, ValueNames.NONE, IntList.EMPTY)));
        assertThat(lines(miniZinc))
                .containsExactly("team = {Bob}", "f = 1.25", "b = true", "o = [absent, Ann]", "none = {}");
    }

    @Test
    void aBriefSolutionEndsAfterAWholeValueAndClosesItsBrackets() {
        xcsp.add("n", 3)
                .add("m[0][0]", 10)
                .add("m[0][1]", 20)
                .add("m[1][0]", 30)
                .add("m[1][1]", 4000);
        assertThat(brief(xcsp, 33)).isEqualTo("n = 3, m = [[10, 20], [30, 4000]]");
        assertThat(brief(xcsp, 32)).isEqualTo("n = 3, m = [[10, 20], [30, …]]");
        assertThat(brief(xcsp, 25)).isEqualTo("n = 3, m = [[10, 20], …]");
        assertThat(brief(xcsp, 10)).isEqualTo("n = 3, …");
        assertThat(brief(xcsp, 3)).isEqualTo("…");
    }

    private static List<String> lines(Declarations model) {
        return SolutionLayout.lines(model.header(), model.assignment());
    }

    private static String brief(Declarations model, int mostCharacters) {
        return SolutionLayout.brief(model.header(), model.assignment(), mostCharacters);
    }
}
