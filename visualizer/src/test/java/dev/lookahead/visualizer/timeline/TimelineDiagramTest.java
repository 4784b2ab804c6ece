package dev.lookahead.visualizer.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.trace.Direction;
import dev.lookahead.trace.analysis.BoundHistory;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.TextMetrics;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineDiagramTest {
    @ParameterizedTest
    @CsvSource({"MINIMIZE, 7600, 7590, best 7600, bound 7590", "MAXIMIZE, 7590, 7600, bound 7600, best 7590"})
    void labelsOfCloseLinesKeepTheirOrder(Direction direction, int best, int bound, String upper, String lower) {
        int far = direction == Direction.MINIMIZE ? 30_000 : 0;
        BoundHistory course = new BoundHistory(
                100,
                List.of(new BoundHistory.Point(1, far), new BoundHistory.Point(50, best)),
                List.of(new BoundHistory.Point(0, bound)));
        Scene scene = new Scene(800, 56, TextMetrics.ESTIMATE);
        new TimelineDiagram(direction, List.of(course), 0, Set.of()).draw(scene, new Camera(1, 1, 0, 0));
        assertThat(scene.shapes().stream()
                        .filter(Shape.Label.class::isInstance)
                        .map(Shape.Label.class::cast)
                        .filter(label -> label.text().startsWith("b"))
                        .sorted(Comparator.comparingDouble(label -> label.box().y()))
                        .map(Shape.Label::text))
                .containsExactly(upper, lower);
    }
}
