package dev.lookahead.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.RestrictedFixpointEngine;
import dev.lookahead.testing.Effort;
import dev.lookahead.trace.ModelSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.nary.circuit.CircuitConf;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** Our propagators must leave the domains that Choco's own leave. */
class RepeatableModelTest {
    private static Model ours() {
        return new RepeatableModel("ours", ModelSource.LATEST_REVISION);
    }

    @Test
    void everyFixpointOfACircuitIsChocos() {
        for (int seed = 0; seed < 200; seed++) {
            assertThat(dive(ours(), seed)).as("seed %d", seed).isEqualTo(dive(new Model(), seed));
        }
    }

    @Test
    void everyFixpointOfAllDifferentIsChocos() {
        requireSameFixpoints((model, random) -> {
            int count = 2 + random.nextInt(9);
            // Values far apart need several words of bits.
            int step = random.nextBoolean() ? 1 : 37;
            int values = count + random.nextInt(3);
            IntVar[] x = Stream.generate(() -> model.intVar(random.ints(2 + random.nextInt(2 * count), 0, values)
                            .map(value -> value * step - 5)
                            .distinct()
                            .sorted()
                            .toArray()))
                    .limit(count)
                    .toArray(IntVar[]::new);
            model.allDifferent(x, "AC").post();
            return x;
        });
    }

    @Test
    void everyFixpointOfElementIsChocos() {
        requireSameFixpoints((model, random) -> {
            int[] table = random.ints(1 + random.nextInt(12), -6, 9).toArray();
            IntVar result = model.intVar("result", -random.nextInt(1, 9), random.nextInt(11), random.nextBoolean());
            IntVar index = model.intVar("index", -2, 11, false);
            model.element(result, table, index, random.nextInt(-1, 2)).post();
            return new IntVar[] {result, index};
        });
    }

    private static void requireSameFixpoints(BiFunction<Model, Random, IntVar[]> posting) {
        for (int seed = 0; seed < Effort.rounds(1000); seed++) {
            assertThat(wander(ours(), posting, seed)).as("seed %d", seed).isEqualTo(wander(new Model(), posting, seed));
        }
    }

    /** Removes random values, and backtracks at a failure and now and then. */
    private static List<String> wander(Model model, BiFunction<Model, Random, IntVar[]> posting, int seed) {
        Random random = new Random(seed);
        IntVar[] x = posting.apply(model, random);
        // Ours skips changes that it takes to be harmless.
        model.getSolver()
                .setEngine(new RestrictedFixpointEngine(new ModelGraph(
                        model,
                        new ProblemBuilder(model, ModelSource.none("")).build().declarations())));
        List<String> fixpoints = new ArrayList<>();
        for (int step = 0, depth = 0; step < 25; step++) {
            boolean failed = false;
            model.getEnvironment().worldPush();
            try {
                if (step > 0) {
                    IntVar chosen = x[random.nextInt(x.length)];
                    int[] values = chosen.stream().toArray();
                    chosen.removeValue(values[random.nextInt(values.length)], Cause.Null);
                }
                model.getSolver().propagate();
            } catch (ContradictionException e) {
                model.getSolver().getEngine().flush();
                failed = true;
            }
            fixpoints.add(failed ? "fails" : Arrays.toString(x));
            if (failed && step == 0) {
                break;
            }
            depth++;
            for (int back = failed || random.nextInt(5) == 0 ? 1 + random.nextInt(2) : 0;
                    back > 0 && depth > 1;
                    back--) {
                model.getEnvironment().worldPop();
                depth--;
            }
        }
        return fixpoints;
    }

    /** Each step fixes a successor, or leaves a few values to only a few cities, which can make a Hall set among full domains. */
    private static List<String> dive(Model model, int seed) {
        Random random = new Random(seed);
        int cities = 20 + random.nextInt(30);
        int offset = random.nextInt(2);
        IntVar[] next = model.intVarArray("S", cities, offset, offset + cities - 1, false);
        model.circuit(next, offset, CircuitConf.LIGHT).post();
        Stream.Builder<String> fixpoints = Stream.builder();
        try {
            model.getSolver().propagate();
            for (int step = 0; step < 12; step++) {
                IntVar chosen = next[random.nextInt(cities)];
                if (random.nextBoolean()) {
                    int[] values = chosen.stream().toArray();
                    chosen.instantiateTo(values[random.nextInt(values.length)], Cause.Null);
                } else {
                    int[] rare = random.ints(1 + random.nextInt(2), offset, offset + cities)
                            .toArray();
                    int first = random.nextInt(cities);
                    int keepers = 1 + random.nextInt(3);
                    for (int city : IntStream.range(keepers, cities)
                            .map(i -> (first + i) % cities)
                            .toArray()) {
                        for (int value : rare) {
                            next[city].removeValue(value, Cause.Null);
                        }
                    }
                }
                model.getSolver().propagate();
                fixpoints.add(Arrays.deepToString(
                        Stream.of(next).map(each -> each.stream().toArray()).toArray()));
            }
        } catch (ContradictionException e) {
            fixpoints.add("fails");
        }
        return fixpoints.build().toList();
    }
}
