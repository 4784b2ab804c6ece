package dev.lookahead.visualizer.widgets;

import static java.util.stream.Collectors.joining;

import dev.lookahead.text.Phrases;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.TextStyle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** A table that asks only for the rows in sight. A cell too long for its column is cut, and whole in its tooltip. */
public final class VirtualTable {
    private static final int SCROLL_BAR = 16;
    private static final int PADDING = 12;
    private static final Pattern PLACE = Pattern.compile(" \\([^()]*line \\d+[^()]*\\)");

    private final Table table;
    private final Palette palette;
    // Clearing takes time for every row, so only those that were asked for are cleared.
    private final BitSet filled = new BitSet();
    private int[] shares;
    private boolean titled;
    private boolean styled;
    private IntFunction<List<Cell>> rows = row -> List.of();

    public record Cell(String text, TextStyle type) {
        public static Cell of(String text) {
            return new Cell(text, TextStyle.PLAIN);
        }
    }

    /** The shares are each column's percentage of the width. */
    public VirtualTable(Composite parent, Palette palette, String name, int... shares) {
        this.palette = palette;
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
        table.setLayoutData(Layouts.filling());
        Layouts.name(table, name);
        List<TableColumn> columns = Stream.generate(() -> new TableColumn(table, SWT.LEFT))
                .limit(shares.length)
                .toList();
        columns.forEach(column -> column.addListener(SWT.Resize, event -> clear()));
        this.shares = shares.clone();
        table.addListener(SWT.Resize, event -> resize());
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for rows while it removes them.
            if (event.index >= 0) {
                filled.set(event.index);
                fill((TableItem) event.item, rows.apply(event.index));
            }
        });
        table.addListener(SWT.MouseMove, event -> explain(table.getItem(new Point(event.x, event.y))));
    }

    public static List<Cell> cells(TextStyle type, String... texts) {
        return Stream.of(texts).map(text -> new Cell(text, type)).toList();
    }

    public Table table() {
        return table;
    }

    /** Calls back when the user selects a row. */
    public void onChoice(IntConsumer action) {
        onRow(SWT.Selection, action);
    }

    /** Calls back when the user double-clicks a row, or presses Enter on it. */
    public void onOpen(IntConsumer action) {
        onRow(SWT.DefaultSelection, action);
    }

    /** Calls back when the user clicks a row, or presses Enter on it; the arrow keys only select. */
    public void onClick(IntConsumer action) {
        onOpen(action);
        table.addListener(SWT.MouseUp, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            if (event.button == 1 && item != null) {
                action.accept(table.indexOf(item));
            }
        });
    }

    /** For columns of numbers; both ends are included. */
    public void alignRight(int from, int to) {
        IntStream.rangeClosed(from, to)
                .forEach(column -> table.getColumn(column).setAlignment(SWT.RIGHT));
    }

    private void onRow(int eventType, IntConsumer action) {
        table.addListener(eventType, event -> {
            if (table.getSelectionIndex() >= 0) {
                action.accept(table.getSelectionIndex());
            }
        });
    }

    /** Lets a click on a title sort by that column, and a second click reverse it. */
    public void onSort(int firstColumn, BiConsumer<Integer, Boolean> sort) {
        table.setSortColumn(table.getColumn(firstColumn));
        table.setSortDirection(SWT.UP);
        for (TableColumn column : table.getColumns()) {
            column.addListener(SWT.Selection, event -> {
                boolean rising = !column.equals(table.getSortColumn()) || table.getSortDirection() == SWT.DOWN;
                table.setSortColumn(column);
                table.setSortDirection(rising ? SWT.UP : SWT.DOWN);
                sort.accept(table.indexOf(column), rising);
            });
        }
    }

    /** Selects a row and scrolls to it; a negative row selects none. */
    public void mark(int row) {
        if (row < 0) {
            table.deselectAll();
        } else if (row != table.getSelectionIndex()) {
            table.setSelection(row);
        }
    }

    /** Gives the columns other percentages of the width. */
    public void share(int... percentages) {
        if (!Arrays.equals(shares, percentages)) {
            shares = percentages.clone();
            if (table.getSize().x > 0) {
                resize();
            }
        }
    }

    /** Styling a table is slow in GTK, and most are in hidden tabs, so it waits until the table is given room. */
    private void style() {
        styled = true;
        table.setFont(palette.font(TextStyle.PLAIN));
        table.setBackground(palette.colour(ColourRole.PAPER));
        table.setHeaderForeground(palette.colour(ColourRole.QUIET_TEXT));
        table.setHeaderVisible(titled);
        // GTK scrolls a table whose rows came while it had no height.
        table.getDisplay().asyncExec(() -> {
            if (!table.isDisposed() && table.getSelectionIndex() < 0) {
                table.setTopIndex(0);
            }
        });
    }

    private void resize() {
        if (!styled) {
            style();
        }
        for (int i = 0; i < shares.length; i++) {
            table.getColumn(i).setWidth(Math.max(2 * PADDING, (table.getSize().x - SCROLL_BAR) * shares[i] / 100));
        }
    }

    /** Without titles, the table has no header. */
    public void titles(String... titles) {
        if (styled && !titled) {
            table.setHeaderVisible(true);
        }
        titled = true;
        for (int i = 0; i < titles.length; i++) {
            table.getColumn(i).setText(Layouts.literal(titles[i]));
        }
    }

    public void show(int count, IntFunction<List<Cell>> cells) {
        rows = row -> row < count ? cells.apply(row) : List.of();
        table.setItemCount(count);
        clear();
    }

    private void clear() {
        int[] stale = filled.stream().filter(row -> row < table.getItemCount()).toArray();
        filled.clear();
        table.clear(stale);
        table.redraw();
    }

    private void fill(TableItem item, List<Cell> cells) {
        for (int i = cells.size(); i < table.getColumnCount(); i++) {
            item.setText(i, "");
        }
        for (int i = 0; i < cells.size(); i++) {
            TextStyle type = cells.get(i).type();
            String text = Phrases.typeset(cells.get(i).text());
            int width = table.getColumn(i).getWidth();
            item.setText(i, width > 2 * PADDING ? fitted(text, width - PADDING, type) : text);
            item.setFont(i, palette.font(type));
            item.setForeground(i, palette.colour(type.colourRole()));
        }
    }

    /** A closing "(line 12)" tells more than the end of a long expression, so it stays if it leaves half the room. */
    private String fitted(String text, int width, TextStyle type) {
        Matcher place = PLACE.matcher(text);
        // In a list of constraints, the last place is not that of the first expression.
        double kept = place.find() && place.end() == text.length() ? palette.width(place.group(), type) : width;
        return kept <= width / 2.0
                ? palette.fitted(text.substring(0, place.start()), width - kept, type) + place.group()
                : palette.fitted(text, width, type);
    }

    private void explain(@Nullable TableItem item) {
        List<Cell> cells = item == null ? List.of() : rows.apply(table.indexOf(item));
        List<String> whole =
                cells.stream().map(cell -> Phrases.typeset(cell.text())).toList();
        String text = IntStream.range(0, cells.size())
                .filter(i -> item != null && !item.getText(i).equals(whole.get(i)))
                .mapToObj(whole::get)
                .collect(joining("\n"));
        if (!Layouts.literal(text).equals(table.getToolTipText())) {
            table.setToolTipText(Layouts.literal(text));
        }
    }
}
