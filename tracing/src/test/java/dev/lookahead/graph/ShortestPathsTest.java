package dev.lookahead.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.FloydWarshallShortestPaths;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

class ShortestPathsTest {
    @Property(seed = "6", tries = 300)
    void activeSetsAgreeWithJGraphTsOwnDistances(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 2 + random.nextInt(12);
        List<GraphVariable> variables = IntStream.range(0, size)
                .mapToObj(v -> new GraphVariable("x" + v, GraphVariable.Role.DECISION, v, false))
                .toList();
        List<GraphConstraint> constraints = IntStream.range(0, random.nextInt(14))
                .mapToObj(c -> new GraphConstraint(
                        "c" + c,
                        "",
                        "",
                        "",
                        IntList.from(random.ints(1 + random.nextInt(3), 0, size)
                                .distinct()
                                .sorted())))
                .toList();
        ConstraintGraph graph = new ConstraintGraph(variables, constraints, 0, List.of());

        Graph<String, DefaultEdge> reference = new SimpleGraph<>(DefaultEdge.class);
        variables.forEach(variable -> reference.addVertex(variable.name()));
        constraints.forEach(c -> c.scope().forEach(v -> Graphs.addEdgeWithVertices(reference, c.name(), "x" + v)));
        var distances = new FloydWarshallShortestPaths<>(reference);

        for (int v = 0; v < size; v++) {
            String x = "x" + v;
            double shortest = distances.getPathWeight(x, "x0");
            List<String> expected = constraints.stream()
                    .map(GraphConstraint::name)
                    .filter(c -> Double.isFinite(shortest)
                            && distances.getPathWeight(x, c) + distances.getPathWeight(c, "x0") == shortest)
                    .toList();
            for (int c = 0; c < constraints.size() && reference.containsVertex("c" + c); c++) {
                double through = distances.getPathWeight(x, "c" + c) + distances.getPathWeight("c" + c, "x0");
                assertThat(graph.paths().detoursFrom(v).of(c))
                        .isEqualTo(
                                Double.isFinite(through)
                                        ? OptionalInt.of((int) (through - shortest) / 2)
                                        : OptionalInt.empty());
            }
            assertThat(graph.paths().reachesObjective(v)).isEqualTo(Double.isFinite(shortest));
            assertThat(graph.constraintNames(graph.paths().constraintsBetween(v)))
                    .isEqualTo(expected);
        }
    }
}
