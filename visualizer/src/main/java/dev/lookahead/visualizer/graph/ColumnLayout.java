package dev.lookahead.visualizer.graph;

import dev.lookahead.graph.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places a model's outline in two columns, arrays on the left and statements on the right, so that each label has a row
 * to itself and no edge crosses one. The objective is at the bottom. An expanded cluster's parts follow it, indented.
 */
final class ColumnLayout {
    static final double ROW = 40;
    private static final int MOST_PULLED_OUT = 8;
    private static final double WIDEST_PITCH = 2 * ROW;

    private final ModelOutline outline;
    private final Set<String> expanded;
    private final BitSet pulledOut;
    private final List<Row> rows = new ArrayList<>();
    private final Units units;
    private final double[] ys;
    private final int arrayRows;
    private final double height;

    /** {@code parent} is the row that this one is a part of, or {@link Units#NONE}. */
    record Row(Cluster cluster, int parent, int depth, boolean expanded) {}

    /** If few vertices were {@code found}, each gets a row beneath its cluster. */
    ColumnLayout(ModelOutline outline, Set<String> expanded, BitSet found) {
        this.outline = outline;
        this.expanded = expanded;
        pulledOut = found.cardinality() <= MOST_PULLED_OUT ? found : new BitSet();
        arraysInOrder().forEach(array -> add(array, Units.NONE, 0));
        arrayRows = rows.size();
        outline.statements().forEach(statement -> add(statement, Units.NONE, 0));
        units = new Units(
                outline.vertices(),
                rows.stream().map(row -> row.cluster().members()).toList());
        height = ROW * Math.max(1, Math.max(arrayRows, rows.size() - arrayRows));
        ys = new double[rows.size()];
        for (int row = arrayRows; row < rows.size(); row++) {
            ys[row] = height / 2 + (row - (arrayRows + rows.size() - 1) / 2.0) * pitch(row);
        }
        placeArrays();
    }

    /** By the mean position of their statements, which avoids most crossings. Expanding does not change the order. */
    private List<Cluster> arraysInOrder() {
        List<Cluster> arrays = outline.arrays();
        Units closed = new Units(
                outline.vertices(),
                Stream.concat(arrays.stream(), outline.statements().stream())
                        .map(Cluster::members)
                        .toList());
        Map<Integer, Double> means = closed.edges().stream()
                .collect(Collectors.groupingBy(Units.Edge::variable, Collectors.averagingInt(Units.Edge::constraint)));
        return IntStream.range(0, arrays.size())
                .boxed()
                .sorted(Comparator.comparing((Integer i) ->
                                outline.vertices().isObjective(arrays.get(i).first()))
                        .thenComparing(i -> means.getOrDefault(i, 0.0)))
                .map(arrays::get)
                .toList();
    }

    private void add(Cluster cluster, int parent, int depth) {
        int index = rows.size();
        boolean open = cluster.isExpandable() && expanded.contains(cluster.key());
        rows.add(new Row(cluster, parent, depth, open));
        if (open) {
            outline.parts().of(cluster).forEach(part -> add(part, index, depth + 1));
        } else if (cluster.isExpandable()) {
            cluster.members()
                    .ints()
                    .filter(pulledOut::get)
                    .forEach(vertex -> add(outline.parts().cluster("", IntList.of(vertex)), index, depth + 1));
        }
    }

    /** Puts each array level with its statements, as nearly as the rows' order and pitch allow: an isotonic regression. */
    private void placeArrays() {
        double pitch = pitch(0);
        Map<Integer, Double> wanted = units.edges().stream()
                .collect(Collectors.groupingBy(
                        edge -> top(edge.variable()), Collectors.averagingDouble(edge -> ys[edge.constraint()])));
        Deque<Block> blocks = new ArrayDeque<>();
        for (int row = 0; row < arrayRows; row++) {
            Block block = new Block(row, 1, wanted.getOrDefault(top(row), 0.0) - row * pitch);
            while (!blocks.isEmpty() && blocks.getLast().offset() >= block.offset()) {
                block = blocks.removeLast().joined(block);
            }
            blocks.add(block);
        }
        for (Block block : blocks) {
            double offset = Math.max(pitch / 2, Math.min(height - (arrayRows - 0.5) * pitch, block.offset()));
            for (int row = block.first(); row < block.first() + block.size(); row++) {
                ys[row] = offset + row * pitch;
            }
        }
    }

    /** Rows that touch. {@code offset} is where row 0 would be if it were one of them. */
    private record Block(int first, int size, double offset) {
        Block joined(Block next) {
            int both = size + next.size;
            return new Block(first, both, (offset * size + next.offset * next.size) / both);
        }
    }

    private int top(int row) {
        return rows.get(row).parent() == Units.NONE ? row : top(rows.get(row).parent());
    }

    /** The arrays' rows and then the statements'. A row's index is that of its unit. */
    List<Row> rows() {
        return rows;
    }

    Set<String> expanded() {
        return expanded;
    }

    Units units() {
        return units;
    }

    boolean isStatement(int row) {
        return row >= arrayRows;
    }

    double y(int row) {
        return ys[row];
    }

    /** The least distance between rows in this row's column. */
    double pitch(int row) {
        return Math.min(WIDEST_PITCH, height / Math.max(1, isStatement(row) ? rows.size() - arrayRows : arrayRows));
    }

    double height() {
        return height;
    }
}
