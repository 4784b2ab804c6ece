package dev.lookahead.visualizer.scene.chart;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Diagram;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.TextMetrics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ChartTest {
    private static Scene draw(Diagram diagram, int width, int height) {
        Scene scene = new Scene(width, height, TextMetrics.ESTIMATE);
        diagram.draw(scene, new Camera(1, 1, 0, 0));
        return scene;
    }

    private static List<String> labels(Axis axis, int intervals) {
        return axis.ticks(intervals).stream().map(Axis::label).toList();
    }

    @Test
    void ticksAreRoundNumbers() {
        assertThat(labels(Axis.linear("", 0.13, 0.58), 5)).containsExactly("0.1", "0.2", "0.3", "0.4", "0.5", "0.6");
        assertThat(labels(Axis.linear("", -900, 4100), 3)).containsExactly("0", "2,000", "4,000");
        assertThat(labels(Axis.whole("", 2), 10)).containsExactly("0", "1", "2");
        assertThat(labels(Axis.whole("", 0), 10)).containsExactly("0", "1");
        assertThat(labels(Axis.logarithmic("", 0.004, 60), 6)).containsExactly("0.001", "0.01", "0.1", "1", "10");
        assertThat(labels(Axis.logarithmic("", 1, 30), 8)).containsExactly("1", "2", "5", "10", "20");
        assertThat(labels(Axis.logarithmic("", 1, 1e9), 3)).containsExactly("1", "1,000", "1,000,000", "1e9");
    }

    @Test
    void aValueOffALogarithmicAxisIsDrawnAtItsEnd() {
        Axis axis = Axis.logarithmic("", 1, 100);
        assertThat(DoubleStream.of(0, 10, 1000).map(axis::share)).containsExactly(0.0, 0.5, 1.0);
    }

    @Test
    void sixteenSeriesDifferWithoutColour() {
        assertThat(IntStream.range(0, 16)
                        .mapToObj(SeriesStyle::of)
                        .map(style -> List.of(style.marker(), style.dashed())))
                .doesNotHaveDuplicates();
    }

    @Test
    void aStepHoldsUntilTheNextAndTheLastToTheEnd() {
        Scene scene = new Scene(100, 100, TextMetrics.ESTIMATE);
        Axis axis = Axis.linear("", 0, 10);
        new Plot(scene.frame(), axis, axis)
                .draw(
                        scene,
                        List.of(new Series(
                                "",
                                SeriesStyle.REFERENCE,
                                Series.Join.STEPS,
                                List.of(new Series.Datum(0, 10), new Series.Datum(5, 5)))));
        assertThat(((Shape.Polyline) scene.shapes().get(0)).corners())
                .containsExactly(
                        new Shape.Corner(0, 0),
                        new Shape.Corner(50, 0),
                        new Shape.Corner(50, 50),
                        new Shape.Corner(100, 50));
    }

    @Property(tries = 60)
    void labelsAreWholeAndApartAtAnySize(
            @ForAll @IntRange(min = 150, max = 1500) int width,
            @ForAll @IntRange(min = 100, max = 900) int height,
            @ForAll @IntRange(min = 1, max = 40) int count,
            @ForAll boolean square) {
        List<Series> series = IntStream.range(0, count)
                .mapToObj(i -> new Series(
                        "a name".repeat(1 + i),
                        SeriesStyle.of(i),
                        Series.Join.LINES,
                        List.of(new Series.Datum(1, i), new Series.Datum(500, 1e6))))
                .toList();
        Scene scene = draw(
                new Chart(
                        "A title ".repeat(9),
                        Axis.logarithmic("Time", 0.01, 1000),
                        Axis.linear("Cost", 0, 1e6),
                        series,
                        square),
                width,
                height);
        List<Box> boxes = scene.shapes().stream()
                .filter(Shape.Label.class::isInstance)
                .map(shape -> ((Shape.Label) shape).box())
                .toList();
        assertThat(boxes).isNotEmpty().allSatisfy(box -> {
            assertThat(scene.frame().contains(box.x(), box.y()) && scene.frame().contains(box.right(), box.bottom()))
                    .isTrue();
            assertThat(boxes).filteredOn(box::overlaps).hasSize(1);
        });
    }
}
