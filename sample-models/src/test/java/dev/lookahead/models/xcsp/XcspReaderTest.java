package dev.lookahead.models.xcsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.io.InputException;
import dev.lookahead.models.Models;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.Problem;
import dev.lookahead.testing.Effort;
import dev.lookahead.trace.ModelSource;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XcspReaderTest {
    private static final String VARIABLES =
            "<var id='a'>0..2</var><var id='b' as='a'/><array id='x' size='[2][3]'>0 1</array>"
                    + "<var id='s' type='symbolic'>red green</var><var id='t' type='symbolic'>green blue red</var>";

    private static Problem open(String xml) {
        return Models.build(new ModelSource("test.xml", "xcsp3", Map.of(), xml.getBytes(StandardCharsets.UTF_8)));
    }

    private static void assertRefused(String xml, String... words) {
        assertThatThrownBy(() -> open(xml)).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }

    /** Forms that xcsp3-tools cannot read, or reads against the specification; the counts are by arithmetic. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 | <extension><list>s t</list><conflicts>(red,*)(pink,red)</conflicts></extension>
            2 | <extension><list>s t</list><supports>(*,blue)</supports></extension>
            1 | <extension><list>s a</list><supports>(green,2)(blue,0)</supports></extension>
            2 | <extension><list>t</list><conflicts>red pink</conflicts></extension>
            4 | <allDifferent>s t</allDifferent>
            2 | <intension>and(in(t,set(red,blue)),eq(s,green))</intension>
            1 | <group><extension><list>%1 %0</list><supports>(2,1)</supports></extension><args>x[0][0] a</args></group>
            13 | <allDifferent><matrix>x[][]</matrix><except>0</except></allDifferent>
            4 | <element><matrix>(1,2,3)(0,-1,2)</matrix><index>a b</index><condition>(ge,1)</condition></element>
            2 | <allDifferent><matrix>x[0..0][1..2]</matrix></allDifferent>
            7 | <element><list>x[0][]</list><index rank="first">a</index><value>1</value></element>
            1 | <circuit><list startIndex="1">a b</list></circuit>
            4 | <nValues><list>abs(a) abs(b)</list><except>0 1</except><condition>(eq,0)</condition></nValues>
            8 | <intension>not(eq(a,b,mul(0,a)))</intension>
            """)
    void countsSolutions(int count, String constraint) {
        assertThat(SmallInstance.solutions(open(SmallInstance.document(VARIABLES, constraint, ""))))
                .hasSize(count);
    }

    @Test
    void keepsTheFilesNamesNotesAndDecisions() {
        Problem problem = open("""
                <instance format="XCSP3" type="COP">
                  <variables>
                    <var id="unused"> 1..9 </var>
                    <array id="x" size="[3]">
                      <domain for="x[0]"> 5 1 2..3 </domain> <domain for="others"> 0..4 </domain>
                    </array>
                  </variables>
                  <constraints>
                    <block note="rising">
                      <group id="g"> <intension> lt(%0,add(%1,1)) </intension> <args> x[2] x[1] </args> </group>
                    </block>
                    <sum> <list> x[] </list> <coeffs> 2x3 </coeffs> <condition> (le,9) </condition> </sum>
                  </constraints>
                  <objectives> <maximize type="sum"> x[0..1] </maximize> </objectives>
                  <annotations> <decision> x[1..2] unused </decision> </annotations>
                </instance>
                """);

        assertThat(problem.declarations().variables().keySet()).containsExactly("x[0]", "x[1]", "x[2]");
        assertThat(problem.declarations().decisions())
                .extracting(IntVar::getName)
                .containsExactly("x[1]", "x[2]");
        assertThat(problem.declarations().constraints())
                .extracting(c -> c.id() + " | " + c.text() + " | " + c.note())
                .containsExactly(
                        "g[0] | x[2] < x[1] + 1 | rising",
                        "c_1 | 2 * x[0] + 2 * x[1] + 2 * x[2] ≤ 9 | ",
                        "maximize | objective = x[0] + x[1] | ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <or> is not supported | <or><allDifferent>a b</allDifferent><allEqual>a b</allEqual></or>
            <not> is not supported | <group><not><allEqual>%...</allEqual></not><args>a b</args></group>
            <stretch> is not supported | <stretch><list>a b</list><values>0</values><widths>1..2</widths></stretch>
            constraint k (allEqual): the attribute reifiedBy | <allEqual id="k" reifiedBy="a">a b</allEqual>
            type='soft' | <intension type="soft" violationCost="2">eq(a,b)</intension>
            type='hybrid-3' | <extension type="hybrid-3"><list>a b</list><supports>(0,≠1)</supports></extension>
            no column c2 | <extension type="hybrid-2"><list>a b</list><supports>(0,≠c2)</supports></extension>
            symbols have no order | <extension type="hybrid-1"><list>s b</list><supports>(≤red,1)</supports></extension>
            needs symbols | <allEqual><list>s t</list><except>0</except></allEqual>
            'list coefs condition' | <sum><list>a b</list><coefs>1 2</coefs><condition>(eq,1)</condition></sum>
            <coeffs> has 1 item(s), and needs 2 | <sum><list>a b</list><coeffs>1</coeffs><condition>(eq,1)</condition></sum>
            condition ge | <cumulative><origins>a</origins><lengths>1</lengths><heights>1</heights><condition>(ge,1)</condition></cumulative>
            operator 'sqrt' | <intension>eq(sqrt(a),b)</intension>
            sub cannot take 3 | <intension>eq(sub(a,b,1),b)</intension>
            other than 0 or 1 | <intension>or(a,b)</intension>
            symbol with an integer | <intension>eq(s,a)</intension>
            's' is symbolic | <intension>lt(s,t)</intension>
            'z' is not declared | <intension>eq(a,z)</intension>
            index 3 of x is outside 0..2 | <allDifferent>x[0][3] a</allDifferent>
            expected an integer, found '1.5 | <intension>eq(a,1.5)</intension>
            2 values in tuple 2 | <extension><list>a b</list><supports>(0,1)(1)</supports></extension>
            no argument for %2 | <group><intension>eq(%0,%2)</intension><args>a b</args></group>
            positive offset | <slide><list offset="0">a b</list><intension>eq(%0,%1)</intension></slide>
            entries in a list, the limit | <instantiation><list>a</list><values>1x999999999</values></instantiation>
            limit of ±9e15 | <intension>eq(a,18446744073709551616)</intension>
            limit of ±1000000000 | <allDifferent>pow(add(a,9),12) b</allDifferent>
            limit of ±9e15 | <intension>eq(sub(add(a,sqr(1000000000)),sqr(1000000000)),1)</intension>
            limit of ±9e15 | <intension>ne(mul(a,1000000000,1000000000),b)</intension>
            id 'a' is used twice | <allEqual id="a">a b</allEqual>
            """)
    void refusesAConstraintByName(String cause, String constraint) {
        assertRefused(SmallInstance.document(VARIABLES, constraint, ""), "test.xml, line 3: ", cause);
    }

    @ParameterizedTest
    @Timeout(10)
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            variables, the limit | <array id="x" size="[65536][65536]">0 1</array>
            type='real' | <var id="x" type="real">[0,1]</var>
            infinity is beyond the limit | <var id="x">0..+infinity</var>
            limit of ±1000000000 | <var id="x">0..1000000001</var>
            domain is empty | <var id="x"/>
            range 3..1 is empty | <var id="x">3..1</var>
            as='y' | <var id="x" as="y"/>
            """)
    void refusesAVariableByName(String cause, String variable) {
        assertRefused(SmallInstance.document(variable, "", ""), "test.xml, line 2: variable x: ", cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            type='lex' | <minimize type="lex">a b</minimize>
            more than one objective | <minimize>a</minimize><maximize>b</maximize>
            2000000002, beyond the limit | <maximize type="sum"><list>a b</list><coeffs>1000000000 1</coeffs></maximize>
            """)
    void refusesAnObjectiveByName(String cause, String objective) {
        assertRefused(SmallInstance.document(VARIABLES, "", objective), "test.xml, line 4: the objective: ", cause);
    }

    @Test
    void readsTheSignsOfAHybridTableInTheDeclaredEncoding() {
        String xml = "<?xml version='1.0' encoding='GBK'?>"
                + SmallInstance.document(
                        VARIABLES,
                        "<extension type='hybrid-1'><list>a b</list><supports>(≥1,≠0)</supports></extension>",
                        "");
        ModelSource source = new ModelSource("test.xml", "xcsp3", Map.of(), xml.getBytes(Charset.forName("GBK")));
        assertThat(SmallInstance.solutions(Models.build(source))).hasSize(4);
    }

    @Test
    void refusesOtherKindsOfDocument() {
        String plain = SmallInstance.document(VARIABLES, "<allEqual>a b</allEqual>", "");
        assertRefused(plain.replace("'CSP'", "'WCSP'"), "line 1", "type='WCSP'");
        assertRefused(plain.replace("'CSP'", "'COP'"), "no objective");
        assertRefused("<!DOCTYPE instance [<!ENTITY e 'a b'>]>" + plain, "DOCTYPE");
        assertRefused(plain.substring(0, plain.length() - 3), "line 4", "malformed XML");
        assertRefused(
                SmallInstance.document(VARIABLES, "<block>".repeat(300) + "</block>".repeat(300), ""), "limit of 200");
    }

    @Test
    void readsExpressionsUpToTheLimitOfNesting() {
        IntFunction<String> nested = depth -> SmallInstance.document(
                VARIABLES,
                "<intension>eq(b," + "abs(".repeat(depth - 1) + "a" + ")".repeat(depth) + "</intension>",
                "");
        assertThat(SmallInstance.solutions(open(nested.apply(XcspLimits.DEEPEST_EXPRESSION))))
                .hasSize(3);
        assertRefused(nested.apply(100_000), "nested deeper than the limit of " + XcspLimits.DEEPEST_EXPRESSION);
    }

    @Test
    void theCheckerSaysWhatASolutionViolates() {
        ModelText text = SmallInstance.text(SmallInstance.document(
                VARIABLES,
                "<intension id='some'>not(eq(a,b,1))</intension><intension>ne(s,red)</intension>",
                "<minimize>add(a,b)</minimize>"));
        XcspFormat format = new XcspFormat();

        assertThat(format.violation(text, Map.of("a", "1", "b", "2", "s", "green"), OptionalInt.of(3)))
                .isEmpty();
        assertThat(format.violation(text, Map.of("a", "1", "b", "2", "s", "green"), OptionalInt.of(4)))
                .hasValue("the objective is 3, not 4");
        assertThat(format.violation(text, Map.of("a", "1", "b", "1", "s", "green"), OptionalInt.of(2))
                        .orElseThrow())
                .startsWith("constraint some");
        assertThat(format.violation(text, Map.of("a", "1", "b", "2", "s", "red"), OptionalInt.of(3))
                        .orElseThrow())
                .startsWith("constraint c_0");
        assertThat(format.violation(text, Map.of("a", "7", "b", "2", "s", "green"), OptionalInt.of(9)))
                .hasValue("a = 7 is outside its domain");
        assertThat(format.violation(text, Map.of("a", "1", "s", "green"), OptionalInt.of(1)))
                .isPresent();
    }

    @Test
    @Timeout(60)
    void aDamagedFileGivesAModelOrAnInputException() throws IOException {
        List<String> forms = GlobalConstraintTest.forms();
        List<String> noise = List.of(
                "",
                "",
                "0",
                "-1",
                "1",
                "7",
                "1000000000",
                "-1000000000",
                "a",
                "p",
                "*",
                "%0",
                "%...",
                "(",
                ")",
                ",",
                " ",
                "..",
                "x",
                "[]",
                "list",
                "set()",
                "0..9",
                "div(1,a)");
        Random random = new Random(1);
        int models = 0;
        int rounds = Effort.rounds(2000);
        for (int round = 0; round < rounds; round++) {
            String objective =
                    round % 4 == 0 ? "<minimize type='sum'><list>a b</list><coeffs>2 1</coeffs></minimize>" : "";
            String xml = SmallInstance.draw(forms.get(random.nextInt(forms.size())), objective, round)
                    .xml();
            // Mostly in the text, as nearly all damage to the markup ends in the XML parser.
            Pattern targets = Pattern.compile(round % 5 == 0 ? "\\w+|." : "(-?\\w+|[^<>\\w])(?=[^<>]*<)");
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                var spots = targets.matcher(xml).results().toList();
                var spot = spots.get(random.nextInt(spots.size()));
                xml = xml.substring(0, spot.start())
                        + noise.get(random.nextInt(noise.size()))
                        + xml.substring(spot.end());
            }
            try {
                open(xml);
                models++;
            } catch (InputException e) {
                assertThat(e).as(xml).hasMessageStartingWith("test.xml, line ");
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(xml, e);
            }
        }
        assertThat(models).isBetween(rounds / 10, rounds - rounds / 10);
    }
}
