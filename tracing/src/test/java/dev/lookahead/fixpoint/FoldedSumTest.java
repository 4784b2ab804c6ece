package dev.lookahead.fixpoint;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.Searches;
import dev.lookahead.audit.ReplayInspector;
import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Inspector;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** The reference is Choco's own sum, which the second model runs when it repeats a look-ahead. */
@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
class FoldedSumTest {
    @Property(seed = "1")
    void aFoldedLookAheadEndsAsChocosSumWould(@ForAll long seed) {
        Problem problem = sumOfElements(seed);
        Assume.that(FoldedSum.of(new ModelGraph(problem.model(), problem.declarations())) != null);
        for (ValueSelection value : List.of(ValueSelection.BIVS_RF, ValueSelection.RLA_RF)) {
            Trace trace = Searches.trace(
                    sumOfElements(seed), RunSettings.DEFAULT.withValue(value).withLimits(Limits.ofNodes(60)));
            Inspector inspector = new ReplayInspector(trace, sumOfElements(seed));
            for (int id = 0; id < trace.size(); id++) {
                int node = id;
                trace.choice(node)
                        .ifPresent(choice -> choice.lookAheads()
                                .forEach(recorded -> assertThat(inspector
                                                .repeat(node, recorded, trace.activeConstraints(choice))
                                                .orElseThrow()
                                                .outcome())
                                        .as("%s at node %d", value, node)
                                        .isEqualTo(recorded)));
            }
        }
    }

    @Test
    void aSumWhosePartsAreSeparateConstraintsIsNotFolded() {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("sum"));
        Model model = builder.model();
        IntVar total = model.intVar("total", 0, 1000);
        model.sum(model.intVarArray("x", 56, 0, 3), "=", total).post();
        model.setObjective(false, total);
        Problem problem = builder.build();
        assertThat(model.getNbCstrs()).as("Choco has split the sum").isGreaterThan(1);
        assertThat(FoldedSum.of(new ModelGraph(model, problem.declarations()))).isNull();
    }

    /** Terms with holes, views, Booleans and weights of both signs; some sums are long enough for Choco to split. */
    private static Problem sumOfElements(long seed) {
        Random random = new Random(seed);
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("sum"));
        Model model = builder.model();
        int size = random.nextInt(8) == 0 ? 56 : 4 + random.nextInt(4);
        int heaviest = 1 + 3 * random.nextInt(3);
        IntVar[] x = model.intVarArray("x", size, 0, 3);
        IntVar[] terms = new IntVar[size];
        builder.declare(x);
        for (int i = 0; i < size; i++) {
            int[] table = random.ints(4, -6, 12).toArray();
            IntVar element = model.intVar("e" + i, -6, 12, random.nextBoolean());
            model.element(element, table, x[i]).post();
            terms[i] = switch (random.nextInt(6)) {
                case 0 -> x[i];
                case 1 -> model.offset(element, 3);
                case 2 -> model.arithm(element, ">", 2).reify();
                default -> element;
            };
            model.arithm(x[i], "!=", x[(i + 1) % size]).post();
        }
        IntVar total = model.intVar("total", -5000, 5000, random.nextBoolean());
        int[] weights = random.ints(size, -heaviest, heaviest + 1).toArray();
        builder.constraint(
                "sum",
                "sum",
                "total = Σ",
                () -> model.scalar(terms, weights, "=", total).post());
        model.setObjective(random.nextBoolean(), total);
        return builder.build();
    }
}
