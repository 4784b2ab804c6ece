package dev.lookahead.models.tsp;

import static dev.lookahead.search.ProblemBuilder.LARGEST_VALUE;

import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.nary.circuit.CircuitConf;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.variables.FirstFail;
import org.chocosolver.solver.variables.IntVar;

/** Looks briefly for a tour with no huge arc. The model depends on the result, so nothing here depends on chance or time. */
final class FirstTour {
    private static final int STARTS = 20;
    private static final int FAILURES = 5000;

    private FirstTour() {}

    /** The length of the shortest tour that was found. */
    static long length(int[][] distances) {
        long best = IntStream.range(0, Math.min(STARTS, distances.length))
                .mapToLong(start -> byInsertion(distances, start))
                .min()
                .orElseThrow();
        for (int ceiling : new int[] {AllowedArcs.HUGE, 10 * AllowedArcs.HUGE, LARGEST_VALUE}) {
            if (best >= ceiling) {
                best = Math.min(best, searchBelow(distances, ceiling));
            }
        }
        return best;
    }

    /** Inserts each city where it adds least, which soon breaks up a huge arc that an earlier city needed. */
    private static long byInsertion(int[][] distances, int start) {
        int cities = distances.length;
        int[] next = new int[cities];
        next[start] = start;
        long length = 0;
        for (int placed = 1; placed < cities; placed++) {
            int city = (start + placed) % cities;
            int after = start;
            long least = Long.MAX_VALUE;
            for (int rank = 0; rank < placed; rank++) {
                int from = (start + rank) % cities;
                long added = (long) distances[from][city] + distances[city][next[from]] - distances[from][next[from]];
                if (added < least) {
                    least = added;
                    after = from;
                }
            }
            next[city] = next[after];
            next[after] = city;
            length += least;
        }
        return length;
    }

    /** The length of a tour whose arcs are all below the ceiling, or the largest long. */
    private static long searchBelow(int[][] distances, int ceiling) {
        int cities = distances.length;
        Model model = new Model();
        IntVar[] successors = new IntVar[cities];
        boolean restricted = false;
        for (int city = 0; city < cities; city++) {
            int from = city;
            int[] open = IntStream.range(0, cities)
                    .filter(to -> to != from && distances[from][to] < ceiling)
                    .toArray();
            if (open.length == 0) {
                return Long.MAX_VALUE;
            }
            restricted |= open.length < cities - 1;
            successors[city] = model.intVar("S" + city, open);
        }
        if (!restricted) {
            return Long.MAX_VALUE;
        }
        model.circuit(successors, 0, CircuitConf.LIGHT).post();
        List<IntVar> order = List.of(successors);
        Solver solver = model.getSolver();
        solver.setSearch(Search.intVarSearch(
                new FirstFail(model), x -> TspModel.nearest(x, distances[order.indexOf(x)]), successors));
        solver.limitFail(FAILURES);
        return solver.solve()
                ? IntStream.range(0, cities)
                        .mapToLong(city -> distances[city][successors[city].getValue()])
                        .sum()
                : Long.MAX_VALUE;
    }
}
