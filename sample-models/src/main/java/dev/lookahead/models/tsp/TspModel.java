package dev.lookahead.models.tsp;

import static java.util.Objects.requireNonNull;

import dev.lookahead.models.input.ModelLimits;
import dev.lookahead.models.propagators.LongSum;
import dev.lookahead.search.ProblemBuilder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.nary.circuit.CircuitConf;
import org.chocosolver.solver.variables.IntVar;

/** The model of Delecluse and Schaus: a successor and a distance for each city, a circuit, and a sum. */
final class TspModel {
    private TspModel() {}

    static void build(AllowedArcs arcs, ProblemBuilder builder) {
        Model model = builder.model();
        int cities = arcs.count();
        int[][] distances = new int[cities][];
        Arrays.setAll(
                distances,
                i -> IntStream.range(0, cities)
                        .map(j -> arcs.allows(i, j) ? arcs.distance(i, j) : 0)
                        .toArray());
        IntVar[] successors = new IntVar[cities];
        IntVar[] legs = new IntVar[cities];
        IntSummaryStatistics[] lengths = new IntSummaryStatistics[cities];
        Arrays.setAll(lengths, i -> arcs.successors(i).map(j -> distances[i][j]).summaryStatistics());
        long reach = Stream.of(lengths)
                .mapToLong(leg -> Math.max(Math.abs((long) leg.getMin()), Math.abs((long) leg.getMax())))
                .sum();
        Arrays.setAll(successors, i -> model.intVar("S" + i, arcs.successors(i).toArray()));
        // Interval distances and the light circuit make the fastest model, and one that draws no random numbers.
        Arrays.setAll(legs, i -> model.intVar("D" + i, lengths[i].getMin(), lengths[i].getMax(), true));
        IntVar total = model.intVar(
                "TotD",
                Stream.of(legs).mapToInt(IntVar::getLB).sum(),
                (int) Math.min(
                        ProblemBuilder.LARGEST_VALUE,
                        Stream.of(legs).mapToLong(IntVar::getUB).sum()),
                true);
        builder.declare(successors);
        builder.declare(legs);
        builder.declare(total);
        builder.branchOn(successors);

        builder.constraint(
                "circuit",
                "circuit",
                "the successors form a single tour",
                () -> model.circuit(successors, 0, CircuitConf.LIGHT).post());
        for (int city = 0; city < cities; city++) {
            int i = city;
            builder.constraint(
                    "element" + i,
                    "element",
                    "D" + i + " = distance from city " + i + " to S" + i,
                    () -> model.element(legs[i], distances[i], successors[i]).post());
        }
        builder.constraint("sum", "sum", "TotD = D0 + … + D" + (cities - 1), () -> {
            if (reach <= ProblemBuilder.LARGEST_VALUE) {
                model.sum(legs, "=", total).post();
            } else {
                LongSum.post(legs, IntStream.range(0, cities).map(city -> 1).toArray(), total);
            }
        });
        if (arcs.isLimitAssumed()) {
            ModelLimits.assumeRange(builder, total);
        }
        model.setObjective(Model.MINIMIZE, total);

        Map<IntVar, int[]> rows = new HashMap<>();
        IntStream.range(0, cities).forEach(i -> rows.put(successors[i], distances[i]));
        builder.greedy(successor -> nearest(successor, requireNonNull(rows.get(successor))));
    }

    static int nearest(IntVar successor, int[] distances) {
        int best = successor.getLB();
        int last = successor.getUB();
        for (int city = successor.nextValue(best); city <= last; city = successor.nextValue(city)) {
            if (distances[city] < distances[best]) {
                best = city;
            }
        }
        return best;
    }
}
