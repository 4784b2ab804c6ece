package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextMetrics;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A table at one position: what happened to each cell, and how the cells are drawn in a grid. */
abstract sealed class ArrayCells permits VariableCells, ValueCells {
    static final double ROW = 20;
    private static final double PADDING = 5;
    private static final double WIDEST_LABEL = 150;

    final ArrayTable table;
    final ConstraintGraph graph;
    final ValueRange range;
    private final List<Optional<CellChange>> changes;

    ArrayCells(ArrayTable table, Snapshot snapshot, ValueRange range) {
        this.table = table;
        this.range = range;
        graph = snapshot.graph();
        Snapshot.Comparison domains = snapshot.shownDomains().orElseThrow();
        changes = table.places().stream()
                .map(place -> place.map(cell -> CellChange.of(cell, graph, domains)))
                .toList();
    }

    /** A list is drawn as index against value if its values fit across the pane. */
    static ArrayCells of(ArrayTable table, Snapshot snapshot, ValueRange range, double width) {
        return ValueCells.suits(table, snapshot.graph(), range, width - labelWidth(table, width))
                ? new ValueCells(table, snapshot, range)
                : new VariableCells(table, snapshot, range);
    }

    /** The headings of the grid's columns. Its slices and rows are the table's. */
    abstract List<String> columns();

    /** The sizes that the grid would like, in a pane of this width. */
    abstract TableLayout.Table measure(double width);

    /** The table's place that a square of the grid belongs to. */
    abstract int place(int slice, int row, int column);

    /** The variable that a click on a square selects, or none. */
    abstract int variable(int place, int column);

    /** Empty where the square is blank. */
    abstract Optional<CellChange.Status> status(int place, int column);

    /** Draws a square that is not blank. */
    abstract void draw(Scene scene, Box box, int place, int column);

    final Optional<CellChange> change(int place) {
        return changes.get(place);
    }

    final long count(Predicate<CellChange.Status> counts) {
        return changes.stream()
                .flatMap(Optional::stream)
                .map(CellChange::status)
                .filter(counts)
                .count();
    }

    static double labelWidth(ArrayTable table, double paneWidth) {
        // The branching variable's label is bold. A number may then stick out, but a name would be cut short.
        double bold = CellDomain.isNumber(table.rows().get(0)) ? 1 : 1.2;
        return Math.min(Math.min(WIDEST_LABEL, paneWidth * 0.45), bold * widthFor(table.rows().stream()));
    }

    /** The width of a cell that can hold any of these. */
    static double widthFor(Stream<String> texts) {
        return PADDING
                + texts.mapToDouble(text -> TextMetrics.ESTIMATE.width(text, TextStyle.SMALL))
                        .max()
                        .orElse(0);
    }

    /** Writes the first of the texts that fits the box, as large as suits it. Returns whether one did. */
    static boolean write(Scene scene, Box box, List<String> texts, boolean bold, ColourRole colour) {
        if (box.height() < Theme.SMALLEST_TYPE) {
            return false;
        }

        for (String text : texts) {
            for (int size = typeSize(box.height()); size >= Theme.SMALLEST_TYPE; ) {
                TextStyle type = new TextStyle(size, bold, colour);
                double excess = scene.width(text, type) / Math.max(1, box.width() - 2);
                if (excess <= 1) {
                    scene.text(text, box.centreX(), box.centreY(), Scene.Anchor.MIDDLE, type);
                    return true;
                }
                size = Math.min(size - 1, (int) Math.ceil(size / excess));
            }
            if (writeLines(scene, box, text, new TextStyle(Theme.SMALL_TYPE, bold, colour))
                    || writeLines(scene, box, text, new TextStyle(Theme.SMALLEST_TYPE, bold, colour))) {
                return true;
            }
        }
        return false;
    }

    /** Writes a text on several lines, broken after a comma or the dots of a range, if the box holds them all. */
    private static boolean writeLines(Scene scene, Box box, String text, TextStyle type) {
        double pitch = type.size() + 2;
        int most = (int) (box.height() / pitch);
        if (most < 2) {
            return false;
        }
        List<String> lines = new ArrayList<>(List.of(""));
        for (String item : text.split("(?<=,|\\.\\.)", -1)) {
            int last = lines.size() - 1;
            if (scene.width(lines.get(last) + item, type) <= box.width() - 2) {
                lines.set(last, lines.get(last) + item);
            } else if (lines.size() < most && scene.width(item, type) <= box.width() - 2) {
                lines.add(item);
            } else {
                return false;
            }
        }
        for (int i = 0; i < lines.size(); i++) {
            double y = box.centreY() + (i - (lines.size() - 1) / 2.0) * pitch;
            scene.text(lines.get(i), box.centreX(), y, Scene.Anchor.MIDDLE, type);
        }
        return true;
    }

    /** Few sizes, since rows of one grid differ by a pixel and should look alike. */
    private static int typeSize(double height) {
        int size = height >= 2.5 * Theme.LARGE_TYPE
                ? Theme.LARGE_TYPE
                : height >= 1.7 * Theme.TYPE ? Theme.TYPE : Theme.SMALL_TYPE;
        return height > Theme.SMALL_TYPE + 1 ? size : Theme.SMALLEST_TYPE;
    }

    static void fill(Scene scene, Box box, ColourRole colour) {
        scene.figure(Shape.Form.SQUARE, box, ShapeStyle.solid(colour));
    }
}
