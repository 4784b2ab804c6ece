package dev.lookahead.visualizer.scene;

import java.util.List;

/** What a view's marks mean, in rows that wrap. */
public record Legend(List<Entry> entries) {
    private static final double MARK = 11;
    private static final double ROW = 18;

    /** One mark and its meaning. */
    public record Entry(Shape.Form form, ShapeStyle paint, String meaning) {}

    public Legend(Entry... entries) {
        this(List.of(entries));
    }

    /** Draws, and returns the height that it took. */
    public int draw(Scene scene) {
        double x = Theme.MARGIN;
        double y = ROW / 2 + 3;
        for (Entry entry : entries) {
            double width = MARK + 5 + scene.width(entry.meaning(), TextStyle.SMALL);
            if (x > Theme.MARGIN && x + width > scene.frame().width() - Theme.GAP) {
                x = Theme.MARGIN;
                y += ROW;
            }
            scene.figure(entry.form(), Box.around(x + MARK / 2, y, MARK, MARK), entry.paint());
            scene.text(entry.meaning(), x + MARK + 5, y, Scene.Anchor.START, TextStyle.SMALL);
            x += width + Theme.MARGIN + 2;
        }
        return (int) (y + ROW / 2 + 3);
    }
}
