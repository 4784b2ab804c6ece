package dev.lookahead.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** Which constraints lie between a variable and the objective. One search from the objective serves all variables. */
public final class ShortestPaths {
    private final ConstraintGraph graph;
    private final Graph<Integer, DefaultEdge> bipartite = new Pseudograph<>(DefaultEdge.class);
    private final Distances fromObjective;

    ShortestPaths(ConstraintGraph graph) {
        this.graph = graph;
        int variables = graph.variables().size();
        for (int vertex = 0; vertex < variables + graph.constraints().size(); vertex++) {
            bipartite.addVertex(vertex);
        }
        for (int c = 0; c < graph.constraints().size(); c++) {
            for (Integer variable : graph.constraint(c).scope()) {
                bipartite.addEdge(variable, variables + c, new DefaultEdge());
            }
        }
        fromObjective = from(graph.objective());
    }

    public Distances fromObjective() {
        return fromObjective;
    }

    /** A breadth-first search from a variable. From {@link ConstraintGraph#NONE}, nothing is reachable. */
    private Distances from(int variable) {
        int[] edges = new int[bipartite.vertexSet().size()];
        Arrays.fill(edges, Distances.UNREACHABLE);
        if (variable != ConstraintGraph.NONE) {
            var search = new BreadthFirstIterator<>(bipartite, graph.vertexOf(variable));
            while (search.hasNext()) {
                Integer vertex = search.next();
                edges[vertex] = search.getDepth(vertex);
            }
        }
        return new Distances(graph, edges);
    }

    public synchronized Detours detoursFrom(int variable) {
        return new Detours(
                from(variable),
                fromObjective,
                fromObjective.toVariable(variable),
                graph.constraints().size());
    }

    public boolean reachesObjective(int variable) {
        return fromObjective.toVariable(variable) != Distances.UNREACHABLE;
    }

    /** The constraints on all shortest paths from the variable to the objective, in rising order. */
    public IntList constraintsBetween(int variable) {
        BitSet found = new BitSet();
        BitSet seen = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>();
        if (reachesObjective(variable)) {
            pending.add(variable);
        }
        while (!pending.isEmpty()) {
            int from = pending.remove();
            int distance = fromObjective.toVariable(from);
            for (int constraint : graph.constraintsOn(from)) {
                if (fromObjective.toConstraint(constraint) != distance - 1 || found.get(constraint)) {
                    continue;
                }
                found.set(constraint);
                for (int next : graph.constraint(constraint).scope()) {
                    if (fromObjective.toVariable(next) == distance - 2 && !seen.get(next)) {
                        seen.set(next);
                        pending.add(next);
                    }
                }
            }
        }
        return IntList.from(found.stream());
    }
}
