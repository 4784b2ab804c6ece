package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Distances;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.Group;
import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Origin;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph's variables and constraints under one numbering, variables first, and the sets of them that pictures show. */
final class Vertices {
    private final ConstraintGraph graph;
    private final int variables;
    private final BitSet enclosed = new BitSet();
    /** Filling in loop values takes too long to repeat at each key of a search. */
    private final @Nullable String[] names;

    Vertices(ConstraintGraph graph) {
        this.graph = graph;
        variables = graph.variables().size();
        names = new String[variables + graph.constraints().size()];
        List<Group> groups =
                graph.constraints().stream().map(GraphConstraint::group).toList();
        for (int variable = 0; variable < variables; variable++) {
            IntList on = graph.constraintsOn(variable);
            if (isIntroduced(variable)
                    && !isObjective(variable)
                    && on.ints().allMatch(c -> groups.get(c).equals(groups.get(on.at(0))))) {
                enclosed.set(variable);
            }
        }
    }

    ConstraintGraph graph() {
        return graph;
    }

    int count() {
        return variables + graph.constraints().size();
    }

    boolean isConstraint(int vertex) {
        return vertex >= variables;
    }

    int constraintOf(int vertex) {
        return vertex - variables;
    }

    int ofConstraint(int constraint) {
        return constraint + variables;
    }

    /** The constraints among some vertices, by their own indices. */
    IntList constraintsOf(IntList some) {
        return IntList.from(
                some.ints().filter(this::isConstraint).map(this::constraintOf).sorted());
    }

    BitSet ofConstraints(IntList constraints) {
        BitSet some = new BitSet();
        constraints.ints().map(this::ofConstraint).forEach(some::set);
        return some;
    }

    String name(int vertex) {
        String name = names[vertex];
        if (name == null) {
            name = isConstraint(vertex)
                    ? graph.constraint(constraintOf(vertex)).name()
                    : graph.variable(vertex).name();
            names[vertex] = name;
        }
        return name;
    }

    Origin origin(int vertex) {
        return isConstraint(vertex)
                ? graph.constraint(constraintOf(vertex)).origin()
                : graph.variable(vertex).origin();
    }

    Group group(int vertex) {
        return isConstraint(vertex)
                ? graph.constraint(constraintOf(vertex)).group()
                : graph.variable(vertex).group();
    }

    /** Whether the vertex stands for an expression of the model, rather than for something declared. */
    boolean isExpression(int vertex) {
        return !origin(vertex).expression().text().isEmpty();
    }

    boolean isObjective(int vertex) {
        return graph.objective() != ConstraintGraph.NONE && vertex == graph.vertexOf(graph.objective());
    }

    /** Whether this is a variable that a compiler or the solver made. */
    boolean isIntroduced(int vertex) {
        return !isConstraint(vertex)
                && (isExpression(vertex) || graph.variable(vertex).role() == GraphVariable.Role.AUXILIARY);
    }

    /** Whether this is an introduced variable that only one statement uses. */
    boolean isEnclosed(int vertex) {
        return enclosed.get(vertex);
    }

    /** The vertices of a part of the graph, or with null of all of it, less those that no picture shows. */
    IntStream shown(@Nullable BitSet part) {
        return (part == null ? IntStream.range(0, count()) : part.stream())
                .filter(vertex -> isConstraint(vertex) || isObjective(vertex) || !graph.isInternal(vertex));
    }

    IntStream neighbours(int vertex) {
        return isConstraint(vertex)
                ? graph.constraint(constraintOf(vertex)).scope().ints()
                : graph.constraintsOn(vertex).ints().map(this::ofConstraint);
    }

    /** The number of edges to the objective, or {@link Distances#UNREACHABLE}. */
    int distance(int vertex) {
        Distances distances = graph.paths().fromObjective();
        return isConstraint(vertex) ? distances.toConstraint(constraintOf(vertex)) : distances.toVariable(vertex);
    }

    /** The vertices with this in their name, in any case. An exact name or id stands for itself alone. */
    BitSet named(String text) {
        String wanted = comparable(text);
        BitSet exact = new BitSet();
        BitSet partly = new BitSet();
        if (!wanted.isEmpty()) {
            shown(null).forEach(vertex -> {
                String name = comparable(name(vertex));
                String id = isConstraint(vertex)
                        ? graph.constraint(constraintOf(vertex)).id()
                        : graph.variable(vertex).id();
                exact.set(vertex, name.equals(wanted) || id.equalsIgnoreCase(wanted));
                partly.set(vertex, name.contains(wanted));
            });
        }
        return exact.isEmpty() ? partly : exact;
    }

    private static String comparable(String name) {
        return name.replace(" ", "").toLowerCase(Locale.ROOT);
    }

    /** A variable's neighbourhood: its shortest paths, the constraints on it, and their variables. */
    BitSet around(int variable) {
        BitSet near = paths(variable);
        near.set(graph.vertexOf(variable));
        neighbours(variable).forEach(constraint -> {
            near.set(constraint);
            neighbours(constraint).forEach(near::set);
        });
        return near;
    }

    /** The vertices of some constraints, and of their variables. */
    BitSet withVariables(IntList constraints) {
        BitSet some = ofConstraints(constraints);
        constraints
                .ints()
                .map(this::ofConstraint)
                .flatMap(this::neighbours)
                .filter(v -> !graph.isInternal(v))
                .forEach(some::set);
        return some;
    }

    /** The vertices on a variable's shortest paths to the objective. */
    BitSet paths(int variable) {
        BitSet on = new BitSet();
        List<IntList> layers = PathLayers.of(graph, variable).layers();
        for (int layer = 0; layer < layers.size(); layer++) {
            for (int member : layers.get(layer)) {
                on.set(PathLayers.holdsConstraints(layer) ? ofConstraint(member) : graph.vertexOf(member));
            }
        }
        return on;
    }
}
