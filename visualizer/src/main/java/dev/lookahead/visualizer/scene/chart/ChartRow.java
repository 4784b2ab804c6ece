package dev.lookahead.visualizer.scene.chart;

import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import java.util.List;

/** Charts in a row, each as wide as the next. Square ones stay together in the middle of a wide frame. */
public record ChartRow(List<Chart> charts) implements Diagram {
    @Override
    public Box extent() {
        return new Box(0, 0, 1, 1);
    }

    @Override
    public void draw(Scene scene, Camera camera) {
        Box frame = scene.frame();
        double share = frame.width() / charts.size();
        double width = charts.stream().allMatch(Chart::diagonal) ? Math.min(share, frame.height()) : share;
        double left = frame.centreX() - width * charts.size() / 2;
        for (int i = 0; i < charts.size(); i++) {
            charts.get(i).draw(scene, new Box(left + i * width, 0, width, frame.height()));
        }
    }
}
