package dev.lookahead.models.flatzinc;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.io.InputException;
import dev.lookahead.models.bounds.BoundStore;
import dev.lookahead.models.flatzinc.FlatModel.Variable;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.testing.Effort;
import dev.lookahead.trace.ModelSource;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BoundRulesTest {
    private static final int ROUNDS = Effort.rounds(15);

    /** One variable at a time loses its domain, so each rule has to work with infinite bounds too. */
    @Test
    void noPredicateCutsOffASolutionThatBruteForceFinds() {
        int narrowed = 0;
        for (Predicate predicate : new Predicates().all()) {
            Random random = new Random(predicate.kind().hashCode());
            for (int round = 0; round < ROUNDS; round++) {
                String text = new RandomConstraint(random).write(predicate).get(0);
                try {
                    narrowed += check(stated(text), random, text);
                } catch (InputException refused) {
                    assertThat(refused).hasMessageMatching(".* needs .*");
                }
            }
        }
        assertThat(narrowed).as("variables that got a finite range back").isGreaterThan(ROUNDS * 10);
    }

    @Test
    void systemsOfConstraintsKeepAllTheirSolutions() {
        Random random = new Random(1);
        List<String> forms = List.of(
                "int_lin_eq([N,N,N],[X,X,X],N)",
                "int_lin_le([N,N],[X,X],N)",
                "int_lin_le_reif([N,N],[X,X],N,B)",
                "int_eq_reif(X,N,B)",
                "int_eq_imp(X,X,B)",
                "bool_clause([B,B],[])",
                "bool_clause([B],[B])",
                "int_times(X,X,X)",
                "int_div(X,X,X)",
                "int_mod(X,X,X)",
                "int_pow(X,X,X)",
                "int_abs(X,X)",
                "int_max(X,X,X)",
                "bool_not(B,B)");
        int narrowed = 0;
        for (int round = 0; round < 40 * ROUNDS; round++) {
            String constraints = Pattern.compile("[NXB]")
                    .matcher(random.ints(random.nextInt(2, 6), 0, forms.size())
                            .mapToObj(k -> "constraint " + forms.get(k) + ";\n")
                            .collect(joining()))
                    .replaceAll(hole -> switch (hole.group()) {
                        case "N" -> "" + random.nextInt(-3, 4);
                        case "X" -> "x" + random.nextInt(3);
                        default -> "b" + random.nextInt(2);
                    });
            String text = "var -4..4: x0; var -4..4: x1; var -4..4: x2; var bool: b0; var bool: b1;\n" + constraints
                    + "solve satisfy;";
            narrowed += check(stated(text), random, text);
        }
        assertThat(narrowed).isGreaterThan(ROUNDS * 4);
    }

    private static FlatModel stated(String text) {
        return IntegerEncoding.of(Parser.parse(new ModelText("m.fzn", text)), ModelSource.LATEST_REVISION);
    }

    private static int check(FlatModel flat, Random random, String text) {
        FlatModel opened = flat.withVariables(flat.variables().stream()
                .map(each -> each.bool() || random.nextInt(3) > 0
                        ? each
                        : new Variable(each.identifier(), 1, false, IntSet.ALL, each.domainOrigin()))
                .toList());
        BoundStore bounds = BoundRules.infer(opened);
        int[] values = new int[flat.variables().size()];
        eachSolution(flat, values, 0, () -> {
            assertThat(bounds.hasFailed()).as(text).isFalse();
            for (int v = 0; v < values.length; v++) {
                if (values[v] < bounds.lo(v) || values[v] > bounds.hi(v)) {
                    throw new AssertionError(text + " loses " + Arrays.toString(values));
                }
            }
        });
        return (int) IntStream.range(0, values.length)
                .filter(v -> !bounds.hasFailed()
                        && opened.domain(v).isOpen()
                        && Double.isFinite(bounds.hi(v) - bounds.lo(v)))
                .count();
    }

    private static void eachSolution(FlatModel flat, int[] values, int next, Runnable action) {
        if (next < values.length) {
            flat.domain(next).values().forEach(value -> {
                values[next] = value;
                eachSolution(flat, values, next + 1, action);
            });
        } else if (flat.constraints().stream()
                .allMatch(item ->
                        Semantics.holds(item.predicate(), new ArgumentValues(item.arguments(), v -> values[v])))) {
            action.run();
        }
    }
}
