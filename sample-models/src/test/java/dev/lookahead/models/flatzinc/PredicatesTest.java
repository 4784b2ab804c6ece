package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.io.InputException;
import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.testing.Effort;
import dev.lookahead.trace.ModelSource;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class PredicatesTest {
    private static final int ROUNDS = Effort.rounds(4);

    @TestFactory
    Stream<DynamicTest> everyPredicateHasTheSolutionsThatBruteForceFinds() {
        return new Predicates()
                .all().stream().map(predicate -> DynamicTest.dynamicTest(predicate.kind(), () -> check(predicate)));
    }

    /** An unsatisfiable core is found by taking constraints out, so none may narrow a domain or leave a tie behind. */
    @Test
    void aConstraintThatIsTakenOutLeavesEveryAssignment() {
        for (Predicate predicate : new Predicates().all()) {
            Random random = new Random(predicate.kind().hashCode());
            for (int round = 0; round < (predicate.relation() ? 1 : 3); round++) {
                String text = new RandomConstraint(random).write(predicate).get(0);
                try {
                    Flat flat = Flat.of(text);
                    flat.problem().declarations().constraints().stream()
                            .filter(each -> !each.kind().equals("domain"))
                            .forEach(each ->
                                    flat.problem().model().unpost(each.parts().toArray(Constraint[]::new)));
                    Solver solver = flat.problem().model().getSolver();
                    flat.problem().model().getSettings().setModelChecker(any -> true);
                    solver.setSearch(Search.inputOrderLBSearch(Stream.concat(
                                    flat.variables().stream(),
                                    Stream.of(flat.problem().model().intVar(0)))
                            .toArray(IntVar[]::new)));
                    assertThat(Stream.generate(solver::solve)
                                    .takeWhile(found -> found)
                                    .count())
                            .as(text)
                            .isEqualTo(IntStream.range(0, flat.variables().size())
                                    .mapToLong(v -> flat.flat().domain(v).size())
                                    .reduce(1, (a, b) -> a * b));
                } catch (InputException refused) {
                    assertThat(refused).hasMessageMatching(".* (needs|can reach) .*");
                }
            }
        }
    }

    private static void check(Predicate predicate) {
        Random random = new Random(predicate.kind().hashCode());
        int rounds = predicate.relation() ? ROUNDS : 4 * ROUNDS;
        int checked = 0;
        for (int attempt = 0; checked < rounds && attempt < 20 * rounds; attempt++) {
            List<String> texts = new RandomConstraint(random).write(predicate);
            String text = texts.get(attempt % 3 == 0 ? 1 : 0);
            try {
                // Traces of the earlier revisions still need their way of posting.
                Flat flat = Flat.of(text.getBytes(UTF_8), attempt % 4 == 3 ? 2 : ModelSource.LATEST_REVISION);
                assertThat(flat.problem().model().getHook(Model.MINISAT_HOOK_NAME))
                        .isNull();
                FlatModel narrow = Flat.of(texts.get(0)).flat();
                ValueSelection value = random.nextBoolean() ? ValueSelection.MIN : ValueSelection.MAX;
                assertThat(flat.solve(RunSettings.DEFAULT.withAll(true).withValue(value))
                                .solutions())
                        .isEqualTo(count(narrow, new int[narrow.variables().size()], 0));
                checked++;
            } catch (InputException refused) {
                assertThat(refused).hasMessageMatching(".* (needs|can reach) .*");
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(checked)
                .as("%s instances that were not refused", predicate.kind())
                .isEqualTo(rounds);
    }

    private static long count(FlatModel flat, int[] values, int next) {
        if (next == values.length) {
            Item item = flat.constraints().get(0);
            return Semantics.holds(item.predicate(), new ArgumentValues(item.arguments(), v -> values[v])) ? 1 : 0;
        }
        long count = 0;
        for (int value : flat.domain(next).values().toArray()) {
            values[next] = value;
            count += count(flat, values, next + 1);
        }
        return count;
    }
}
