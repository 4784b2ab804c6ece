package dev.lookahead.visualizer.scene.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Ink;
import dev.lookahead.visualizer.scene.Marks;
import dev.lookahead.visualizer.scene.Moment;
import dev.lookahead.visualizer.scene.Paint;
import dev.lookahead.visualizer.scene.Scene;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The edges to draw at one moment, back to front: the plain ones, the paths, the culprits', and the current step's. */
final class GraphEdges {
    /** More edges than this are a grey wash that says nothing, and slow to paint. */
    private static final int MOST = 900;

    private static final int MOST_THICK = 24;

    private final GraphLayout layout;
    private final Map<GraphLayout.Edge, Paint> edges = new LinkedHashMap<>();

    GraphEdges(GraphLayout layout, Moment moment, BitSet onPath, Looks looks) {
        this.layout = layout;
        Families families = layout.families();
        if (isWhole()) {
            layout.edges()
                    .forEach(edge -> edges.put(
                            edge,
                            Paint.line(
                                    layout.edges().size() > 60
                                                    || looks.of(edge.constraint())
                                                            .paint()
                                                            .equals(Marks.DROPPED)
                                            ? Ink.FAINT
                                            : Ink.EDGE,
                                    1)));
        }
        Set<GraphLayout.Edge> lit = new LinkedHashSet<>();
        if (onPath.isEmpty() && moment.variable() != ConstraintGraph.NONE) {
            // Where there is no path to show, the branching variable's own edges stand out instead.
            int variable = moment.graph().vertexOf(moment.variable());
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
                    Paint.line(lit.size() > 200 ? Ink.VIOLET_TINT : Ink.VIOLET, lit.size() > MOST_THICK ? 1 : 2));
            return;
        }
        raise(
                lit.stream(),
                lit.size() > 200
                        ? Paint.line(Ink.BLUE_TINT, 1)
                        : Paint.line(Ink.BLUE, lit.size() > MOST_THICK ? 1 : 2.5));
        for (int constraint : moment.culprits()) {
            int vertex = families.vertexOfConstraint(constraint);
            List<GraphLayout.Edge> own = families.neighbours(vertex)
                    .mapToObj(variable -> edge(variable, vertex))
                    .flatMap(Optional::stream)
                    .distinct()
                    .toList();
            raise(own.stream().filter(any -> own.size() <= MOST_THICK), Paint.line(Ink.VIOLET, 1.2));
        }
        moment.step()
                .filter(step -> step.constraint() != ConstraintGraph.NONE)
                .ifPresent(step -> raise(
                        step.changes().stream()
                                .flatMap(change -> edge(
                                        moment.graph().vertexOf(change.variable()),
                                        families.vertexOfConstraint(step.constraint()))
                                        .stream()),
                        Paint.line(Ink.AMBER, step.changes().size() > MOST_THICK ? 1 : 3)));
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

    private void raise(Stream<GraphLayout.Edge> some, Paint paint) {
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
