package dev.lookahead.models.dimacs;

import static java.util.stream.Collectors.joining;

import dev.lookahead.models.input.ModelLimits;
import org.jgrapht.Graph;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;

/** Generates a DIMACS file of a graph that grows by preferential attachment (Barabási and Albert, 1999). */
public final class BarabasiAlbert {
    private BarabasiAlbert() {}

    /** It starts from a clique of {@code edges} nodes, and each further node joins that many earlier ones. */
    public static String dimacs(int nodes, int edges, long seed) {
        if (edges < 1
                || nodes <= edges
                || nodes > DimacsGraph.MOST_NODES
                || (long) nodes * edges > ModelLimits.MOST_VARIABLES) {
            throw new IllegalArgumentException("a graph needs 1 ≤ edges < nodes ≤ " + DimacsGraph.MOST_NODES
                    + ", and at most " + ModelLimits.MOST_VARIABLES + " edges in all");
        }
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(
                SupplierUtil.createIntegerSupplier(1), SupplierUtil.createDefaultEdgeSupplier(), false);
        new BarabasiAlbertGraphGenerator<Integer, DefaultEdge>(edges, edges, nodes, seed).generateGraph(graph);
        return graph.edgeSet().stream()
                .map(edge -> "e " + graph.getEdgeSource(edge) + " " + graph.getEdgeTarget(edge) + "\n")
                .collect(joining("", "p edge " + nodes + " " + graph.edgeSet().size() + "\n", ""));
    }
}
