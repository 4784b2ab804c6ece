package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.trace.DeclaredArray;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A list as a domain grid: a row for each variable and a column for each value. For a QAP, facilities by places. */
final class ValueCells extends ArrayCells {
    private static final int MOST_VALUES = 64;
    /** A number need not stand above every column, so its column may be this narrow. */
    private static final double NUMBER_WIDTH = 4.5;

    /** Smaller squares have their value written in them only once it is the variable's. */
    private static final double SMALLEST_WRITTEN = 18;

    private final List<String> values;

    ValueCells(ArrayTable table, Snapshot snapshot, ValueRange range) {
        super(table, snapshot, range);
        values = labels(table.cells().findFirst().orElseThrow(), graph, range);
    }

    /** Whether it is a list of integers or of sets, whose values go by the same names and fit in a width. */
    static boolean suits(ArrayTable table, ConstraintGraph graph, ValueRange range, double width) {
        boolean sets = table.cells().allMatch(CellDomain::isSet);
        if (!table.isList()
                || range.size() < (sets ? 1 : 3)
                || range.size() > MOST_VALUES
                || !(sets || table.cells().allMatch(DeclaredArray.Plain.class::isInstance))) {
            return false;
        }
        List<String> labels = labels(table.cells().findFirst().orElseThrow(), graph, range);
        // A lone variable is easier to read as its range than as a long row of squares.
        boolean few = table.rows().size() * 4 < labels.size();
        double column =
                few || !labels.stream().allMatch(CellDomain::isNumber) ? widthFor(labels.stream()) : NUMBER_WIDTH;
        return labels.size() * column <= width
                && table.cells().allMatch(cell -> labels(cell, graph, range).equals(labels));
    }

    private static List<String> labels(DeclaredArray.Cell cell, ConstraintGraph graph, ValueRange range) {
        return IntStream.rangeClosed(range.low(), range.high())
                .mapToObj(value -> cell.label(graph, value))
                .toList();
    }

    @Override
    List<String> columns() {
        return values;
    }

    @Override
    TableLayout.Table measure(double width) {
        double labels = labelWidth(table, width);
        double column = Math.min(Math.max(ROW, widthFor(values.stream())), (width - labels) / values.size() - 0.01);
        double least = values.stream().allMatch(CellDomain::isNumber) ? NUMBER_WIDTH : column;
        return new TableLayout.Table(
                1,
                table.rows().size(),
                values.size(),
                column,
                ROW,
                Math.min(least, column),
                labels,
                true,
                false,
                false);
    }

    @Override
    int place(int slice, int row, int column) {
        return row;
    }

    @Override
    int variable(int place, int column) {
        DeclaredArray.Cell cell = change(place).orElseThrow().cell();
        if (cell instanceof DeclaredArray.Encoded encoded
                && encoded.whole() instanceof EncodedVariable.SetOfIntegers set) {
            int member = set.values().indexOf(range.low() + column);
            return member < 0 ? ConstraintGraph.NONE : set.variables().at(member);
        }
        return cell.variables().at(0);
    }

    @Override
    Optional<CellChange.Status> status(int place, int column) {
        return change(place).flatMap(change -> change.statusOf(range.low() + column));
    }

    @Override
    void draw(Scene scene, Box box, int place, int column) {
        CellChange.Status status = status(place, column).orElseThrow();
        fill(scene, box, status.strong);
        boolean dark = status.isFixed() || status == CellChange.Status.EMPTIED;
        if (dark || Math.min(box.width(), box.height()) >= SMALLEST_WRITTEN) {
            write(scene, box, List.of(values.get(column)), dark, dark ? ColourRole.PAPER : ColourRole.TEXT);
        }
    }
}
