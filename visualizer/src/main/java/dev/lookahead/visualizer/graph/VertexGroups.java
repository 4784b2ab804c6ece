package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.IntList;
import dev.lookahead.text.Phrases;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Which vertices belong together: the variables of one array, and the constraints of one kind on the same arrays. */
public final class VertexGroups {
    private static final Pattern INDICES = Pattern.compile("\\[[^\\]]*+]|(?<![\\d])\\d++_?$");

    private final ConstraintGraph graph;
    private final String[] keys;

    /** Vertices are numbered variables first, then constraints. */
    public VertexGroups(ConstraintGraph graph) {
        this.graph = graph;
        int variables = graph.variables().size();
        keys = new String[variables + graph.constraints().size()];
        Map<String, String> shared = new HashMap<>();
        for (int vertex = 0; vertex < keys.length; vertex++) {
            String key = vertex < variables
                    ? INDICES.matcher(graph.variable(vertex).name()).replaceAll("")
                    : constraintKey(graph.constraint(vertex - variables));
            keys[vertex] = shared.computeIfAbsent(key, same -> same);
        }
    }

    private String constraintKey(GraphConstraint constraint) {
        return constraint.kind() + " on "
                + Phrases.list(
                        constraint
                                .scope()
                                .ints()
                                .filter(v -> !graph.isInternal(v))
                                .mapToObj(v -> keys[v])
                                .distinct()
                                .sorted()
                                .toList(),
                        6);
    }

    ConstraintGraph graph() {
        return graph;
    }

    int vertexCount() {
        return keys.length;
    }

    boolean isConstraint(int vertex) {
        return vertex >= graph.variables().size();
    }

    int constraintOf(int vertex) {
        return vertex - graph.variables().size();
    }

    int vertexOfConstraint(int constraint) {
        return constraint + graph.variables().size();
    }

    /** Such as {@code x}, or {@code element on x and y}. */
    String familyOf(int vertex) {
        return keys[vertex];
    }

    String name(int vertex) {
        return isConstraint(vertex)
                ? graph.constraint(constraintOf(vertex)).name()
                : graph.variable(vertex).name();
    }

    IntStream neighbours(int vertex) {
        return isConstraint(vertex)
                ? graph.constraint(constraintOf(vertex)).scope().ints()
                : graph.constraintsOn(vertex).ints().map(this::vertexOfConstraint);
    }

    /** The vertices with this in their name, in any case; an exact name stands for itself alone. */
    public BitSet named(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        BitSet exact = new BitSet();
        BitSet partly = new BitSet();
        for (int vertex = 0; vertex < keys.length && !wanted.isEmpty(); vertex++) {
            String name = name(vertex).toLowerCase(Locale.ROOT);
            boolean shown = isConstraint(vertex) || !graph.isInternal(vertex);
            exact.set(vertex, shown && name.equals(wanted));
            partly.set(vertex, shown && name.contains(wanted));
        }
        return exact.isEmpty() ? partly : exact;
    }

    /** A variable's neighbourhood: its shortest paths, the constraints on it, and their variables; and what was found. */
    public GraphLayout.Selection around(int variable, BitSet found, Set<String> opened) {
        BitSet near = paths(variable);
        BitSet apart = new BitSet();
        apart.or(near.cardinality() <= 16 ? near : apart);
        apart.or(found);
        apart.set(graph.vertexOf(variable));
        near.or(found);
        near.set(graph.vertexOf(variable));
        neighbours(variable).forEach(constraint -> {
            near.set(constraint);
            neighbours(constraint).forEach(near::set);
        });
        return new GraphLayout.Selection(near, apart, opened);
    }

    /**
     * A small core's vertices are shown outside their groups. With {@code alone}, only they and search hits are shown.
     */
    public GraphLayout.Selection aroundCore(IntList core, boolean alone, BitSet found, Set<String> opened) {
        BitSet near = withVariables(core);
        BitSet apart = new BitSet();
        apart.or(near.cardinality() <= 40 ? near : apart);
        apart.or(found);
        near.or(found);
        return new GraphLayout.Selection(alone ? near : null, apart, opened);
    }

    /** The vertices of some constraints, and of their variables. */
    BitSet withVariables(IntList constraints) {
        BitSet vertices = new BitSet();
        constraints.ints().map(this::vertexOfConstraint).forEach(constraint -> {
            vertices.set(constraint);
            neighbours(constraint).filter(v -> !graph.isInternal(v)).forEach(vertices::set);
        });
        return vertices;
    }

    /** The vertices on a variable's shortest paths to the objective. */
    BitSet paths(int variable) {
        BitSet on = new BitSet();
        List<IntList> layers = PathLayers.of(graph, variable).layers();
        for (int layer = 0; layer < layers.size(); layer++) {
            for (int member : layers.get(layer)) {
                on.set(PathLayers.holdsConstraints(layer) ? vertexOfConstraint(member) : graph.vertexOf(member));
            }
        }
        return on;
    }
}
