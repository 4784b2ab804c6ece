package dev.lookahead.models.xcsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.testing.Effort;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xcsp.common.predicates.TreeEvaluator;
import org.xcsp.common.predicates.XNode;
import org.xcsp.parser.XParser;
import org.xcsp.parser.entries.XConstraints.XCtr;

/** Expressions have the values that the evaluator of xcsp3-tools gives them, whichever way they are posted. */
class IntensionTest {
    private static final List<String> NUMBERS = Stream.of(
                    "neg(N) abs(N) sqr(N) sub(N,N) dist(N,N) div(N,D) mod(N,D) pow(D,E) pow(E,u) if(B,N,N)",
                    "add(N,N) add(N,N,N) add(N,N,N,N) mul(N,N) mul(N,N,N) mul(N,E,E,N)",
                    "min(N,N) min(N,N,N) min(N,N,N,N) max(N,N) max(N,N,N) max(N,N,N,N)")
            .flatMap(line -> Stream.of(line.split(" ")))
            .toList();
    private static final List<String> PREDICATES = Stream.of(
                    Stream.of(
                            "not(B)",
                            "imp(B,B)",
                            "in(N,set(-1,0,2))",
                            "notin(N,set(-2,1))",
                            "in(N,set(N,N))",
                            "notin(N,set(N,1))",
                            "if(B,B,B)"),
                    arities("N", "lt", "le", "ge", "gt", "eq", "ne"),
                    arities("B", "and", "or", "xor", "iff"))
            .flatMap(forms -> forms)
            .toList();

    private static Stream<String> arities(String operand, String... operators) {
        return Stream.of(operators)
                .flatMap(op -> IntStream.rangeClosed(2, 4)
                        .mapToObj(n -> op + "(" + String.join(",", Collections.nCopies(n, operand)) + ")"));
    }

    @TestFactory
    Stream<DynamicTest> everyOperatorAtTheTopAndNested() {
        Stream<String> numbers = NUMBERS.stream()
                .flatMap(form ->
                        Stream.of("eq(d,#)", "le(#,N)", "or(p,ne(#,1))").map(around -> around.replace("#", form)));
        Stream<String> predicates = PREDICATES.stream()
                .flatMap(form -> Stream.of("#", "not(#)", "iff(r,#)", "eq(add(#,a),d)")
                        .map(around -> around.replace("#", form)));
        return Stream.concat(numbers, predicates)
                .map(form -> DynamicTest.dynamicTest(form, () -> {
                    Random random = new Random(form.hashCode());
                    for (int seed = 0; seed < Effort.rounds(3); seed++) {
                        compare(fill(form, seed % 3 == 2 ? 1 : 0, random), seed);
                    }
                }));
    }

    /** N is a number, D one that is not zero, E a small one, and B a truth. */
    private static String fill(String form, int depth, Random random) {
        return Pattern.compile("[NDEB]").matcher(form).replaceAll(hole -> {
            boolean deeper = depth > 0 && random.nextBoolean();
            List<String> choices =
                    switch (hole.group()) {
                        case "N" -> deeper ? NUMBERS : List.of("a", "b", "c", "a", "b", "c", "-2", "0", "3");
                        case "B" -> deeper ? PREDICATES : List.of("p", "q", "r", "p", "q", "lt(a,b)", "eq(a,-1)");
                        case "D" -> List.of("3", "-2", "sub(mul(2,b),1)", "add(u,1)", "sub(-1,u)");
                        default -> List.of("a", "b", "2", "3", "-1");
                    };
            return fill(choices.get(random.nextInt(choices.size())), depth - 1, random);
        });
    }

    private static void compare(String expression, int seed) throws Exception {
        SmallInstance instance = SmallInstance.draw("<intension>" + expression + "</intension>", "", seed);
        if (instance.domains().isEmpty()) {
            return;
        }
        XParser parser = new XParser(new ByteArrayInputStream(instance.xml().getBytes(StandardCharsets.UTF_8)));
        XNode<?> tree = (XNode<?>) ((XCtr) parser.cEntries.get(0)).childs[0].value;
        TreeEvaluator evaluator = new TreeEvaluator(tree);
        // Both list the variables by their first occurrence.
        List<List<Integer>> expected = instance.assignments().stream()
                .filter(values ->
                        evaluator.evaluate(values.stream().mapToInt(v -> v).toArray()) == 1)
                .toList();
        GlobalConstraintTest.assertSolutions(instance.xml(), true, expected);
        GlobalConstraintTest.assertSolutions(instance.xml(), false, expected);
        assertThat(instance.passingTheCheck()).as(instance.xml()).isEqualTo(expected);
        if (seed == 0) {
            GlobalConstraintTest.assertSolutions(instance.xmlOverIntervals(), true, expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1..1 | eq(div(2,a),div(2,a)) | [[-1], [1]]
            -1..1 | or(eq(a,0),eq(div(2,a),2)) | [[0], [1]]
            -1..1 | imp(ne(a,0),eq(mod(3,a),1)) | [[0]]
            -1..1 | eq(if(eq(a,0),2,div(2,a)),2) | [[0], [1]]
            -1..1 | ge(pow(a,-1),0) | [[1]]
            -1..1 | in(a,set()) | []
            -1..1 | notin(a,set()) | [[-1], [0], [1]]
            -1..1 | and(eq(1,2),le(a,1)) | []
            0..1 | a | [[1]]
            0..4 | eq(add(mul(a,1000000000),mul(a,73741824)),0) | [[0]]
            0..4 | ne(mul(a,65536,16384),0) | [[1], [2], [3], [4]]
            0..4 | or(eq(a,1),gt(mul(a,1000000000),mul(3,1000000000))) | [[1], [4]]
            -1000000000..1000000000 | eq(add(a,a,a),-999999999) | [[-333333333]]
            -1000000000..1000000000 | eq(abs(a),1000000000) | [[-1000000000], [1000000000]]
            -1000000000 0 1000000000 | ne(a,0) | [[-1000000000], [1000000000]]
            -1000000000..-999999999 5 999999999..1000000000 | ge(a,-999999999) | [[-999999999], [5], [999999999], [1000000000]]
            -30000..30000 | eq(sqr(a),900000000) | [[-30000], [30000]]
            """)
    void partialFunctionsAndLargeNumbers(String domain, String expression, String solutions) {
        String xml = SmallInstance.document(
                "<var id='a'>" + domain + "</var>", "<intension>" + expression + "</intension>", "");
        assertThat(SmallInstance.solutions(SmallInstance.open(xml, true))).hasToString(solutions);
        assertThat(SmallInstance.solutions(SmallInstance.open(xml, false))).hasToString(solutions);
    }
}
