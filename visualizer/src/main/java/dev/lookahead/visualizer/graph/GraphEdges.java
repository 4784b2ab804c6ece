package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.ShapeStyle;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The edges to draw at a position, back to front: plain ones, paths, the culprits' and the current step's. */
final class GraphEdges {
    /** More edges than this are unreadable, and slow to paint. */
    private static final int MOST = 900;

    private static final int MOST_THICK = 24;

    private final GraphLayout layout;
    private final Map<GraphLayout.Edge, ShapeStyle> edges = new LinkedHashMap<>();

    GraphEdges(GraphLayout layout, Snapshot snapshot, BitSet onPath, VertexStyles looks) {
        this.layout = layout;
        VertexGroups families = layout.families();
        if (isWhole()) {
            layout.edges()
                    .forEach(edge -> edges.put(
                            edge,
                            ShapeStyle.line(
                                    layout.edges().size() > 60
                                                    || looks.of(edge.constraint())
                                                            .paint()
                                                            .equals(GraphMarks.DROPPED)
                                            ? ColourRole.FAINT
                                            : ColourRole.EDGE,
                                    1)));
        }
        Set<GraphLayout.Edge> lit = new LinkedHashSet<>();
        if (onPath.isEmpty() && snapshot.variable() != ConstraintGraph.NONE) {
            // Where there is no path to show, the branching variable's own edges stand out instead.
            int variable = snapshot.graph().vertexOf(snapshot.variable());
            families.neighbours(variable)
                    .forEach(constraint -> edge(variable, constraint).ifPresent(lit::add));
        }
        onPath.stream()
                .filter(families::isConstraint)
                .forEach(constraint -> families.neighbours(constraint)
                        .filter(onPath::get)
                        .forEach(variable -> edge(variable, constraint).ifPresent(lit::add)));
        if (looks.showsCore()) {
            raise(
                    lit.stream(),
                    ShapeStyle.line(
                            lit.size() > 200 ? ColourRole.VIOLET_TINT : ColourRole.VIOLET,
                            lit.size() > MOST_THICK ? 1 : 2));
            return;
        }
        raise(
                lit.stream(),
                lit.size() > 200
                        ? ShapeStyle.line(ColourRole.BLUE_TINT, 1)
                        : ShapeStyle.line(ColourRole.BLUE, lit.size() > MOST_THICK ? 1 : 2.5));
        for (int constraint : snapshot.culprits()) {
            int vertex = families.vertexOfConstraint(constraint);
            List<GraphLayout.Edge> own = families.neighbours(vertex)
                    .mapToObj(variable -> edge(variable, vertex))
                    .flatMap(Optional::stream)
                    .distinct()
                    .toList();
            raise(own.stream().filter(any -> own.size() <= MOST_THICK), ShapeStyle.line(ColourRole.VIOLET, 1.2));
        }
        snapshot.step()
                .filter(step -> step.constraint() != ConstraintGraph.NONE)
                .ifPresent(step -> raise(
                        step.changes().stream()
                                .flatMap(change -> edge(
                                        snapshot.graph().vertexOf(change.variable()),
                                        families.vertexOfConstraint(step.constraint()))
                                        .stream()),
                        ShapeStyle.line(ColourRole.AMBER, step.changes().size() > MOST_THICK ? 1 : 3)));
    }

    /** Whether the plain edges are drawn too. */
    boolean isWhole() {
        return layout.edges().size() <= MOST;
    }

    void draw(Scene scene, Camera camera) {
        edges.forEach((edge, paint) -> scene.line(
                camera.x(edge.variable().x),
                camera.y(edge.variable().y),
                camera.x(edge.constraint().x),
                camera.y(edge.constraint().y),
                paint));
    }

    private void raise(Stream<GraphLayout.Edge> some, ShapeStyle paint) {
        some.limit(MOST).forEach(edge -> {
            edges.remove(edge);
            edges.put(edge, paint);
        });
    }

    private Optional<GraphLayout.Edge> edge(int variable, int constraint) {
        GraphLayout.Unit one = layout.unitOf(variable);
        GraphLayout.Unit other = layout.unitOf(constraint);
        return one == null || other == null ? Optional.empty() : Optional.of(new GraphLayout.Edge(one, other));
    }
}
