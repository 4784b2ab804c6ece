package dev.lookahead.visualizer.problem;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.graph.ValueNames;
import dev.lookahead.trace.DeclaredArray;
import dev.lookahead.trace.Domain;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.ShapeStyle;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A square for each variable, with its value or what is left of its domain. As squares get smaller, text gives way to a
 * bar that shows where the domain lies among the array's values, and then to colour alone.
 */
final class VariableCells extends ArrayCells {
    private static final double WIDEST = 130;
    private static final double BAR = 3;
    private static final double NARROWEST_BAR = 14;
    private static final double LIST_BAR = 44;
    /** Up to nine digits are written as in a Sudoku: each in its own spot, three to a line. */
    private static final int MARKS_A_LINE = 3;

    private static final double MARK = 9;

    private final boolean hasAxis;
    private final boolean hasMarks;

    VariableCells(ArrayTable table, Snapshot snapshot, ValueRange range) {
        super(table, snapshot, range);
        hasAxis = !table.isLoneVariables() && range.size() > 1 && table.cells().noneMatch(VariableCells::isFloat);
        hasMarks = !table.isList()
                && range.size() > 2
                && range.size() <= MARKS_A_LINE * MARKS_A_LINE
                && table.cells().allMatch(cell -> cell instanceof DeclaredArray.Plain && hasOneLetterValues(cell));
    }

    private static boolean isFloat(DeclaredArray.Cell cell) {
        return cell instanceof DeclaredArray.Encoded encoded && encoded.whole() instanceof EncodedVariable.Fractional;
    }

    private boolean hasOneLetterValues(DeclaredArray.Cell cell) {
        return IntStream.rangeClosed(range.low(), range.high())
                .allMatch(value -> cell.label(graph, value).length() == 1);
    }

    @Override
    List<String> columns() {
        return table.columns();
    }

    /** Sizes come from the array's range rather than its present domains, so that the grid keeps still as the search moves. */
    @Override
    TableLayout.Table measure(double width) {
        double labels = labelWidth(table, width);
        boolean named = !table.columns().stream().allMatch(CellDomain::isNumber);
        double text = hasMarks ? MARKS_A_LINE * (MARK + 1) : widthFor(widestTexts());
        double wanted = Math.min(WIDEST, Math.max(Math.max(ROW, text), named ? widthFor(columns().stream()) : 0));
        double cell = Math.min(wanted, width - labels);
        return new TableLayout.Table(
                table.slices().size(),
                table.rows().size(),
                columns().size(),
                cell,
                hasMarks ? Math.max(ROW, markLines() * (MARK + 1)) : ROW,
                table.isList() && range.size() > 2 ? Math.min(cell, LIST_BAR) : TableLayout.SMALLEST_CELL,
                labels,
                !table.isList(),
                !table.slices().get(0).equals(ArrayTable.Slice.WHOLE),
                columns().size() >= 3 * table.rows().size());
    }

    private Stream<String> widestTexts() {
        if (range.size() == 0) {
            return Stream.of(ValueNames.ABSENT);
        }
        DeclaredArray.Cell first = table.cells().findFirst().orElseThrow();
        if (range.size() <= 2 && first instanceof DeclaredArray.Plain && !table.isLoneVariables()) {
            return Stream.of(first.label(graph, range.low()), first.label(graph, range.high()));
        }
        Domain all = Domain.range(range.low(), range.high());
        return (table.isLoneVariables() ? table.cells() : Stream.of(first)).map(cell -> {
            boolean optional = cell.variables().size() == 2 && !CellDomain.isSet(cell);
            return new CellDomain(cell, all, Domain.EMPTY, optional)
                            .texts(graph)
                            .get(0)
                    + (CellDomain.isSet(cell) ? ",0,0,0" : "");
        });
    }

    private int markLines() {
        return (int) (range.size() - 1) / MARKS_A_LINE + 1;
    }

    @Override
    int place(int slice, int row, int column) {
        return table.place(slice, row, column);
    }

    @Override
    int variable(int place, int column) {
        return table.places()
                .get(place)
                .flatMap(cell -> cell.variables().stream().findFirst())
                .orElse(ConstraintGraph.NONE);
    }

    @Override
    Optional<CellChange.Status> status(int place, int column) {
        return change(place).map(CellChange::status);
    }

    @Override
    void draw(Scene scene, Box box, int place, int column) {
        CellChange change = change(place).orElseThrow();
        CellChange.Status status = change.status();
        boolean twoValued = hasAxis && range.size() == 2 && change.cell() instanceof DeclaredArray.Plain;
        boolean strong =
                twoValued && status.isFixed() && change.after().certain().contains(range.high());
        fill(
                scene,
                box,
                strong || (status == CellChange.Status.NARROWED && box.width() < NARROWEST_BAR)
                        ? status.strong
                        : status.fill);
        if (status == CellChange.Status.EMPTIED) {
            write(scene, box, List.of("∅"), true, ColourRole.PAPER);
        } else if (twoValued) {
            if (status.isFixed()) {
                write(scene, box, change, strong ? ColourRole.PAPER : ColourRole.TEXT);
            }
        } else if (status.isFixed()) {
            if (!write(scene, box, change, ColourRole.TEXT) && hasAxis) {
                drawValue(scene, box, change);
            }
        } else if (hasMarks && box.width() >= MARKS_A_LINE * (MARK - 2) && box.height() >= markLines() * (MARK - 0.5)) {
            drawMarks(scene, box, change);
        } else {
            drawOpen(scene, box, change);
        }
    }

    private boolean write(Scene scene, Box box, CellChange change, ColourRole colour) {
        return box.height() >= Theme.SMALLEST_TYPE
                && write(
                        scene,
                        box,
                        change.after().texts(graph),
                        change.status() == CellChange.Status.JUST_FIXED,
                        colour);
    }

    private void drawOpen(Scene scene, Box box, CellChange change) {
        boolean barred = hasAxis && box.width() >= NARROWEST_BAR;
        double bar = barred && box.height() >= Theme.SMALL_TYPE + BAR ? BAR : 0;
        boolean written =
                write(scene, new Box(box.x(), box.y(), box.width(), box.height() - bar), change, ColourRole.TEXT);
        if (barred && (bar > 0 || !written)) {
            double height = written || !table.isList() ? Math.min(BAR, box.height()) : box.height();
            Box strip = new Box(box.x(), box.bottom() - height, box.width(), height);
            drawBar(scene, strip, change.lost(), CellChange.Status.NARROWED.strong);
            drawBar(scene, strip, change.after().possible(), ColourRole.EDGE);
            drawBar(scene, strip, change.after().certain(), ColourRole.BLUE);
        }
    }

    /** A value too long to write: its spot on a list's bar, or else a patch whose area grows with the value. */
    private void drawValue(Scene scene, Box box, CellChange change) {
        Domain value = change.after().certain();
        if (table.isList() || CellDomain.isSet(change.cell())) {
            drawBar(scene, box, value, change.status().strong);
        } else if (!value.isEmpty() && value.min() > range.low()) {
            double side = Math.sqrt(((double) value.min() - range.low()) / (range.size() - 1));
            fill(
                    scene,
                    Box.around(box.centreX(), box.centreY(), side * box.width(), side * box.height()),
                    change.status().strong);
        }
    }

    /** Ranges that are less than a pixel apart are drawn as one. */
    private void drawBar(Scene scene, Box strip, Domain values, ColourRole colour) {
        for (int r = 0; r < values.rangeCount(); r++) {
            double from = strip.width() * range.share(values.low(r));
            double to = strip.width() * range.share(values.high(r) + 1L);
            while (r + 1 < values.rangeCount() && strip.width() * range.share(values.low(r + 1)) < to + 1) {
                to = strip.width() * range.share(values.high(++r) + 1L);
            }
            double width = Math.max(2, to - from);
            fill(
                    scene,
                    new Box(strip.x() + Math.min(from, strip.width() - width), strip.y(), width, strip.height()),
                    colour);
        }
    }

    private void drawMarks(Scene scene, Box box, CellChange change) {
        // A margin keeps the marks of neighbouring cells apart.
        double width = Math.min(box.width(), 2 * box.height()) / (MARKS_A_LINE + 0.5);
        double height = Math.max(MARK - 0.5, box.height() / (markLines() + 0.4));
        int size = (int) Math.max(Theme.SMALLEST_TYPE, Math.min(Theme.TYPE, 0.95 * Math.min(width, height)));
        for (int i = 0; i < range.size(); i++) {
            int value = range.low() + i;
            boolean left = change.after().possible().contains(value);
            int line = i / MARKS_A_LINE;
            if (left || change.before().possible().contains(value)) {
                Box mark = scene.text(
                        change.cell().label(graph, value),
                        box.centreX() + (i % MARKS_A_LINE - 1) * width,
                        box.centreY() + (line - (markLines() - 1) / 2.0) * height,
                        Scene.Anchor.MIDDLE,
                        new TextStyle(size, false, left ? ColourRole.TEXT : ColourRole.RED));
                if (!left) {
                    scene.line(
                            mark.x() - 1,
                            mark.centreY(),
                            mark.right() + 1,
                            mark.centreY(),
                            ShapeStyle.line(ColourRole.RED, 1));
                }
            }
        }
    }
}
