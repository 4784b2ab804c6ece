package dev.lookahead.models.dimacs;

import dev.lookahead.models.input.ModelLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.jgrapht.Graph;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;

/** Generates a DIMACS file of a graph that grows by preferential attachment (Barabási and Albert, 1999). */
public final class BarabasiAlbert {
    private static final int HUB = 1;

    /** The graph that growth starts from, where each later node brings M edges. */
    public enum Start {
        /** M nodes, all joined. The next node joins them all, so the chromatic number is always M + 1. */
        CLIQUE,
        /** A hub with M leaves, as in NetworkX's {@code barabasi_albert_graph}. The chromatic number is at most M + 1. */
        STAR
    }

    private BarabasiAlbert() {}

    /** The graph grows from a clique, as the samples' graphs do. */
    public static String dimacs(int nodes, int edges, long seed) {
        return dimacs(Start.CLIQUE, nodes, edges, seed);
    }

    /** Each node after those of the start joins {@code edges} earlier ones. */
    public static String dimacs(Start start, int nodes, int edges, long seed) {
        if (edges < 1
                || nodes <= edges
                || nodes > DimacsGraph.MOST_NODES
                || (long) nodes * edges > ModelLimits.MOST_VARIABLES) {
            throw new IllegalArgumentException("a graph needs 1 ≤ edges < nodes ≤ " + DimacsGraph.MOST_NODES
                    + ", and at most " + ModelLimits.MOST_VARIABLES + " edges in all");
        }
        List<String> lines =
                switch (start) {
                    case CLIQUE -> fromClique(nodes, edges, seed);
                    case STAR -> fromStar(nodes, edges, seed);
                };
        return "p edge " + nodes + " " + lines.size() + "\n" + String.join("", lines);
    }

    private static List<String> fromClique(int nodes, int edges, long seed) {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(
                SupplierUtil.createIntegerSupplier(1), SupplierUtil.createDefaultEdgeSupplier(), false);
        new BarabasiAlbertGraphGenerator<Integer, DefaultEdge>(edges, edges, nodes, seed).generateGraph(graph);
        return graph.edgeSet().stream()
                .map(edge -> line(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)))
                .toList();
    }

    private static List<String> fromStar(int nodes, int edges, long seed) {
        // Random's first numbers are alike for seeds that are alike.
        Random random = new Random(new SplittableRandom(seed).nextLong());
        List<String> lines = new ArrayList<>();
        // A node is listed once for each of its edges, so a uniform draw is in proportion to degree.
        List<Integer> repeatedNodes = new ArrayList<>();
        for (int node = 2; node <= nodes; node++) {
            Set<Integer> targets = new TreeSet<>();
            if (node <= edges + 1) {
                targets.add(HUB);
            } else {
                while (targets.size() < edges) {
                    targets.add(repeatedNodes.get(random.nextInt(repeatedNodes.size())));
                }
            }
            for (int target : targets) {
                lines.add(line(node, target));
                repeatedNodes.add(node);
                repeatedNodes.add(target);
            }
        }
        return lines;
    }

    private static String line(int from, int to) {
        return "e " + from + " " + to + "\n";
    }
}
