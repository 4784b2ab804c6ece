package dev.lookahead.models.xcsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.io.InputException;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.testing.Effort;
import dev.lookahead.trace.RunResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits are judged on what a model can reach. The expected values are by arithmetic. */
class ReachableBoundsTest {
    /** In both orders. A constraint that is no element is a predicate. */
    private static List<String> documents(String domain, String constraints, String objective) {
        List<String> parts = new ArrayList<>(Stream.of(constraints.split(" ; "))
                .map(part -> part.startsWith("<") ? part : "<intension>" + part + "</intension>")
                .toList());
        String variables = Stream.of("a", "b", "c")
                .map(id -> "<var id='" + id + "'>" + domain + "</var>")
                .collect(Collectors.joining());
        String forwards = SmallInstance.document(variables, String.join("", parts), objective);
        Collections.reverse(parts);
        return List.of(forwards, SmallInstance.document(variables, String.join("", parts), objective));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            66 | 0..40000 | le(add(a,b),100) ; ge(mul(a,a),8100)
            13 | 0..40 | le(pow(2,a),5000)
            13 | 0..1000000000 | le(pow(2,a),5000)
            12 | 0..100 | le(add(pow(2,a),1000),5000)
            35 | -1000000..1000000 | le(abs(pow(a,3)),5000)
            27 | 1..1000000 | le(mul(a,b),10)
            9 | 1..1000000 | eq(mul(a,b,c),6)
            12 | -100000..100000 | eq(add(sqr(a),mul(b,b)),25)
            3 | 99999..100000 | gt(mul(a,b),9999800001)
            2 | 99998..100001 | eq(mod(mul(a,a),10),1)
            4 | 0..100000 | or(lt(a,2),gt(mul(a,a),9999700000))
            2 | 0..100000 | in(mul(a,a),set(4,5,10000000000))
            4 | 0..40000 | <allDifferent>mul(a,a) b</allDifferent> ; le(add(a,b),2)
            1 | 0..1000000 | <extension><list>a</list><supports>3 4</supports></extension> ; eq(mul(a,a,a,a),add(b,200))
            0 | 0..1000000 | lt(a,5) ; gt(a,7) ; ne(mul(a,b,c),1)
            4 | 1..2 | <sum><list>a b c</list><coeffs>1000000000x3</coeffs><condition>(ge,5000000000)</condition></sum>
            6 | 1..2 | <sum><list>a b c</list><coeffs>3000000000x3</coeffs><condition>(in,12000000000..15000000000)</condition></sum>
            3 | 1..2 | <sum><list>a b c</list><coeffs>500000000x3</coeffs><condition>(in,{5,2000000000})</condition></sum>
            2 | 999999998..1000000000 | <cumulative><origins>a b</origins><lengths>2 2</lengths><heights>1 1</heights><condition>(le,1)</condition></cumulative>
            """)
    void countsSolutionsWhoseWorstCaseIsBeyondTheLimit(int count, String domain, String constraints) {
        for (String xml : documents(domain, constraints, "")) {
            TracedSearch search = new TracedSearch(SmallInstance.open(xml, true), RunSettings.DEFAULT.withAll(true));
            assertThat(search.run().solutions()).as(xml).isEqualTo(count);
            assertThat(search.header().graph().assumed()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10000 | false | 0..40000 | le(add(a,b),100) | <maximize>mul(a,a)</maximize>
            2500 | false | 0..40000 | le(c,100) ; eq(add(a,b),c) | <maximize type='product'>a b</maximize>
            4096 | false | 0..100 | le(pow(2,a),5000) | <maximize>pow(2,a)</maximize>
            81 | false | 0..40000 | <maximum><list>a b</list><condition>(lt,10)</condition></maximum> | <maximize>mul(a,b)</maximize>
            700000000 | false | 0..1 | le(add(a,b,c),1) | <maximize>add(mul(a,500000000),mul(b,700000000),mul(c,600000000))</maximize>
            20 | false | 1..100000 | ge(mul(a,b),100) | <minimize>add(a,b)</minimize>
            50 | true | 0..100000 | ge(add(a,b),10) | <minimize>add(mul(a,a),mul(b,b))</minimize>
            """)
    void findsTheOptimumAndSaysIfItsRangeWasAssumed(
            int optimum, boolean assumed, String domain, String constraints, String objective) {
        for (String xml : documents(domain, constraints, objective)) {
            TracedSearch search = new TracedSearch(SmallInstance.open(xml, true), RunSettings.DEFAULT);
            RunResult result = search.run();
            assertThat(result.objective()).as(xml).hasValue(optimum);
            assertThat(search.header().graph().assumed()).isEqualTo(assumed ? List.of("objective") : List.of());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            it can reach 1600000000 | 0..40000 | le(b,100) | <maximize>mul(a,a)</maximize>
            no solution has an objective within | 0..40000 | ge(a,39000) | <minimize>mul(a,a)</minimize>
            ±9e15 | 0..100 | or(gt(a,20),le(pow(2,a),5000)) | <minimize>a</minimize>
            """)
    void refusesWhatReallyGoesBeyondTheLimit(String cause, String domain, String constraints, String objective) {
        assertThatThrownBy(() -> SmallInstance.open(
                        documents(domain, constraints, objective).get(0), true))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    /** The check computes in integers of any size, and shares no arithmetic with the search. */
    @Test
    void largeExpressionsHaveTheSolutionsOfBruteForce() {
        Random random = new Random(1);
        int compared = 0;
        int rounds = Effort.rounds(150);
        for (int round = 0; round < rounds; round++) {
            String predicate = pick(random, "le(#,#)", "eq(#,#)", "ne(#,#)", "or(p,gt(#,#))", "in(#,set(#,0))");
            for (int depth = 0; depth < 3; depth++) {
                boolean leaves = depth == 2;
                predicate = Stream.of(predicate.split("#", -1))
                        .reduce((left, right) -> left + operand(random, leaves) + right)
                        .orElseThrow();
            }
            SmallInstance instance = SmallInstance.draw("<intension>" + predicate + "</intension>", "", round);
            try {
                if (!instance.domains().isEmpty()) {
                    GlobalConstraintTest.assertSolutions(instance.xml(), false, instance.passingTheCheck());
                    compared++;
                }
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("±9e15");
            }
        }
        assertThat(compared).isGreaterThan(rounds / 2);
    }

    private static String operand(Random random, boolean leaf) {
        return leaf
                ? pick(random, "a", "b", "c", "mul(a,70001)", "mul(b,-50000)", "add(c,2000000000)", "3", "-7")
                : pick(
                        random,
                        "mul(#,#)",
                        "mul(#,a,#)",
                        "add(#,#)",
                        "sub(#,#)",
                        "div(#,#)",
                        "mod(#,#)",
                        "dist(#,#)",
                        "pow(#,u)",
                        "pow(a,#)",
                        "abs(#)",
                        "neg(#)",
                        "sqr(#)",
                        "min(#,#)",
                        "max(#,#)",
                        "if(lt(#,b),#,#)");
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
