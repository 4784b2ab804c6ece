package dev.lookahead.models.xcsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.testing.Effort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forms that the checker of xcsp3-tools cannot read, or gets wrong. Each is compared with its meaning in Java. */
class WiderFormsTest {
    /** The values come in the order in which the constraint first names the variables. */
    private record Form(String xml, Predicate<int[]> meaning) {}

    private static final List<Form> FORMS = List.of(
            new Form(
                    "<allEqual><list>a b c</list><except>0 1</except></allEqual>",
                    x -> IntStream.of(x)
                                    .filter(v -> v != 0 && v != 1)
                                    .distinct()
                                    .count()
                            <= 1),
            new Form(
                    "<allEqual><list>abs(a) add(b,1) a</list><except>0</except></allEqual>",
                    x -> IntStream.of(Math.abs(x[0]), x[1] + 1, x[0])
                                    .filter(v -> v != 0)
                                    .distinct()
                                    .count()
                            <= 1),
            new Form("<allEqual><list>a b</list><list>c d</list></allEqual>", x -> x[0] == x[2] && x[1] == x[3]),
            new Form(
                    "<allEqual><list>u v</list><list>p q</list><list>v r</list><except>(0,0)</except></allEqual>",
                    x -> IntStream.of(3 * x[0] + x[1], 3 * x[2] + x[3], 3 * x[1] + x[4])
                                    .filter(v -> v != 0)
                                    .distinct()
                                    .count()
                            <= 1),
            new Form(
                    "<nValues><list>abs(a) add(b,c)</list><except>0</except><condition>(eq,1)</condition></nValues>",
                    x -> IntStream.of(Math.abs(x[0]), x[1] + x[2])
                                    .filter(v -> v != 0)
                                    .distinct()
                                    .count()
                            == 1),
            new Form(
                    "<mdd><list>p q r</list><transitions>(z,1,t)(m,0,z)(s,0,m)(n,1,z)(s,1,n)</transitions></mdd>",
                    x -> x[0] == x[1] && x[2] == 1),
            new Form(
                    "<regular><list>a b</list><transitions>(s,≠0,t)(s,0,s)(t,{1,-2},z)(s,2..3,z)</transitions>"
                            + "<start>s</start><final>z</final></regular>",
                    x -> x[0] == 0 ? x[1] >= 2 : x[1] == 1 || x[1] == -2),
            new Form(
                    "<sum><list>a b c</list><coeffs>900000000x3</coeffs><condition>(ge,5)</condition></sum>",
                    x -> x[0] + x[1] + x[2] > 0),
            new Form(
                    "<allDifferent><matrix>(i,j,k)(u,v,w)</matrix></allDifferent>",
                    x -> IntStream.range(0, 3)
                            .allMatch(
                                    n -> x[n] != x[n + 3] && x[n] != x[(n + 1) % 3] && x[n + 3] != x[(n + 1) % 3 + 3])),
            new Form(
                    "<circuit><list startIndex='1'>i j k</list><size>3</size></circuit>",
                    x -> (x[0] == 2 && x[1] == 3 && x[2] == 1) || (x[0] == 3 && x[1] == 1 && x[2] == 2)),
            new Form(
                    "<intension>or(eq(div(a,b),1),not(lt(mod(c,b),1)))</intension>",
                    x -> x[1] == 0 || x[0] / x[1] == 1 || x[2] % x[1] >= 1),
            new Form("<circuit startIndex='1'>i j</circuit>", x -> x[0] == 2 && x[1] == 1),
            new Form(
                    "<slide><list collect='2'>a b c</list><list>p q</list><intension>eq(add(%0,%1),%2)</intension></slide>",
                    x -> x[0] + x[1] == x[3] && x[1] + x[2] == x[4]),
            new Form("<allDifferent>div(a,b) c</allDifferent>", x -> x[1] != 0 && x[0] / x[1] != x[2]),
            new Form(
                    "<group><extension type='hybrid-2'><list>%0 %1</list><supports>(*,﹥c0)(0,0)</supports></extension>"
                            + "<args>a b</args><args>b c</args></group>",
                    x -> (x[1] > x[0] || (x[0] == 0 && x[1] == 0)) && (x[2] > x[1] || (x[1] == 0 && x[2] == 0))));

    private static final List<Form> HYBRID_TABLES = List.of(
            new Form(
                    "a b c|(≥2,*,≠1)(0,1..2,{0,3})",
                    x -> (x[0] >= 2 && x[2] != 1) || (x[0] == 0 && x[1] >= 1 && x[1] <= 2 && (x[2] == 0 || x[2] == 3))),
            new Form(
                    "a b|(﹤-1,﹥0)(∁-2..1,∁{0, 2})(=1,≤-1)(&lt;1,{})",
                    x -> (x[0] < -1 && x[1] > 0) || (x[0] > 1 && x[1] != 0 && x[1] != 2) || (x[0] == 1 && x[1] <= -1)),
            new Form(
                    "a b c|(c1,*,≥c0+2)(≠c2-1,0,*)(*,﹤c2,c0+c1)(=c1-c2,3,*)",
                    x -> (x[0] == x[1] && x[2] >= x[0] + 2)
                            || (x[0] != x[2] - 1 && x[1] == 0)
                            || (x[1] < x[2] && x[2] == x[0] + x[1])
                            || (x[0] == x[1] - x[2] && x[1] == 3)),
            new Form("a b a|(≥0,*,≤1)(*,c2,≠c0)", x -> x[0] >= 0 && x[0] <= 1),
            new Form("abs(a) b|(≥2,≠c0)", x -> Math.abs(x[0]) >= 2 && x[1] != Math.abs(x[0])),
            new Form("a|(≥2)(-1)", x -> x[0] >= 2 || x[0] == -1),
            new Form("a|≥3 -1 0..1", x -> x[0] >= -1 && x[0] != 2),
            new Form("a b|(≥2,1)(*,*)", x -> true),
            new Form("a b|", x -> false));

    @TestFactory
    Stream<DynamicTest> theSearchAndTheCheckAgreeWithBruteForce() {
        List<Form> forms = new ArrayList<>(FORMS);
        for (Form table : HYBRID_TABLES) {
            String xml = "<extension type='hybrid-2'><list>" + table.xml.replace("|", "</list><KIND>")
                    + "</KIND></extension>";
            forms.add(new Form(xml.replace("KIND", "supports"), table.meaning));
            forms.add(new Form(xml.replace("KIND", "conflicts"), table.meaning.negate()));
        }
        return forms.stream().map(form -> DynamicTest.dynamicTest(form.xml, () -> compare(form)));
    }

    private static void compare(Form form) {
        for (int seed = 0; seed < Effort.rounds(4); seed++) {
            SmallInstance instance = SmallInstance.draw(form.xml, "", seed);
            List<List<Integer>> expected = instance.assignments().stream()
                    .filter(values ->
                            form.meaning.test(values.stream().mapToInt(v -> v).toArray()))
                    .toList();
            assertThat(instance.passingTheCheck()).as(instance.xml()).isEqualTo(expected);
            GlobalConstraintTest.assertSolutions(instance.xml(), true, expected);
            GlobalConstraintTest.assertSolutions(instance.xml(), false, expected);
            if (!form.xml.startsWith("<regular>")) {
                GlobalConstraintTest.assertSolutions(instance.xmlOverIntervals(), true, expected);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 | <extension><list>s[]</list><supports>(low,half-way)(half-way,2-way)(low,low)</supports></extension>
            8 | <extension><list>s[]</list><conflicts>(half-way,half-way)(no-such,*)</conflicts></extension>
            2 | <intension>and(eq(s[0],half-way),in(s[1],set(2-way,low)))</intension>
            1 | <instantiation><list>s[]</list><values>2-way half-way</values></instantiation>
            4 | <group><intension>ne(%0,%1)</intension><args>s[0] half-way</args><args>s[1] 2-way</args></group>
            7 | <allEqual><list>s[]</list><except>half-way</except></allEqual>
            7 | <allDifferent><list>s[]</list><except>half-way</except></allDifferent>
            4 | <extension type="hybrid-2"><list>s[]</list><supports>(≠low,c0)(low,∁{half-way})</supports></extension>
            """)
    void symbolsMayHaveHyphens(int count, String constraint) {
        List<String> symbols = List.of("low", "half-way", "2-way");
        String xml = SmallInstance.document("<array id='s' size='[2]'>low half-way 2-way</array>", constraint, "");
        List<List<Integer>> passing = IntStream.range(0, 9)
                .mapToObj(n -> List.of(n / 3, n % 3))
                .filter(pair -> new XcspFormat()
                        .violation(
                                SmallInstance.text(xml),
                                Map.of("s[0]", symbols.get(pair.get(0)), "s[1]", symbols.get(pair.get(1))),
                                OptionalInt.empty())
                        .isEmpty())
                .toList();
        assertThat(passing).hasSize(count);
        GlobalConstraintTest.assertSolutions(xml, true, passing);
    }
}
