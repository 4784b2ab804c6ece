package dev.lookahead.visualizer.problem;

import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Theme;

/**
 * Where the cells of a table go in a pane. The table is cut into panels, which are placed like words on a page: one for
 * each slice, and several for a slice that is very tall or very wide. Cells shrink until all of them fit; if they cannot,
 * the layout is larger than the pane.
 *
 * @param panelRows how many rows a panel has; the last of a slice may have fewer
 * @param across how many panels stand side by side
 * @param labelled whether every panel has room for its indices
 */
record TableLayout(
        Table table,
        int panelRows,
        int panelColumns,
        int across,
        double cellWidth,
        double cellHeight,
        boolean labelled) {
    static final double LINE = 15;
    static final double SMALLEST_CELL = 4;
    private static final double GAP = 8;
    private static final double SHRINK = 0.95;
    /** Cells at this share of their natural size can still be read. */
    private static final double READABLE = 0.75;

    private static final double READABLE_SQUARE = 0.5;
    /** Slices with cells lower than this leave out their indices, which would take more room than the cells. */
    private static final double SMALLEST_LABELLED_CELL = 9;

    private static final double SLIGHT_GROWTH = 1.3;
    private static final double MOST_GROWTH = 3;

    /**
     * What is to be laid out.
     *
     * @param cellWidth what a cell needs for its text
     * @param leastWidth the narrowest that a cell may get
     * @param labelWidth what the indices of the rows need
     * @param headed whether the columns have headings
     * @param mayCutRows whether a long row may go on in a panel below
     */
    record Table(
            int slices,
            int rows,
            int columns,
            double cellWidth,
            double cellHeight,
            double leastWidth,
            double labelWidth,
            boolean headed,
            boolean titled,
            boolean mayCutRows) {}

    /** A part of a slice, and the box of its cells. */
    record Panel(int slice, int firstRow, int rows, int firstColumn, int columns, Box box) {}

    static TableLayout of(Table table, double width, double height) {
        TableLayout whole = arranged(table, READABLE, false, width, height);
        if (whole.fits(width, height)) {
            return whole.grown(width, height);
        }
        for (double scale = 1;
                scale * Math.max(table.cellWidth(), table.cellHeight()) >= SMALLEST_CELL;
                scale *= SHRINK) {
            TableLayout wrapped = arranged(table, scale, true, width, height);
            if (wrapped.fits(width, height)) {
                return wrapped.grown(width, height);
            }
        }
        // It has to scroll anyway, so it may as well be read. Square cells have little text, and can be smaller.
        return arranged(table, table.cellWidth() > table.cellHeight() ? 1 : READABLE_SQUARE, true, width, height);
    }

    private static TableLayout arranged(Table table, double scale, boolean wrap, double width, double height) {
        double cellHeight = Math.max(SMALLEST_CELL, scale * table.cellHeight());
        double cellWidth = Math.max(table.leastWidth(), scale * table.cellWidth());
        boolean labelled = table.slices() == 1 || cellHeight >= SMALLEST_LABELLED_CELL;
        TableLayout plain = new TableLayout(table, table.rows(), table.columns(), 1, cellWidth, cellHeight, labelled);
        int columns = wrap && table.mayCutRows()
                ? parts(table.columns(), parts(table.columns(), (int) ((width - plain.left()) / cellWidth)))
                : table.columns();
        int room = (int) Math.max(1, (width + GAP) / (plain.left() + columns * cellWidth + GAP));
        int rows = wrap && table.slices() == 1 && columns == table.columns()
                ? parts(table.rows(), Math.min(room, parts(table.rows(), (int) ((height - plain.top()) / cellHeight))))
                : table.rows();
        int panels = table.slices() * parts(table.rows(), rows) * parts(table.columns(), columns);
        return new TableLayout(table, rows, columns, Math.min(room, panels), cellWidth, cellHeight, labelled);
    }

    /** Division that rounds up. Done twice, it cuts a count into parts that are as even as can be. */
    private static int parts(int count, int each) {
        return (count - 1) / Math.max(1, each) + 1;
    }

    /** Cells take up the spare room, but keep roughly their shape. Only a list's bars get as long as they can. */
    private TableLayout grown(double width, double height) {
        double widest = cellWidth + (width - width()) / (across * panelColumns);
        double highest = cellHeight + (height - height()) / (down() * panelRows);
        double both = Math.min(MOST_GROWTH, Math.min(widest / table.cellWidth(), highest / table.cellHeight()));
        double most = Math.max(both, SLIGHT_GROWTH);
        // A cell that is too narrow for its text can hold it on several lines.
        double taller = widest < table.cellWidth() && table.cellWidth() > 2 * table.cellHeight() ? MOST_GROWTH : most;
        boolean bars = table.columns() == 1 && table.leastWidth() > SMALLEST_CELL;
        return new TableLayout(
                table,
                panelRows,
                panelColumns,
                across,
                wholePixels(Math.min(widest, (bars ? 2 * MOST_GROWTH : most) * table.cellWidth())),
                wholePixels(
                        Math.min(highest, (table.columns() == 1 ? Math.min(taller, 2) : taller) * table.cellHeight())),
                labelled);
    }

    /** Cells that can hold text are all exactly as large, so that it is the same size in each. */
    private static double wholePixels(double size) {
        return size >= Theme.SMALL_TYPE ? Math.floor(size) : size;
    }

    private boolean fits(double width, double height) {
        return width() <= width && height() <= height;
    }

    /** The room at the left of each panel's cells. */
    double left() {
        return labelled ? table.labelWidth() : 0;
    }

    /** The same, with the gap between panels. */
    double roomLeft() {
        return left() + GAP;
    }

    /** The room above each panel's cells. */
    double top() {
        return (table.titled() ? LINE : 0) + (labelled && table.headed() ? LINE : 0);
    }

    double width() {
        return across * pitchX() - GAP;
    }

    double height() {
        return down() * pitchY() - gapY();
    }

    int panels() {
        return table.slices() * panelsASlice();
    }

    Panel panel(int index) {
        int part = index % panelsASlice();
        int firstRow = part / parts(table.columns(), panelColumns) * panelRows;
        int firstColumn = part % parts(table.columns(), panelColumns) * panelColumns;
        int rows = Math.min(panelRows, table.rows() - firstRow);
        int columns = Math.min(panelColumns, table.columns() - firstColumn);
        int line = index / across;
        return new Panel(
                index / panelsASlice(),
                firstRow,
                rows,
                firstColumn,
                columns,
                new Box(
                        index % across * pitchX() + left(),
                        line * pitchY() + top(),
                        columns * cellWidth,
                        rows * cellHeight));
    }

    Box cell(int slice, int row, int column) {
        Panel panel = panel(slice * panelsASlice()
                + row / panelRows * parts(table.columns(), panelColumns)
                + column / panelColumns);
        return new Box(
                panel.box().x() + (column - panel.firstColumn()) * cellWidth,
                panel.box().y() + (row - panel.firstRow()) * cellHeight,
                cellWidth,
                cellHeight);
    }

    private int panelsASlice() {
        return parts(table.rows(), panelRows) * parts(table.columns(), panelColumns);
    }

    private int down() {
        return parts(panels(), across);
    }

    private double pitchX() {
        return left() + panelColumns * cellWidth + GAP;
    }

    private double pitchY() {
        return top() + panelRows * cellHeight + gapY();
    }

    private double gapY() {
        return labelled ? GAP : GAP / 4;
    }
}
