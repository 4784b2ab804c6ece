package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.io.InputException;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.testing.Effort;
import dev.lookahead.trace.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlatZincFormatTest {
    private static final String GRID = """
            % Three cells of a grid, and a fixed one.
            predicate fzn_all_different_int(array [int] of var int: x);
            array [1..2] of int: k = [2,-1];
            var 1..4: X_INTRODUCED_0_;
            var 1..4: X_INTRODUCED_1_;
            var {1,2,4}: X_INTRODUCED_2_;
            var bool: X_INTRODUCED_3_ :: var_is_introduced;
            var 2..9: same :: output_var = X_INTRODUCED_0_;
            var -9..9: gain :: output_var;
            array [1..4] of var int: x :: output_array([0..1,5..6]) = [X_INTRODUCED_0_,X_INTRODUCED_1_,3,X_INTRODUCED_2_];
            constraint fzn_all_different_int(x) :: mzn_constraint_name("apart");
            constraint int_lin_le_reif(k,[X_INTRODUCED_0_,X_INTRODUCED_1_],3,X_INTRODUCED_3_) :: mzn_constraint_name("apart");
            constraint int_lin_eq(k,[x[2],X_INTRODUCED_2_],gain);
            constraint bool_clause([X_INTRODUCED_3_],[]);
            solve :: seq_search([int_search([X_INTRODUCED_1_,3],input_order,indomain_min,complete)]) maximize gain;
            """;

    private final FlatZincFormat format = new FlatZincFormat();

    @Test
    void constantsAndAliasesAppearUnderTheModellersNames() {
        assertThat(Flat.of(GRID).solutions(RunSettings.DEFAULT))
                .last()
                .isEqualTo(
                        Map.of("same", "2", "x[0,5]", "2", "x[0,6]", "4", "x[1,5]", "3", "x[1,6]", "1", "gain", "7"));
    }

    @Test
    void eachItemIsOneNamedConstraint() {
        assertThat(Flat.of(GRID).problem().declarations().constraints())
                .map(c -> c.id() + " | " + c.kind() + " | " + c.text())
                .containsExactly(
                        "apart | all_different_int | all_different_int(x)",
                        "apart#2 | int_lin_le_reif | v#3 <-> 2*same - x[0,6] <= 3",
                        "c_2 | int_lin_eq | 2*x[0,6] - x[1,6] = gain",
                        "c_3 | bool_clause | v#3");
    }

    @Test
    void theSearchAnnotationGivesTheDecisions() {
        assertThat(Flat.of(GRID).problem().declarations().decisions())
                .map(IntVar::getName)
                .containsExactly("x[0,6]");
    }

    @Test
    void solutionsAreCountedByTheirOutputs() {
        String text = """
                var 1..3: hidden; var 1..3: a :: output_var; var bool: b :: output_var;
                constraint int_le(hidden,a);
                solve :: int_search([hidden,a],input_order,indomain_min,complete) satisfy;
                """;
        assertThat(Flat.of(text).allSolutions()).hasSize(6).doesNotHaveDuplicates();
    }

    @Test
    void aValueOutsideItsTypeLeavesNoSolution() {
        for (String items : List.of("var 1..3: a = 4;", "var 3..1: a;", "var 1..2: a; var 3..4: b = a;")) {
            assertThat(Flat.of(items + "solve satisfy;").allSolutions()).isEmpty();
        }
    }

    @Test
    void aFixedObjectiveIsOptimalAtOnce() {
        RunResult result = Flat.of("var 1..3: a; solve minimize 7;").solve(RunSettings.DEFAULT);
        assertThat(result.objective()).hasValue(7);
        assertThat(result.status()).isEqualTo(RunResult.Status.OPTIMAL);
    }

    @Test
    void divisionRoundsTowardsZero() {
        String text = """
                var -9..9: q :: output_var; var -9..9: r :: output_var; var -9..9: p :: output_var;
                constraint int_div(-7,2,q); constraint int_mod(-7,2,r); constraint int_pow(-2,3,p);
                solve satisfy;
                """;
        assertThat(Flat.of(text).allSolutions()).containsExactly(Map.of("q", "-3", "r", "-1", "p", "-8"));
    }

    @Test
    void largeProductsAndSumsAreExact() {
        String text = """
                var {1,150000000,300000000}: d :: output_var; var {0,-450000000}: y; var -300000000..150000000: z;
                var bool: b :: output_var;
                constraint int_div(450000000,d,3);
                constraint int_lin_gt_reif([-300000000,-150000000],[-150000000,y],z,b);
                solve satisfy;
                """;
        assertThat(Flat.of(text).allSolutions()).containsExactly(Map.of("d", "150000000", "b", "1"));
    }

    /** The sum is 2,000,000,000·(x - y) + z, which is -1, 0 or 1 where x = y. */
    @ParameterizedTest
    @CsvSource({"eq,0,0", "le,-1,0", "lt,-1,-1", "ge,0,1", "gt,1,1", "ne,-1,1"})
    void aSumBeyondAnIntIsComparedExactly(String comparison, int sign, int otherSign) {
        String variables = "var 0..2: x :: output_var; var 0..2: y :: output_var; var -1..1: z :: output_var;"
                + " var bool: b :: output_var; constraint int_lin_" + comparison;
        String sum = "([1000000000,1000000000,-1000000000,-1000000000,1,0],[x,x,y,y,z,z],0";
        for (String mode : List.of("", "_reif", "_imp")) {
            List<Map<String, String>> expected = new ArrayList<>();
            for (int k = 0; k < 54; k++) {
                int x = k % 3;
                int y = k / 3 % 3;
                int z = k / 9 % 3 - 1;
                int b = k / 27;
                int actual = Long.signum(2_000_000_000L * (x - y) + z);
                boolean holds = actual == sign || actual == otherSign;
                if (mode.isEmpty() ? holds : mode.equals("_reif") ? holds == (b == 1) : holds || b == 0) {
                    expected.add(Map.of("x", "" + x, "y", "" + y, "z", "" + z, "b", "" + b));
                }
            }
            String text = variables + mode + sum + (mode.isEmpty() ? "" : ",b") + "); solve satisfy;";
            assertThat(Flat.of(text).allSolutions()).as(text).containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void aPowerOfAWideVariableIsNotTabulated() {
        String text = "var int: x :: output_var; constraint int_pow_fixed(x,3,-1728); solve satisfy;";
        assertThat(Flat.of(text).allSolutions()).containsExactly(Map.of("x", "-12"));
    }

    @Test
    void aHiddenSetCanBeAskedForItsMembers() {
        String text = """
                var set of {1,2,4}: s; var 0..5: x :: output_var;
                constraint set_in(x,s); constraint set_in_reif(2,s,false);
                solve satisfy;
                """;
        assertThat(Flat.of(text).allSolutions()).containsExactlyInAnyOrder(Map.of("x", "1"), Map.of("x", "4"));
    }

    @Test
    void theRangeAssumedForAnUnboundedVariableIsStated() {
        Flat flat = Flat.of("var int: x :: output_var; constraint int_le(50000000,x); solve minimize x;");
        assertThat(flat.solve(RunSettings.DEFAULT).objective()).hasValue(50_000_000);
        assertThat(flat.problem().declarations().constraints())
                .map(c -> c.kind() + " " + c.text())
                .contains("assumed_range x in 50000000..1000000000");
    }

    @Test
    void aRefusalGivesTheLineAndTheCause() {
        Map.ofEntries(
                        Map.entry("var set of int: s;", "s can have more than 100000 different members"),
                        Map.entry("var 2000000000..3000000000: huge;", "huge is beyond"),
                        Map.entry("var 0.0..1.5: f;", "f is a float variable"),
                        Map.entry("constraint magic(a);", "magic is not a predicate"),
                        Map.entry("constraint int_le(a);", "int_le takes 2 arguments, not 1"),
                        Map.entry("constraint bool_eq(a,true);", "bool_eq needs a Boolean, as argument 1"),
                        Map.entry("constraint int_lin_le([1,2],[a],3);", "int_lin_le needs arrays of the same length"),
                        Map.entry("constraint int_le(a,b);", "b is not declared"),
                        Map.entry("constraint int_le(a,3000000000000000000);", "'3000000000000000000' is beyond"),
                        Map.entry("constraint int_div(1000000001,a,a);", "int_div needs integers within"),
                        Map.entry("constraint int_le(a,2)", "expected ';' but found 'solve'"),
                        Map.entry("var 1..2: a;", "a is declared twice"),
                        Map.entry("constraint int_le(a," + "[".repeat(100_000), "brackets are nested"))
                .forEach((item, cause) -> assertThatThrownBy(
                                () -> Flat.of("var 1..3: a;\r\n" + item + "\nsolve satisfy;"))
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith("m.fzn, line 2: " + cause));
    }

    @Test
    void aWrongSolutionIsCaughtThroughAnAuxiliaryVariable() {
        Map<String, String> values =
                Map.of("same", "4", "x[0,5]", "4", "x[0,6]", "2", "x[1,5]", "3", "x[1,6]", "1", "gain", "3");
        assertThat(format.violation(text(GRID), values, OptionalInt.of(3))).hasValue("line 14: v#3");
    }

    @Test
    void encodingsAndLineEndsChangeNothing() {
        for (byte[] content : List.of(GRID.replace("\n", "\r").getBytes(UTF_16), ("\uFEFF" + GRID).getBytes(UTF_8))) {
            assertThat(Flat.of(content).solve(RunSettings.DEFAULT).objective()).hasValue(7);
        }
    }

    @Test
    void flatZincIsToldFromMiniZincAndFromOtherFormats() {
        for (String flat : List.of(
                GRID, GRID.substring(0, 300), "var -3..-1: sum; constraint int_le(sum,-2); solve minimize sum;")) {
            assertThat(Dialect.of(text(flat))).as(flat).isEqualTo(Dialect.FLATZINC);
        }
        for (String full : List.of(
                "/* queens */ include \"globals.mzn\";",
                "int: n; solve satisfy;",
                "int: n = 3; var 1..n: x; solve satisfy;",
                "var 1..3: x; constraint x = 2; solve satisfy;",
                "var 1..3: x; var 1..3: y; solve maximize x -1;",
                "array[1..3] of var 1..3: x; solve :: int_search(x,a,b) maximize sum(x);",
                "var 1..3: x; solve satisfy; output [show(x)];")) {
            assertThat(Dialect.of(text(full))).as(full).isEqualTo(Dialect.MINIZINC);
        }
        for (String other :
                List.of("<instance/>", "NAME: a\nTYPE: TSP", "p edge 2 1", "12\n0 1", "test instance\n2 2")) {
            assertThat(Dialect.of(text(other))).as(other).isEqualTo(Dialect.NEITHER);
        }
    }

    @Test
    void aDamagedFileGivesAModelOrAMessage() {
        Random random = new Random(1);
        List<Predicate> predicates = new Predicates().all();
        Pattern token = Pattern.compile("\\w+|::|\\.\\.|\\S");
        List<String> odd =
                List.of("", "-1", "0", "1000000000", "-1000000000", "1.5", "\"", "/*", "[]", "{}", "int", "\0");
        int models = 0;
        int rounds = Effort.rounds(1000);
        for (int round = 0; round < rounds; round++) {
            Predicate predicate = predicates.get(random.nextInt(predicates.size()));
            String text = round % 2 == 0
                    ? GRID
                    : new RandomConstraint(random).write(predicate).get(0);
            List<MatchResult> tokens = token.matcher(text).results().toList();
            MatchResult victim = tokens.get(random.nextInt(tokens.size()));
            String other = random.nextBoolean()
                    ? odd.get(random.nextInt(odd.size()))
                    : tokens.get(random.nextInt(tokens.size())).group();
            String damaged =
                    text.substring(0, victim.start()) + other + (round % 21 == 0 ? "" : text.substring(victim.end()));
            try {
                format.recognises(text(damaged));
                Flat.of(damaged).solve(RunSettings.DEFAULT.withLimits(Limits.ofNodes(20)));
                models++;
            } catch (InputException refused) {
                assertThat(refused).hasMessageStartingWith("m.fzn");
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(damaged, e);
            }
        }
        assertThat(models).isBetween(rounds / 20, rounds / 2);
    }

    private static ModelText text(String text) {
        return new ModelText("m.fzn", text);
    }
}
