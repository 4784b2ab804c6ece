package dev.lookahead.visualizer.source;

import dev.lookahead.graph.Span;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a page's lines and notes go in a pane of some size. A note follows its line if there is room, and else takes
 * rows beneath it. Only the lines in sight are laid out.
 */
final class SourceLayout {
    static final TextStyle CODE = new TextStyle(12, false, ColourRole.TEXT, true);
    static final TextStyle NOTE = new TextStyle(Theme.SMALL_TYPE, false, ColourRole.TEXT);
    static final double ROW = 18;
    static final double SIGN = 15;
    static final double HEAT = 40;
    static final double NOTE_PADDING = 5;

    /** The width of the strip at the right, which stands for the whole page and serves as its scroll bar. */
    static final double RULER = 12;

    private static final int SAMPLE = 100;

    private final SourcePage page;
    private final Annotations annotations;
    private final Scene scene;
    private final double cell;

    /** A note, at an x in the pane and a number of rows beneath its line. */
    record PlacedNote(Mark mark, String text, double x, int row, double width) {}

    /** A line, with the top of its text. */
    record Line(int number, double y, List<PlacedNote> notes) {
        double bottom() {
            return y + ROW * (1 + notes.stream().mapToInt(PlacedNote::row).max().orElse(0));
        }
    }

    /** The scene gives the pane's size, and measures text. */
    SourceLayout(SourcePage page, Annotations annotations, Scene scene) {
        this.page = page;
        this.annotations = annotations;
        this.scene = scene;
        cell = scene.width("0".repeat(SAMPLE), CODE) / SAMPLE;
    }

    SourcePage page() {
        return page;
    }

    Annotations annotations() {
        return annotations;
    }

    double cell() {
        return cell;
    }

    /** The margin has a column for breakpoints, one for a profile's heat, the line numbers, and a column for marks. */
    double margin() {
        int digits = page.kind() == SourcePage.Kind.FORMULAS
                ? 0
                : Integer.toString(page.text().lineCount()).length();
        return 2 * SIGN
                + 2
                + (annotations.heat().isPresent() ? HEAT : 0)
                + digits * cell
                + (digits == 0 ? 0 : Theme.GAP);
    }

    double textLeft() {
        return margin() + Theme.GAP;
    }

    double textRight() {
        return scene.frame().width() - RULER;
    }

    int cellsInSight() {
        return (int) Math.max(1, (textRight() - textLeft()) / cell);
    }

    /** The lines in sight, with this one at the top. The last may be cut off. */
    List<Line> linesFrom(int top) {
        List<Line> lines = new ArrayList<>();
        double y = 2;
        for (int number = top;
                number <= page.text().lineCount() && y < scene.frame().height();
                number++) {
            lines.add(new Line(number, y, notes(number)));
            y = lines.get(lines.size() - 1).bottom();
        }
        return lines;
    }

    /** The top line that leaves this many pixels for all up to a line, and its notes. */
    int topEndingAt(int last, double room) {
        int top = last;
        double used = 2 + new Line(last, 0, notes(last)).bottom();
        while (top > 1) {
            used += new Line(top - 1, 0, notes(top - 1)).bottom();
            if (used > room) {
                break;
            }
            top--;
        }
        return top;
    }

    /** The top line when the page is scrolled to its end. */
    int lastTop() {
        return topEndingAt(page.text().lineCount(), scene.frame().height());
    }

    /** The last line that is in sight with all its notes. */
    int lastInSight(int top) {
        return linesFrom(top).stream()
                .filter(line -> line.bottom() <= scene.frame().height())
                .mapToInt(Line::number)
                .max()
                .orElse(top);
    }

    /** The top line that has another a little above the middle. */
    int topShowing(int line) {
        return Math.min(lastTop(), topEndingAt(line, 0.55 * scene.frame().height()));
    }

    private List<PlacedNote> notes(int number) {
        String line = page.text().line(number);
        Cells cells = new Cells(line.stripTrailing());
        double indent = textLeft()
                + Math.min(
                                cellsInSight() / 3,
                                cells.of(Math.min(
                                        line.stripTrailing().length(),
                                        page.text().from(Span.NONE, number))))
                        * cell;
        if (annotations instanceof Annotations.OfLine error) {
            return error.line() == number ? wrapped(error.message(), error.mark(), indent) : List.of();
        }
        List<PlacedNote> placed = new ArrayList<>();
        double x = textLeft() + (cells.count() + 2) * cell;
        int row = 0;
        for (SourceMarks.Note note : ((Annotations.OfRun) annotations).marks().notes(page, number)) {
            if (x + widthOf(note.text()) > textRight()) {
                if (note.isObvious()) {
                    continue;
                }
                row++;
                x = Math.max(textLeft(), Math.min(indent, textRight() - widthOf(note.text())));
            }
            String text = scene.fitted(note.text(), textRight() - x - 2 * NOTE_PADDING + 1, NOTE);
            placed.add(new PlacedNote(note.mark(), text, x, row, widthOf(text)));
            x += widthOf(text) + Theme.GAP;
        }
        return placed;
    }

    private List<PlacedNote> wrapped(String message, Mark mark, double x) {
        List<String> rows = new ArrayList<>();
        for (String word : message.split("\\s+", -1)) {
            int last = rows.size() - 1;
            if (last >= 0 && x + widthOf(rows.get(last) + " " + word) <= textRight()) {
                rows.set(last, rows.get(last) + " " + word);
            } else {
                rows.add(word);
            }
        }
        return IntStream.range(0, rows.size())
                .mapToObj(row -> new PlacedNote(mark, rows.get(row), x, row + 1, widthOf(rows.get(row))))
                .toList();
    }

    private double widthOf(String note) {
        return scene.width(note, NOTE) + 2 * NOTE_PADDING;
    }
}
