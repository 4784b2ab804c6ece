package dev.lookahead.visualizer.scene.chart;

import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import java.util.List;

/**
 * Charts in a row, each as wide as the next. Square ones stay together in the middle of a wide frame.
 *
 * @param narrowest charts are left out, from the last, until the others are at least this wide
 */
public record ChartRow(List<Chart> charts, double narrowest) implements Diagram {
    public ChartRow(List<Chart> charts) {
        this(charts, 0);
    }

    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        Box frame = scene.frame();
        int count = (int) Math.min(charts.size(), Math.max(1, frame.width() / Math.max(1, narrowest)));
        double share = frame.width() / count;
        double width = charts.stream().allMatch(Chart::diagonal) ? Math.min(share, frame.height()) : share;
        double left = frame.centreX() - width * count / 2;
        for (int i = 0; i < count; i++) {
            charts.get(i).draw(scene, new Box(left + i * width, 0, width, frame.height()));
        }
    }
}
