package dev.lookahead.visualizer.source;

import dev.lookahead.graph.Span;
import dev.lookahead.visualizer.paint.Palette;
import dev.lookahead.visualizer.paint.ScenePainter;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.widgets.Layouts;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.jspecify.annotations.Nullable;

/** A canvas that shows a page, scrolls it, and says what the pointer is on. */
final class ListingPanel {
    private static final int CELLS_PER_NOTCH = 3;

    private final Canvas canvas;
    private final Palette palette;
    private final ScrollBar across;
    private @Nullable SourcePage page;
    private @Nullable Annotations annotations;
    private String notice = "";
    private String shownName = "";
    private int top = 1;
    private int firstCell;
    private boolean draggingRuler;
    private @Nullable Runnable whenSized;

    /** A character of the page; with column 0, the margin of its line. */
    record Spot(SourcePage page, int line, int column, boolean inBreakpointColumn) {}

    ListingPanel(Composite parent, Palette palette, String name) {
        this.palette = palette;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.H_SCROLL);
        canvas.setLayoutData(Layouts.filling());
        canvas.setData((Supplier<Scene>) this::scene);
        Layouts.name(canvas, name);
        across = canvas.getHorizontalBar();
        across.setIncrement(CELLS_PER_NOTCH);
        canvas.addListener(SWT.Paint, event -> new ScenePainter(event.gc, palette).paint(scene(), ColourRole.PAPER));
        canvas.addListener(SWT.Resize, event -> resized());
        canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
        across.addListener(SWT.Selection, event -> scrollTo(top, across.getSelection()));
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, event -> draggingRuler = false);
        canvas.addListener(SWT.KeyDown, this::scrollByKey);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    Canvas control() {
        return canvas;
    }

    Optional<SourcePage> page() {
        return Optional.ofNullable(page);
    }

    /** The name of the latest page, even if a notice has replaced it. */
    String shownName() {
        return shownName;
    }

    void showNotice(String text) {
        page = null;
        notice = text;
        canvas.redraw();
    }

    /** Another file starts at its top. The same one stays where it is, even in a new version. */
    void show(SourcePage other, Annotations drawnOnIt) {
        boolean same = other.text().name().equals(shownName)
                && (other.equals(page) || other.kind() != SourcePage.Kind.FORMULAS);
        shownName = other.text().name();
        page = other;
        annotations = drawnOnIt;
        scrollTo(same ? top : 1, same ? firstCell : 0);
    }

    /** Scrolls to the first of some places, unless one of them is in sight. */
    void reveal(List<Span> places) {
        if (canvas.getClientArea().height <= 1) {
            whenSized = () -> reveal(places);
            return;
        }
        layout().filter(any -> !places.isEmpty()).ifPresent(layout -> {
            int last = layout.lastInSight(top);
            Optional<Span> inSight = places.stream()
                    .filter(span -> top <= span.line() && span.line() <= last)
                    .findFirst();
            Span span = inSight.orElse(places.get(0));
            SourceText text = layout.page().text();
            int cell = new Cells(text.line(span.line())).of(text.from(span, span.line()));
            int room = layout.cellsInSight();
            scrollTo(
                    inSight.isPresent() ? top : layout.topShowing(span.line()),
                    cell < room * 7 / 8
                            ? 0
                            : cell >= firstCell && cell < firstCell + room * 7 / 8 ? firstCell : cell - room / 2);
        });
    }

    /** What is at a point of the canvas. */
    Optional<Spot> spotAt(int pixelX, int pixelY) {
        double x = pixelX / palette.scale();
        double y = pixelY / palette.scale();
        return layout().filter(layout -> x < layout.textRight())
                .flatMap(layout -> layout.linesFrom(top).stream()
                        .filter(line -> y < line.bottom())
                        .findFirst()
                        .map(line -> {
                            Cells cells = new Cells(layout.page().text().line(line.number()));
                            boolean onText = x >= layout.textLeft() && y < line.y() + SourceLayout.ROW;
                            int column = onText
                                    ? 1 + cells.indexAt(firstCell + (int) ((x - layout.textLeft()) / layout.cell()))
                                    : 0;
                            return new Spot(layout.page(), line.number(), column, x < SourceLayout.SIGN + 2);
                        }));
    }

    private Scene scene() {
        Scene scene = emptyScene();
        layout().ifPresentOrElse(
                        layout -> new SourceDiagram(layout, scene, firstCell).draw(top), () -> scene.notice(notice));
        return scene;
    }

    private Scene emptyScene() {
        return palette.scene(new Point(canvas.getClientArea().width, canvas.getClientArea().height));
    }

    private Optional<SourceLayout> layout() {
        return page == null || annotations == null
                ? Optional.empty()
                : Optional.of(new SourceLayout(page, annotations, emptyScene()));
    }

    private void resized() {
        scrollTo(top, firstCell);
        Runnable waiting = whenSized;
        whenSized = null;
        if (waiting != null) {
            waiting.run();
        }
    }

    private void press(Event event) {
        canvas.setFocus();
        draggingRuler = event.button == 1
                && layout().filter(layout -> event.x / palette.scale() >= layout.textRight())
                        .isPresent();
        drag(event);
    }

    private void wheel(Event event) {
        boolean sideways = (event.stateMask & SWT.SHIFT) != 0;
        event.doit = false;
        scrollTo(top - (sideways ? 0 : event.count), firstCell - (sideways ? CELLS_PER_NOTCH * event.count : 0));
    }

    private void drag(Event event) {
        layout().filter(any -> draggingRuler).ifPresent(layout -> {
            int lines = layout.page().text().lineCount();
            int line = 1 + (int) ((long) lines * Math.max(0, event.y) / Math.max(1, canvas.getClientArea().height));
            scrollTo(layout.topShowing(Math.min(lines, line)), firstCell);
        });
    }

    /** The arrows alone step through the search. */
    private void scrollByKey(Event event) {
        if ((event.stateMask & SWT.MODIFIER_MASK) == SWT.SHIFT) {
            int linesInSight = Math.max(
                    1, layout().map(layout -> layout.lastInSight(top) - top).orElse(0));
            switch (event.keyCode) {
                case SWT.ARROW_UP -> scrollTo(top - 1, firstCell);
                case SWT.ARROW_DOWN -> scrollTo(top + 1, firstCell);
                case SWT.PAGE_UP -> scrollTo(top - linesInSight, firstCell);
                case SWT.PAGE_DOWN -> scrollTo(top + linesInSight, firstCell);
                case SWT.ARROW_LEFT -> scrollTo(top, firstCell - CELLS_PER_NOTCH);
                case SWT.ARROW_RIGHT -> scrollTo(top, firstCell + CELLS_PER_NOTCH);
                default -> {}
            }
        }
    }

    private void scrollTo(int line, int cell) {
        layout().ifPresent(layout -> {
            SourceText text = layout.page().text();
            top = Math.max(1, Math.min(line, layout.lastTop()));
            int room = layout.cellsInSight();
            int widest = layout.linesFrom(top).stream()
                    .mapToInt(each -> new Cells(text.line(each.number())).count())
                    .max()
                    .orElse(0);
            firstCell = Math.max(0, Math.min(cell, widest - room));
            across.setValues(firstCell, 0, Math.max(widest, room), room, CELLS_PER_NOTCH, room);
            across.setVisible(text.width() > room);
        });
        canvas.redraw();
    }
}
