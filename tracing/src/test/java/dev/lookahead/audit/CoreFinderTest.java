package dev.lookahead.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.RandomModel;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.inspection.Core;
import dev.lookahead.trace.inspection.Progress;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

class CoreFinderTest {
    private static Core core(Supplier<Problem> problems, Progress progress) {
        ConstraintGraph graph =
                new TracedSearch(problems.get(), RunSettings.DEFAULT).header().graph();
        return new CoreFinder(problems, 0, progress).find(graph);
    }

    @Test
    void aCoreIsUnsatisfiableAndMinimalByBruteForce() {
        int cores = 0;
        for (long seed = 0; seed < 400; seed++) {
            RandomModel model = new RandomModel(seed);
            Core core = core(model::problem, new Progress());
            assertThat(core.verdict())
                    .as("%s", model)
                    .isEqualTo(model.solutions().isEmpty() ? Core.Verdict.UNSATISFIABLE : Core.Verdict.SATISFIABLE);
            if (core.verdict() == Core.Verdict.UNSATISFIABLE) {
                cores++;
                assertThat(core.minimal()).isTrue();
                assertThat(model.solutions(core.constraints())).as("%s", model).isEmpty();
                assertThat(core.constraints())
                        .as("%s", model)
                        .noneMatch(member -> model.solutions(core.constraints().without(IntList.of(member)))
                                .isEmpty());
            }
        }
        assertThat(cores).isGreaterThan(30);
    }

    /** A chain of 300 that has solutions, and a cycle of three that has none. */
    private static Problem cycleBesideAChain() {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("cycle"));
        Model model = builder.model();
        IntVar[] x = model.intVarArray("x", 301, 0, 3);
        IntVar[] y = model.intVarArray("y", 3, 0, 1);
        builder.declare(x);
        builder.declare(y);
        IntStream.range(0, 300)
                .forEach(i -> builder.constraint(
                        "chain" + i,
                        "ne",
                        "",
                        () -> model.arithm(x[i], "!=", x[i + 1]).post()));
        IntStream.range(0, 3)
                .forEach(i -> builder.constraint(
                        "cycle" + i,
                        "ne",
                        "",
                        () -> model.arithm(y[i], "!=", y[(i + 1) % 3]).post()));
        return builder.build();
    }

    @Test
    void constraintsThatTookNoPartInTheProofCostNoSearch() {
        Core core = core(CoreFinderTest::cycleBesideAChain, new Progress());
        assertThat(core.constraints()).containsExactly(300, 301, 302);
        assertThat(core.searches()).isLessThan(10);
    }

    @Test
    void cancellingGivesTheSetSoFarAndSaysThatItMayNotBeMinimal() {
        Progress progress = new Progress();
        AtomicInteger built = new AtomicInteger();
        Core core = core(
                () -> {
                    if (built.incrementAndGet() == 3) {
                        progress.cancel();
                    }
                    return cycleBesideAChain();
                },
                progress);
        assertThat(core.verdict()).isEqualTo(Core.Verdict.UNSATISFIABLE);
        assertThat(core.constraints()).contains(300, 301, 302);
        assertThat(core.minimal()).isFalse();
    }
}
