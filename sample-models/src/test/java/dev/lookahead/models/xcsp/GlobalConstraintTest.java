package dev.lookahead.models.xcsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.testing.Effort;
import dev.lookahead.trace.RunResult;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xcsp.parser.callbacks.SolutionChecker;

/** For every form of every constraint, the search finds and the check passes just what xcsp3-tools accepts. */
class GlobalConstraintTest {
    private static final Map<String, List<String>> CHOICES = Map.of(
            "COND",
            Stream.of(
                            "lt,2",
                            "le,i",
                            "ge,1",
                            "gt,i",
                            "eq,2",
                            "eq,i",
                            "ne,1",
                            "in,1..2",
                            "notin,0..1",
                            "in,{0,2}",
                            "notin,{1,3}")
                    .map(condition -> "<condition>(" + condition + ")</condition>")
                    .toList(),
            "ORDER",
            List.of("lt", "le", "ge", "gt"),
            "RANK",
            List.of("any", "first", "last"),
            "FLAG",
            List.of("true", "false"));

    static List<String> forms() throws IOException {
        try (InputStream in =
                Objects.requireNonNull(GlobalConstraintTest.class.getResourceAsStream("constraints.txt"))) {
            Stream<String> forms = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> Stream.of("supports", "conflicts")
                            .map(kind -> line.replaceAll("TABLE(.*)TABLE", "<" + kind + ">$1</" + kind + ">")));
            for (Map.Entry<String, List<String>> choice : CHOICES.entrySet()) {
                forms = forms.flatMap(
                        form -> choice.getValue().stream().map(value -> form.replace(choice.getKey(), value)));
            }
            return forms.distinct().sorted().toList();
        }
    }

    @TestFactory
    Stream<DynamicTest> solutionsAreThoseThatTheCheckerAccepts(@TempDir Path folder) throws IOException {
        return forms().stream()
                .map(form -> DynamicTest.dynamicTest(form, () -> {
                    for (int seed = 0; seed < Effort.rounds(1); seed++) {
                        SmallInstance instance = SmallInstance.draw(form, "", seed);
                        List<List<Integer>> expected =
                                accepted(instance, instance.assignments(), folder.resolve("copies.xml"));
                        assertThat(instance.passingTheCheck())
                                .as(instance.xml())
                                .isEqualTo(expected);
                        assertSolutions(instance.xml(), true, expected);
                        assertSolutions(instance.xml(), false, expected);
                        // The meaning or the size of these depends on the declared domains.
                        if (seed == 0
                                && !form.matches("<precedence>\\w.*|<binPacking>.*</condition>.*|.*<coeffs>c.*")) {
                            assertSolutions(instance.xmlOverIntervals(), true, expected);
                        }
                    }
                }));
    }

    static void assertSolutions(String xml, boolean enumerating, List<List<Integer>> expected) {
        List<String> found = SmallInstance.solutions(SmallInstance.open(xml, enumerating)).stream()
                .map(String::valueOf)
                .sorted()
                .toList();
        assertThat(found)
                .as("%s, enumerating: %s", xml, enumerating)
                .isEqualTo(expected.stream().map(String::valueOf).sorted().toList());
    }

    /** Asks about all assignments at once, each with a copy of the constraint, as the checker is slow to start. */
    private static List<List<Integer>> accepted(SmallInstance instance, List<List<Integer>> assignments, Path file)
            throws Exception {
        StringBuilder variables = new StringBuilder();
        StringBuilder constraints = new StringBuilder();
        Map<String, String> values = new LinkedHashMap<>();
        for (int n = 0; n < assignments.size(); n++) {
            variables.append(instance.variables("_" + n));
            constraints.append(
                    SmallInstance.VARIABLE.matcher(instance.constraints()).replaceAll("$0_" + n));
            values.putAll(instance.named(assignments.get(n), "_" + n));
        }
        Files.writeString(file, SmallInstance.document(variables.toString(), constraints.toString(), ""));
        byte[] solution = XcspFormat.instantiation(values, OptionalInt.empty()).getBytes(StandardCharsets.UTF_8);
        CapturedOutput output = new CapturedOutput();
        try (output) {
            Set<Integer> rejected = new HashSet<>();
            for (String violated :
                    new SolutionChecker(false, file.toString(), new ByteArrayInputStream(solution)).violatedCtrs) {
                Matcher copy = Pattern.compile("\\b[a-w]_(\\d+)").matcher(violated.substring(violated.indexOf(':')));
                assertThat(copy.find()).isTrue();
                rejected.add(Integer.parseInt(copy.group(1)));
            }
            return IntStream.range(0, assignments.size())
                    .filter(n -> !rejected.contains(n))
                    .mapToObj(assignments::get)
                    .toList();
        } catch (RuntimeException e) {
            // So the checker rejects an index that points nowhere, a circuit of loops alone and an empty table.
            if (!(e instanceof ArrayIndexOutOfBoundsException)
                    && !"Constraint with only conflicts".equals(e.getMessage())) {
                throw e;
            }
            if (assignments.size() == 1) {
                return List.of();
            }
        }
        List<List<Integer>> oneByOne = new ArrayList<>();
        for (List<Integer> assignment : assignments) {
            oneByOne.addAll(accepted(instance, List.of(assignment), file));
        }
        return oneByOne;
    }

    @ParameterizedTest
    @ValueSource(strings = {"minimize", "maximize"})
    void theBestSolutionHasTheCheckersCostAndNoneIsBetter(String direction) {
        Map<String, ToLongFunction<IntStream>> types = Map.of(
                "sum", IntStream::sum,
                "product", terms -> terms.reduce(1, (x, y) -> x * y),
                "minimum", terms -> terms.min().orElseThrow(),
                "maximum", terms -> terms.max().orElseThrow(),
                "nValues", terms -> terms.distinct().count());
        Map<String, Function<List<Integer>, IntStream>> lists = Map.of(
                "a b c", x -> IntStream.of(x.get(0), x.get(1), x.get(2)),
                "<list>a b c</list><coeffs>2 -3 1</coeffs>", x -> IntStream.of(2 * x.get(0), -3 * x.get(1), x.get(2)),
                "<list>a b</list><coeffs>c a</coeffs>", x -> IntStream.of(x.get(0) * x.get(2), x.get(1) * x.get(0)),
                "<list>abs(a) lt(b,c)</list><coeffs>-1 4</coeffs>",
                        x -> IntStream.of(-Math.abs(x.get(0)), x.get(1) < x.get(2) ? 4 : 0));
        types.forEach((type, cost) -> lists.forEach((list, terms) ->
                assertOptimum(direction, " type='" + type + "'>" + list, x -> cost.applyAsLong(terms.apply(x)))));
        assertOptimum(direction, ">b", x -> x.get(1));
        assertOptimum(direction, ">sub(mul(a,b),mod(c,2))", x -> (long) x.get(0) * x.get(1) - x.get(2) % 2);
        assertOptimum(direction, ">lt(a,b)", x -> x.get(0) < x.get(1) ? 1 : 0);
        assertOptimum(direction, ">mul(a,0)", x -> 0);
    }

    private static void assertOptimum(String direction, String body, ToLongFunction<List<Integer>> cost) {
        for (int seed = 0; seed < Effort.rounds(2); seed++) {
            SmallInstance instance = SmallInstance.draw(
                    "<intension>ne(add(a,b,c),9)</intension>", "<" + direction + body + "</" + direction + ">", seed);
            LongStream costs = instance.assignments().stream()
                    .filter(x -> x.get(0) + x.get(1) + x.get(2) != 9)
                    .mapToLong(cost);
            long best = (direction.equals("minimize") ? costs.min() : costs.max()).orElseThrow();
            RunResult result =
                    new TracedSearch(SmallInstance.open(instance.xml(), seed != 1), RunSettings.DEFAULT).run();
            assertThat(result.objective()).as(instance.xml()).hasValue((int) best);
            List<Integer> values =
                    IntStream.range(0, 3).mapToObj(result.assignment()::get).toList();
            assertThat(new XcspFormat()
                            .violation(
                                    SmallInstance.text(instance.xml()), instance.named(values, ""), result.objective()))
                    .as(instance.xml())
                    .isEmpty();
        }
    }
}
