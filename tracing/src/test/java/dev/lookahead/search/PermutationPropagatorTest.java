package dev.lookahead.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.nary.circuit.CircuitConf;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** The shortcut must leave the domains that Choco's own circuit leaves. */
class PermutationPropagatorTest {
    @Test
    void everyFixpointOfARandomDiveIsChocos() {
        for (int seed = 0; seed < 200; seed++) {
            assertThat(dive(new RepeatableModel("ours"), seed))
                    .as("seed %d", seed)
                    .isEqualTo(dive(new Model(), seed));
        }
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
