package dev.lookahead.models.xcsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.SourceFile;
import dev.lookahead.graph.Span;
import dev.lookahead.models.Models;
import dev.lookahead.search.Problem;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.trace.ModelSource;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XcspOriginsTest {
    private static final String ROTA = """
            <instance format="XCSP3" type="COP">
              <variables>
                <array id="x" size="[4]"> 0..3 </array>
                <var id="z"> 0..20 </var>
              </variables>
              <constraints>
                <!-- a <comment> --> <allDifferent id="apart"> x[] </allDifferent>
                <block note="respecting the order, in pairs">
                  <group>
                    <intension> lt(%0,%1) </intension>
                    <args> x[0] x[1] </args>
                    <args> x[2] x[3] </args>
                  </group>
                  <intension> ne(x[0],add(x[3],1)) </intension>
                </block>
                <slide class="symmetry-breaking"><list> x[] </list><intension> le(%0,add(%1,2)) </intension></slide>
                <sum
                    note="a > b">
                  <list> x[] </list> <condition> (le,z) </condition>
                </sum>
                <intension id="c_6"> gt(z,1) </intension>
              </constraints>
              <objectives> <minimize type="sum"> z mul(x[0],x[1]) eq(x[2],1) </minimize> </objectives>
            </instance>
            """;

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aConstraintIsWhereItsElementOrItsArgsAre(String lineEnd) {
        ConstraintGraph graph = graph(ROTA.replace("\n", lineEnd));

        assertThat(graph.files()).containsExactly(new SourceFile("rota.xml", SourceFile.Language.XML, ROTA));
        assertThat(graph.constraints())
                .extracting(c -> c.origin().span().line() + " " + c.name())
                .containsExactly(
                        "7 apart",
                        "11 x[0] < x[1]",
                        "12 x[2] < x[3]",
                        "14 x[0] ≠ x[3] + 1",
                        "16 x[0] ≤ x[1] + 2",
                        "16 x[1] ≤ x[2] + 2",
                        "16 x[2] ≤ x[3] + 2",
                        "17 sum(x[]) ≤ z",
                        "21 z > 1",
                        "23 minimize z + x[0] * x[1] + (x[2] = 1)");
        assertThat(graph.constraint(0).origin().span()).isEqualTo(new Span("rota.xml", 7, 26, 7, 70));
        assertThat(graph.constraint(7).origin().span()).isEqualTo(new Span("rota.xml", 17, 5, 20, 10));
        assertThat(graph.variable(4).origin().span().line()).isEqualTo(4);
    }

    @Test
    void aGroupIsTheNearestThingThatTheModellerDescribed() {
        ConstraintGraph graph = graph(ROTA);

        assertThat(graph.groups().entrySet())
                .extracting(g -> g.getKey().name() + " | " + g.getKey().label() + " | "
                        + g.getValue().size())
                .containsExactly(
                        "apart | apart | 1",
                        "respecting-order-pairs | respecting the order, in pairs | 3",
                        "symmetry-breaking | symmetry-breaking | 3",
                        "b | a > b | 1",
                        "intension@21 | z > 1 | 1",
                        "minimize | minimize z + x[0] * x[1] + (x[2] = 1) | 1");
        assertThat(RfWidening.named(graph, "line:8")).containsExactly(1, 2, 3);
        assertThat(RfWidening.named(graph, "line:12")).containsExactly(2);
    }

    @Test
    void aGroupsNameMeansNothingElseToTheFlag() {
        ConstraintGraph graph = graph(instance("""
                <group id="sum"><intension> ne(%0,1) </intension><args> a </args><args> b </args></group>
                <sum note="a limit"><list> a b </list><condition> (le,9) </condition></sum>
                <sum note="the limit"><list> a b </list><condition> (le,8) </condition></sum> <allEqual note="limit"> a b </allEqual>
                <intension id="odd"> ne(a,2) </intension> <intension note="odd"> ne(b,2) </intension>
                <intension id="one, two"> ne(a,3) </intension> <intension note="?"> lt(b,4) </intension>
                """));

        assertThat(graph.groups()).hasSize(8).allSatisfy((group, members) -> {
            assertThat(group.name()).matches("[\\w@.-]+");
            assertThat(RfWidening.named(graph, group.name())).isEqualTo(members);
        });
    }

    @Test
    void aRunOfLikeConstraintsIsOneGroup() {
        String run = IntStream.range(0, 4)
                .mapToObj(i -> "<intension> ne(x[" + i + "],a) </intension>\n")
                .collect(joining());

        assertThat(graph(instance(run + "<intension> lt(a,b) </intension>"))
                        .groups()
                        .keySet())
                .extracting(group -> group.label() + " | "
                        + (group.span().endLine() - group.span().line() + 1))
                .containsExactly("x[0] ≠ a, … | 4", "a < b | 1");
    }

    @Test
    void anIntroducedVariableIsTheExpressionThatItStandsFor() {
        ConstraintGraph graph = graph(ROTA);

        assertThat(graph.variables())
                .extracting(GraphVariable::name)
                .containsExactly("x[0]", "x[1]", "x[2]", "x[3]", "z", "objective", "x[0] * x[1]", "x[2] = 1");
        assertThat(graph.assignment(7, 1)).isEqualTo("(x[2] = 1) = true");
        assertThat(graph.variable(6).origin().span().line()).isEqualTo(23);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            <intension> eq(sub(a,sub(b,1)),mul(add(a,b),2)) </intension> => a - (b - 1) = (a + b) * 2
            <intension> eq(div(a,mul(b,2)),add(a,-3)) </intension> => a / (b * 2) = a - 3
            <intension> imp(and(or(eq(a,1),gt(b,2)),ne(a,b)),not(in(a,set(1,3)))) </intension> => (a = 1 or b > 2) and a ≠ b ⇒ not (a ∈ {1, 3})
            <intension> le(dist(a,add(b,1)),neg(sqr(a))) </intension> => |a - (b + 1)| ≤ -(a^2)
            <intension> ne(a,b,x[0]) </intension> => allDifferent(a, b, x[0])
            <allDifferent> m[0][] </allDifferent> => allDifferent(m[0][])
            <allDifferent> m[0][1] m[1][1] m[2][1] </allDifferent> => allDifferent(m[][1])
            <allDifferent> m[1..2][0..1] x[5..7] </allDifferent> => allDifferent(m[1..2][0..1], x[5..7])
            <allDifferent><matrix> m[][] </matrix></allDifferent> => allDifferent(m[][])
            <allDifferent><list> x[] </list><except> 0 </except></allDifferent> => allDifferent(x[]; except 0)
            <sum><list> a b x[0] </list><coeffs> 2 -1 -3 </coeffs><condition> (ge,0) </condition></sum> => 2 * a - b - 3 * x[0] ≥ 0
            <sum><list> x[] </list><coeffs> 2x500 </coeffs><condition> (le,7) </condition></sum> => 2 * x[0] + 2 * x[1] + 2 * x[2] + … + 2 * x[499] ≤ 7
            <count><list> x[] </list><values> 1 </values><condition> (in,2..3) </condition></count> => count(1 in x[]) ∈ 2..3
            <element><list> m[1][] </list><index> a </index><value> b </value></element> => m[1][a] = b
            <element><list> x[1..3] </list><index> a </index><value> b </value></element> => [x[1..3]][a] = b
            <element><list startIndex="1"> 4 2 3 </list><index> a </index><value> b </value></element> => [4, 2, 3][a - 1] = b
            <element><matrix> m[][] </matrix><index> a b </index><condition> (lt,2) </condition></element> => m[a][b] < 2
            <extension><list> a b </list><conflicts> (0,1)(2,2) </conflicts></extension> => (a, b) ∉ table of 2 rows
            <extension><list> a </list><supports> 1 3..4 </supports></extension> => a ∈ {1, 3..4}
            <ordered><list> a b x[0] </list><operator> lt </operator></ordered> => a < b < x[0]
            <lex><list> m[0][] </list><list> m[1][] </list><operator> le </operator></lex> => m[0][] ≤lex m[1][]
            <maximum><list> m[][2] </list><condition> (eq,a) </condition></maximum> => max(m[][2]) = a
            <noOverlap><origins> a b </origins><lengths> 2 1 </lengths></noOverlap> => noOverlap(a, b; lengths 2, 1)
            """)
    void aLabelReadsAsAPersonWritesIt(String constraint, String label) {
        assertThat(graph(instance(constraint)).constraint(0).name()).isEqualTo(label);
    }

    @Test
    void aLongExpressionKeepsItsStartAndItsEnd() {
        String nested = "a";
        for (int i = 0; i < 6; i++) {
            nested = "if(lt(x[" + i + "],b),x[" + (i + 100) + "]," + nested + ")";
        }

        assertThat(graph(instance("<intension> le(" + nested + ",m[2][2]) </intension>"))
                        .constraint(0)
                        .name())
                .startsWith("(if x[5] < b then x[105] else ")
                .endsWith(" else a) ≤ m[2][2]")
                .hasSizeLessThan(100);
    }

    @Test
    void aHugeLineIsCutAndNoLineIsLost() {
        String xml = instance(
                "<extension><list> a b </list><supports> " + "(0,1)".repeat(50_000) + " </supports>\n</extension>");
        ConstraintGraph graph = graph(xml);

        String kept = graph.files().get(0).text();
        assertThat(kept)
                .hasSizeLessThan(2000)
                .hasLineCount((int) xml.lines().count())
                .contains(" ... </supports>\n");
        assertThat(graph.constraint(0).name()).isEqualTo("(a, b) ∈ table of 50,000 rows");
    }

    private static String instance(String constraints) {
        return """
                <instance format="XCSP3" type="CSP">
                <variables> <var id="a"> 0..5 </var> <var id="b"> 1..5 </var>
                <array id="x" size="[500]"> 0..5 </array> <array id="m" size="[3][3]"> 0..5 </array> </variables>
                <constraints>
                """ + constraints + "\n</constraints> </instance>\n";
    }

    private static ConstraintGraph graph(String xml) {
        Problem problem = Models.build(new ModelSource("folder/rota.xml.lzma", "xcsp3", Map.of(), xml.getBytes(UTF_8)));
        return new ModelGraph(problem.model(), problem.declarations()).graph();
    }
}
