package dev.lookahead.graph;

/** The number of edges from one variable to every variable and constraint. */
public final class Distances {
    public static final int UNREACHABLE = Integer.MAX_VALUE;

    private final ConstraintGraph graph;
    private final int[] edges;

    /** {@code edges} lists the variables, then the constraints. */
    Distances(ConstraintGraph graph, int[] edges) {
        this.graph = graph;
        this.edges = edges;
    }

    public int toVariable(int variable) {
        return edges[graph.vertexOf(variable)];
    }

    public int toConstraint(int constraint) {
        return edges[graph.variables().size() + constraint];
    }
}
