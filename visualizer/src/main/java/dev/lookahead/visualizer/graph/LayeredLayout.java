package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.Distances;
import dev.lookahead.graph.IntList;
import dev.lookahead.visualizer.scene.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Places every vertex in a layer, by distance from the objective, which is at the bottom. A shortest path is then one that
 * only ever goes down.
 */
final class LayeredLayout {
    private static final double CELL = 100;
    private static final double LAYER_GAP = 64;
    private static final double ROW_GAP = 36;
    private static final int LONGEST_ROW = 60;

    static final int MOST_CONSTRAINTS = 36;
    private static final int MOST_VERTICES = 50;
    private static final int MOST_EXPRESSIONS_ACROSS = 4;
    private static final int MOST_LAYERS = 11;

    private final Units units;
    private final double[] xs;
    private final double[] ys;
    private final List<Row> rows = new ArrayList<>();
    private final Box extent;

    /** Units side by side, {@code spacing} apart, and {@code clearance} from the next row. */
    record Row(List<Integer> units, double y, double spacing, double clearance, String longestName) {}

    /** With a {@code part}, only those vertices. */
    LayeredLayout(Vertices vertices, @Nullable BitSet part) {
        units = new Units(vertices, vertices.shown(part).mapToObj(IntList::of).toList());
        xs = new double[units.members().size()];
        ys = new double[xs.length];
        Arrays.fill(xs, Double.NaN);
        Collection<List<Integer>> layers = layers(vertices, part);
        int widest = layers.stream().mapToInt(List::size).max().orElse(1);
        int columns = Math.min(widest, Math.max(LONGEST_ROW, (int) Math.sqrt(xs.length)));
        boolean expressions = vertices.shown(part).anyMatch(vertices::isExpression);
        double width = Math.max(columns, expressions ? MOST_EXPRESSIONS_ACROSS : 2) * CELL;
        double y = 0;
        for (List<Integer> layer : layers) {
            y = place(layer.stream().map(units::of).toList(), columns, width, y) - LAYER_GAP;
        }
        extent = new Box(-width * 0.02, y + LAYER_GAP / 2, width * 1.04, Math.max(-y, LAYER_GAP));
    }

    /** Whether a pane of the default size can show these vertices one by one. Expressions need more room than names. */
    static boolean suits(Vertices vertices, @Nullable BitSet part) {
        if (vertices.shown(part).count() > MOST_VERTICES
                || vertices.shown(part).filter(vertices::isConstraint).count() > MOST_CONSTRAINTS) {
            return false;
        }
        Collection<List<Integer>> layers = layers(vertices, part);
        return vertices.shown(part).noneMatch(vertices::isExpression)
                || (layers.size() <= MOST_LAYERS
                        && layers.stream().allMatch(layer -> layer.size() <= MOST_EXPRESSIONS_ACROSS));
    }

    /** From the objective outwards. What cannot reach it comes last, its variables in one layer and constraints in another. */
    private static Collection<List<Integer>> layers(Vertices vertices, @Nullable BitSet part) {
        Map<Long, List<Integer>> layers = new TreeMap<>();
        vertices.shown(part).forEach(vertex -> {
            long distance = vertices.distance(vertex);
            boolean last = distance == Distances.UNREACHABLE && vertices.isConstraint(vertex);
            layers.computeIfAbsent(last ? distance + 1 : distance, any -> new ArrayList<>())
                    .add(vertex);
        });
        return layers.values();
    }

    /** Orders units by the mean position of their neighbours below, which avoids most crossings. Returns the top row's y. */
    private double place(List<Integer> layer, int columns, double width, double bottom) {
        Map<Integer, Double> barycentres = new HashMap<>();
        layer.forEach(unit -> barycentres.put(
                unit,
                units.vertices()
                        .neighbours(vertex(unit))
                        .map(units::of)
                        .filter(other -> other != Units.NONE && !Double.isNaN(xs[other]))
                        .mapToDouble(other -> xs[other])
                        .average()
                        .orElse(0)));
        List<Integer> ordered =
                layer.stream().sorted(Comparator.comparing(barycentres::get)).toList();
        int count = (ordered.size() + columns - 1) / columns;
        double spacing = width / Math.ceil((double) ordered.size() / count);
        double top = bottom - (count - 1) * ROW_GAP;
        for (int row = 0; row < count; row++) {
            List<Integer> inRow = IntStream.iterate(row, i -> i < ordered.size(), i -> i + count)
                    .mapToObj(ordered::get)
                    .toList();
            for (int i = 0; i < inRow.size(); i++) {
                xs[inRow.get(i)] = (i + 0.5) * spacing;
                ys[inRow.get(i)] = top + row * ROW_GAP;
            }
            String longest = inRow.stream()
                    .map(this::name)
                    .max(Comparator.comparingInt(String::length))
                    .orElse("");
            rows.add(new Row(inRow, top + row * ROW_GAP, spacing, count == 1 ? LAYER_GAP : ROW_GAP, longest));
        }
        return top;
    }

    private int vertex(int unit) {
        return units.members().get(unit).at(0);
    }

    String name(int unit) {
        return units.vertices().name(vertex(unit));
    }

    boolean isConstraint(int unit) {
        return units.vertices().isConstraint(vertex(unit));
    }

    double x(int unit) {
        return xs[unit];
    }

    double y(int unit) {
        return ys[unit];
    }

    Units units() {
        return units;
    }

    Box extent() {
        return extent;
    }

    List<Row> rows() {
        return rows;
    }
}
