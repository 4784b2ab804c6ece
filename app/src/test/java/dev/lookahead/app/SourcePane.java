package dev.lookahead.app;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;

/** Reads and clicks the Source pane of a real window. */
record SourcePane(Driver window) {
    private Canvas canvas() {
        return window.find(Canvas.class, "Source");
    }

    private List<Shape.Label> labels() {
        window.await(() -> canvas().isVisible() && canvas().getSize().x > 1);
        Scene scene = (Scene) ((Supplier<?>) canvas().getData()).get();
        return scene.shapes().stream()
                .filter(Shape.Label.class::isInstance)
                .map(Shape.Label.class::cast)
                .toList();
    }

    /** The rows in sight, each with its line number, text and notes. All spaces are left out. */
    List<String> rows() {
        return labels().stream()
                .sorted(Comparator.comparingDouble(label -> label.box().x()))
                .collect(groupingBy(
                        label -> Math.round(label.box().centreY()),
                        TreeMap::new,
                        mapping(Shape.Label::text, joining())))
                .values()
                .stream()
                .map(row -> row.replace(" ", ""))
                .toList();
    }

    /** What is in sight besides the text and its line numbers. */
    List<String> notes() {
        return labels().stream()
                .filter(label -> !label.type().monospaced())
                .map(Shape.Label::text)
                .toList();
    }

    /** Clicks the first character of some text. */
    void click(String text) {
        Shape.Label label = labelWith(text);
        double cell = label.box().width() / label.text().length();
        window.mouse(
                "Source",
                SWT.MouseDown,
                label.box().x() + (label.text().indexOf(text) + 0.5) * cell,
                label.box().centreY());
    }

    void clickMarginOf(String text) {
        window.mouse("Source", SWT.MouseDown, 5, labelWith(text).box().centreY());
    }

    void contextMenu(String start) {
        Menu menu = canvas().getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        window.select(Stream.of(menu.getItems())
                .filter(item ->
                        item.getEnabled() && item.getText().replace("&", "").startsWith(start))
                .findFirst()
                .orElseThrow());
    }

    private Shape.Label labelWith(String text) {
        return labels().stream()
                .filter(label -> label.text().contains(text))
                .findFirst()
                .orElseThrow();
    }
}
