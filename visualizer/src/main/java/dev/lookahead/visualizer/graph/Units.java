package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.IntList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The shapes of a picture of the graph, each standing for some vertices, and the edges between them. */
final class Units {
    static final int NONE = -1;

    private final Vertices vertices;
    private final List<IntList> members;
    private final int[] unitOf;
    private final Set<Edge> edges = new LinkedHashSet<>();

    /** Between a unit of variables and one of constraints. */
    record Edge(int variable, int constraint) {}

    /** A vertex that is in several units has its edges at the last of them. */
    Units(Vertices vertices, List<IntList> members) {
        this.vertices = vertices;
        this.members = members;
        unitOf = new int[vertices.count()];
        Arrays.fill(unitOf, NONE);
        for (int unit = 0; unit < members.size(); unit++) {
            for (int vertex : members.get(unit)) {
                unitOf[vertex] = unit;
            }
        }
        for (int vertex = vertices.ofConstraint(0); vertex < unitOf.length; vertex++) {
            edgesOf(vertex).forEach(edges::add);
        }
    }

    Vertices vertices() {
        return vertices;
    }

    List<IntList> members() {
        return members;
    }

    /** The unit that has the vertex's edges, or {@link #NONE}. */
    int of(int vertex) {
        return unitOf[vertex];
    }

    /** The unit in which to look for a vertex. A variable that has none is inside its first constraint's. */
    int holding(int vertex) {
        return unitOf[vertex] != NONE || vertices.isConstraint(vertex)
                ? unitOf[vertex]
                : vertices.neighbours(vertex)
                        .map(this::of)
                        .filter(unit -> unit != NONE)
                        .findFirst()
                        .orElse(NONE);
    }

    Set<Edge> edges() {
        return edges;
    }

    Stream<Edge> edgesOf(int vertex) {
        return edgesOf(vertex, any -> true);
    }

    /** A vertex's edges to some of its neighbours. */
    Stream<Edge> edgesOf(int vertex, IntPredicate wanted) {
        int own = unitOf[vertex];
        return own == NONE
                ? Stream.empty()
                : vertices.neighbours(vertex)
                        .filter(other -> unitOf[other] != NONE && wanted.test(other))
                        .mapToObj(other -> vertices.isConstraint(vertex)
                                ? new Edge(unitOf[other], own)
                                : new Edge(own, unitOf[other]));
    }
}
