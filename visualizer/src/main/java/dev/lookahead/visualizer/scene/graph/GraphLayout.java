package dev.lookahead.visualizer.scene.graph;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.Distances;
import dev.lookahead.graph.IntList;
import dev.lookahead.visualizer.scene.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Places a whole graph in layers, by distance from the objective, which is at the bottom. A shortest path is then one
 * that only ever goes down. Vertices are numbered variables first, then constraints.
 */
public final class GraphLayout {
    static final double CELL = 100;
    static final double LAYER_GAP = 64;
    static final double ROW_GAP = 34;
    private static final int LONGEST_PLAIN_ROW = 60;

    private final ConstraintGraph graph;
    private final double[] xs;
    private final double[] ys;
    private final List<Row> rows = new ArrayList<>();
    private final Box extent;
    private final int edges;

    /** Vertices side by side, {@code spacing} apart, and {@code clearance} from the next row. */
    record Row(IntList vertices, double y, double spacing, double clearance, String longestName) {}

    public GraphLayout(ConstraintGraph graph) {
        this.graph = graph;
        xs = new double[graph.variables().size() + graph.constraints().size()];
        ys = new double[xs.length];
        Arrays.fill(xs, Double.NaN);
        Collection<List<Integer>> layers = layers();
        int widest = layers.stream().mapToInt(List::size).max().orElse(1);
        int columns = Math.min(widest, Math.max(LONGEST_PLAIN_ROW, (int) Math.sqrt(xs.length)));
        double width = Math.max(columns, 2) * CELL;
        double y = 0;
        for (List<Integer> layer : layers) {
            y = place(ordered(layer), columns, width, y) - LAYER_GAP;
        }
        extent = new Box(-width * 0.02, y + LAYER_GAP / 2, width * 1.04, Math.max(-y, LAYER_GAP));
        edges = graph.constraints().stream()
                .mapToInt(c ->
                        (int) c.scope().ints().filter(v -> !graph.isInternal(v)).count())
                .sum();
    }

    /** From the objective outwards. What cannot reach it comes last, its variables in one layer and constraints in another. */
    private Collection<List<Integer>> layers() {
        Distances distances = graph.paths().fromObjective();
        Map<Long, List<Integer>> layers = new TreeMap<>();
        for (int vertex = 0; vertex < xs.length; vertex++) {
            if (isConstraint(vertex) || !graph.isInternal(vertex)) {
                long distance = isConstraint(vertex)
                        ? distances.toConstraint(constraintOf(vertex))
                        : distances.toVariable(vertex);
                long key = distance == Distances.UNREACHABLE && isConstraint(vertex) ? distance + 1 : distance;
                layers.computeIfAbsent(key, any -> new ArrayList<>()).add(vertex);
            }
        }
        return layers.values();
    }

    /** By the mean place of the neighbours that are placed already, which keeps most edges from crossing. */
    private List<Integer> ordered(List<Integer> layer) {
        Map<Integer, Double> barycentres = new HashMap<>();
        for (int vertex : layer) {
            barycentres.put(
                    vertex,
                    neighbours(vertex)
                            .mapToDouble(other -> xs[other])
                            .filter(x -> !Double.isNaN(x))
                            .average()
                            .orElse(0));
        }
        return layer.stream().sorted(Comparator.comparing(barycentres::get)).toList();
    }

    /** Deals a layer out in columns, wrapped into as many rows as it takes, and returns the y of its top row. */
    private double place(List<Integer> layer, int columns, double width, double bottom) {
        int count = (layer.size() + columns - 1) / columns;
        double spacing = width / Math.ceil((double) layer.size() / count);
        double top = bottom - (count - 1) * ROW_GAP;
        for (int row = 0; row < count; row++) {
            IntList vertices = IntList.from(IntStream.iterate(row, i -> i < layer.size(), i -> i + count)
                    .map(layer::get));
            for (int i = 0; i < vertices.size(); i++) {
                xs[vertices.at(i)] = (i + 0.5) * spacing;
                ys[vertices.at(i)] = top + row * ROW_GAP;
            }
            String longest = vertices.stream()
                    .map(this::name)
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            rows.add(new Row(vertices, top + row * ROW_GAP, spacing, count == 1 ? LAYER_GAP : ROW_GAP, longest));
        }
        return top;
    }

    Box extent() {
        return extent;
    }

    List<Row> rows() {
        return rows;
    }

    int edgeCount() {
        return edges;
    }

    boolean isPlaced(int vertex) {
        return !Double.isNaN(xs[vertex]);
    }

    double x(int vertex) {
        return xs[vertex];
    }

    double y(int vertex) {
        return ys[vertex];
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

    String name(int vertex) {
        return isConstraint(vertex)
                ? graph.constraint(constraintOf(vertex)).name()
                : graph.variable(vertex).name();
    }

    private IntStream neighbours(int vertex) {
        return isConstraint(vertex)
                ? graph.constraint(constraintOf(vertex)).scope().ints()
                : graph.constraintsOn(vertex).ints().map(this::vertexOfConstraint);
    }
}
