package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.visualizer.position.GraphMarks;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.ShapeStyle;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The edges to draw at a position, back to front: plain ones, the selection's, paths, the culprits' and the step's. */
final class GraphEdges {
    /** More edges than this are unreadable, and slow to paint. */
    private static final int MOST = 900;

    private static final int MOST_THICK = 24;
    private static final int MOST_DARK = 60;

    private final Units units;
    private final Map<Units.Edge, ShapeStyle> edges = new LinkedHashMap<>();

    GraphEdges(Units units, Snapshot snapshot, VertexStyles looks, IntList selected) {
        this.units = units;
        Vertices vertices = units.vertices();
        if (isWhole()) {
            for (Units.Edge edge : units.edges()) {
                boolean faint = units.edges().size() > MOST_DARK
                        || looks.of(edge.constraint()).paint().equals(GraphMarks.DROPPED);
                edges.put(edge, ShapeStyle.line(faint ? ColourRole.FAINT : ColourRole.EDGE, 1));
            }
        }
        raise(
                edgesOf(vertices.ofConstraints(selected).stream(), any -> true),
                ShapeStyle.line(ColourRole.QUIET_TEXT, 1));
        BitSet on = looks.lit();
        // Where there is no path to show, the branching variable's own edges stand out instead.
        List<Units.Edge> lit = on.isEmpty() && snapshot.variable() != ConstraintGraph.NONE
                ? edgesOf(IntStream.of(snapshot.graph().vertexOf(snapshot.variable())), any -> true)
                : edgesOf(on.stream().filter(vertices::isConstraint), on::get);
        if (looks.showsCore()) {
            raise(
                    lit,
                    ShapeStyle.line(
                            lit.size() > 200 ? ColourRole.VIOLET_TINT : ColourRole.VIOLET,
                            lit.size() > MOST_THICK ? 1 : 2));
            return;
        }
        for (int constraint : snapshot.culprits()) {
            List<Units.Edge> own = edgesOf(IntStream.of(vertices.ofConstraint(constraint)), any -> true);
            if (own.size() <= MOST_THICK) {
                raise(own, ShapeStyle.line(ColourRole.VIOLET, 1.2));
            }
        }
        raise(
                lit,
                lit.size() > 200
                        ? ShapeStyle.line(ColourRole.BLUE_TINT, 1)
                        : ShapeStyle.line(ColourRole.BLUE, lit.size() > MOST_THICK ? 1 : 2.5));
        snapshot.step()
                .filter(step -> step.constraint() != ConstraintGraph.NONE)
                .ifPresent(step -> {
                    BitSet changed = new BitSet();
                    step.changes()
                            .forEach(change -> changed.set(snapshot.graph().vertexOf(change.variable())));
                    List<Units.Edge> own =
                            edgesOf(IntStream.of(vertices.ofConstraint(step.constraint())), changed::get);
                    raise(own, ShapeStyle.line(ColourRole.AMBER, own.size() > MOST_THICK ? 1 : 3));
                });
    }

    /** Whether the plain edges are drawn too. */
    boolean isWhole() {
        return units.edges().size() <= MOST;
    }

    void forEach(BiConsumer<Units.Edge, ShapeStyle> draw) {
        edges.forEach(draw);
    }

    private List<Units.Edge> edgesOf(IntStream some, IntPredicate towards) {
        return some.boxed()
                .flatMap(vertex -> units.edgesOf(vertex, towards))
                .distinct()
                .limit(MOST)
                .toList();
    }

    private void raise(List<Units.Edge> some, ShapeStyle paint) {
        for (Units.Edge edge : some) {
            edges.remove(edge);
            edges.put(edge, paint);
        }
    }
}
