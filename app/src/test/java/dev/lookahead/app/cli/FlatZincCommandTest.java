package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected output follows the FlatZinc specification, and the orders follow from the search annotations. */
class FlatZincCommandTest {
    private static final String PAIRS = """
            var 1..3: a; var 1..3: b;
            array [1..2] of var int: xs :: output_array([1..2]) = [a, b];
            constraint int_lt(a, b);
            solve :: int_search(xs, input_order, indomain_min, complete) satisfy;
            """;
    private static final String CLIMB = """
            var 1..3: x :: output_var;
            solve :: int_search([x], input_order, indomain_min, complete) maximize x;
            """;
    private static final String CLIMB_BY_SUM = """
            var 1..3: x :: output_var; var 2..6: y;
            constraint int_lin_eq([2, -1], [x, y], 0);
            solve :: int_search([x], input_order, indomain_min, complete) maximize y;
            """;

    @TempDir
    Path folder;

    @Test
    void aSatisfactionProblemEndsAtItsFirstSolutionUnlessMoreAreAskedFor() throws IOException {
        String first = "xs = array1d(1..2, [1, 2]);\n----------\n";
        String second = "xs = array1d(1..2, [1, 3]);\n----------\n";
        String all = first + second + "xs = array1d(1..2, [2, 3]);\n----------\n==========\n";
        assertThat(solve(PAIRS).out()).isEqualTo(first);
        assertThat(solve(PAIRS, "-n", 2).out()).isEqualTo(first + second);
        assertThat(solve(PAIRS, "-a", "-n", 2).out()).isEqualTo(first + second);
        assertThat(solve(PAIRS, "-a").out()).isEqualTo(all);
        assertThat(solve(PAIRS, "-n", 0).out()).isEqualTo(all);
        assertThat(solve(PAIRS, "-n", 4, "-p", 8).out()).isEqualTo(all);
    }

    @Test
    void onlyTheBestSolutionIsPrintedUnlessEachBetterOneIsAskedFor() throws IOException {
        String each = "x = 1;\n----------\nx = 2;\n----------\nx = 3;\n----------\n==========\n";
        assertThat(solve(CLIMB_BY_SUM).out()).isEqualTo("x = 3;\n----------\n==========\n");
        assertThat(solve(CLIMB_BY_SUM, "-a").out()).isEqualTo(each);
        assertThat(solve(CLIMB_BY_SUM, "-i").out()).isEqualTo(each);
        assertThat(solve(CLIMB_BY_SUM, "--solution-limit", 1).out()).isEqualTo("x = 1;\n----------\n");
    }

    @Test
    void anAnnotationOnTheObjectiveItselfReachesTheOptimum() throws IOException {
        assertThat(solve(CLIMB).out()).isEqualTo("x = 3;\n----------\n==========\n");
    }

    @Test
    void theAnnotationIsFollowedOnVariablesThatAreNotPrinted() throws IOException {
        String model = """
                var 1..4: X_INTRODUCED_0_;
                var 1..2: spare;
                var 1..4: shown :: output_var;
                array [1..1] of var int: hidden = [X_INTRODUCED_0_];
                constraint int_eq(shown, X_INTRODUCED_0_);
                solve :: seq_search([int_search(hidden, input_order, indomain_max, complete),
                    int_search([spare], input_order, indomain_max, complete)]) satisfy;
                """;
        assertThat(solve(model, "-n", 2).out()).isEqualTo("shown = 4;\n----------\nshown = 3;\n----------\n");
    }

    @Test
    void lookaheadsOwnFlagsComeBeforeFreeSearchAndThatBeforeTheAnnotation() throws IOException {
        assertThat(solve(CLIMB_BY_SUM, "-v", "-r", 7).err()).contains("Model's values, model's order, seed 7");
        assertThat(solve(CLIMB_BY_SUM, "-v", "--value", "rla").err()).contains("RLA, model's order");
        assertThat(solve(CLIMB_BY_SUM, "-v", "-f").err()).contains("BIVS+RF, round robin, Luby");
        assertThat(solve(CLIMB_BY_SUM, "-v", "-f", "--preset", "paper").err()).contains("RLA+RF, dom/wdeg");
    }

    @Test
    void everyKindOfValueIsWrittenAsALiteral() throws IOException {
        String model = """
                var bool: yes :: output_var; var -5..-5: low :: output_var;
                var set of 1..5: gaps :: output_var; var set of 1..5: run :: output_var;
                var set of 1..5: none :: output_var;
                var float: whole; var float: part :: output_var;
                array [1..4] of var bool: grid :: output_array([0..1, 3..4]) = [yes, false, true, yes];
                array [1..0] of var int: empty :: output_array([1..0, 1..2]) = [];
                array [1..2] of var set of int: sets :: output_array([1..2]) = [gaps, {7, 9}];
                array [1..2] of var float: floats :: output_array([1..2]) = [whole, 0.5];
                constraint bool_eq(yes, true);
                constraint set_eq(gaps, {1, 4}); constraint set_eq(run, 2..4); constraint set_card(none, 0);
                constraint int2float(low, whole); constraint float_lin_eq([0.25, -1.0], [whole, part], 0.0);
                solve satisfy;
                """;
        assertThat(solve(model).out()).startsWith("""
                yes = true;
                low = -5;
                gaps = {1,4};
                run = 2..4;
                none = {};
                part = -1.25;
                grid = array2d(0..1, 3..4, [true, false, true, true]);
                empty = array2d(1..0, 1..2, []);
                sets = array1d(1..2, [{1,4}, {7,9}]);
                floats = array1d(1..2, [-5.0, 0.5]);
                ----------
                """);
    }

    @Test
    void nothingIsCalledProvedWhereALimitOrAnAssumedRangeMayBeTheReason() throws IOException {
        String pigeons = """
                var 1..2: a :: output_var; var 1..2: b :: output_var; var 1..2: c :: output_var;
                constraint int_ne(a, b); constraint int_ne(a, c); constraint int_ne(b, c);
                solve satisfy;
                """;
        assertThat(solve(pigeons).out()).isEqualTo("=====UNSATISFIABLE=====\n");
        assertThat(solve(pigeons, "--node-limit", 1).out()).isEqualTo("=====UNKNOWN=====\n");
        Invocation unbounded = solve("var int: x :: output_var; constraint int_le(x, 5); solve minimize x;");
        assertThat(unbounded.out())
                .contains("----------", "% The search was exhausted only within the assumed range of x.")
                .doesNotContain("=====");
        assertThat(unbounded.err()).contains("is assumed");
    }

    @Test
    void statisticsFollowTheStatusInOneBlock() throws IOException {
        List<String> lines = solve(CLIMB_BY_SUM, "-s").out().lines().skip(3).toList();
        assertThat(lines)
                .contains("%%%mzn-stat: solutions=3", "%%%mzn-stat: objective=6")
                .endsWith("%%%mzn-stat-end");
        assertThat(lines.subList(0, lines.size() - 1)).allMatch(line -> line.matches("%%%mzn-stat: \\w+=[\\d.]+"));
    }

    @Test
    void theTraceCanBeAskedAboutAfterwards() throws IOException {
        Path trace = folder.resolve("run.jsonl");
        solve(CLIMB_BY_SUM, "--trace", trace);
        assertThat(Invocation.json("summary", trace).get("objective").getAsInt())
                .isEqualTo(6);
        assertThat(Invocation.run("explain", trace).out()).contains("x = 1");
    }

    @Test
    void aRefusalNamesTheFileOnlyIfItIsTheUsers() throws IOException {
        String model = "var 1..3: a;\nconstraint magic(a);\nsolve satisfy;";
        assertThat(solve(model).err()).contains("m.fzn, line 2: magic");
        Invocation compiled = solve(model, "--compiled");
        assertThat(compiled.status()).isEqualTo(2);
        assertThat(compiled.err()).contains("magic", "lookahead solve").doesNotContain("m.fzn");
    }

    private Invocation solve(String model, Object... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("m.fzn"), model);
        return Invocation.run(
                Stream.concat(Stream.of("flatzinc", file), Stream.of(flags)).toArray());
    }
}
