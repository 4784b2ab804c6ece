package dev.lookahead.visualizer.scene.chart;

import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.TextStyle;
import dev.lookahead.visualizer.scene.Theme;
import java.util.List;

/** The names of a chart's series, each after a sample of its line, in rows that wrap. */
record ChartKey(List<Series> series) {
    private static final double SAMPLE = 26;
    private static final double ROW = 21;
    private static final double APART = 16;
    private static final double LONGEST_NAME = 260;

    /** Draws from the top of a box, and returns the height that it took. What does not fit is counted. */
    double draw(Scene scene, Box room) {
        List<Series> named =
                series.stream().filter(each -> !each.name().isEmpty()).toList();
        double x = room.x();
        double y = room.y() + ROW / 2;
        for (int i = 0; i < named.size(); i++) {
            Series entry = named.get(i);
            double sample = entry.join() == Series.Join.NONE ? SeriesStyle.MARKER_SIZE : SAMPLE;
            String name = scene.fitted(
                    entry.name(), Math.min(LONGEST_NAME, room.width() - sample - Theme.GAP), TextStyle.PLAIN);
            double width = sample + Theme.GAP + scene.width(name, TextStyle.PLAIN);
            if (x > room.x() && x + width > room.right()) {
                x = room.x();
                y += ROW;
                if (y > room.bottom() && i < named.size() - 1) {
                    scene.text("and " + (named.size() - i) + " more", x, y, Scene.Anchor.START, TextStyle.QUIET);
                    break;
                }
            }
            if (entry.join() != Series.Join.NONE) {
                scene.line(x, y, x + sample, y, entry.style().line());
            }
            entry.style().mark(scene, x + sample / 2, y);
            scene.text(name, x + sample + Theme.GAP, y, Scene.Anchor.START, TextStyle.PLAIN);
            x += width + APART;
        }
        return named.isEmpty() ? 0 : y + ROW / 2 - room.y();
    }
}
