package dev.lookahead.visualizer.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lookahead.trace.Direction;
import dev.lookahead.trace.analysis.BoundHistory;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.TextMetrics;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineDiagramTest {
    @Test
    void solutionsInBurstsAreApartAndAClickOnOneHitsIt() {
        List<Integer> nodes = List.of(50, 51, 54, 57, 700_000, 700_001, 700_020, 999_999);
        BoundHistory history = new BoundHistory(
                1_000_000,
                nodes.stream()
                        .map(node -> new BoundHistory.Point(node, 2_000_000 - node))
                        .toList(),
                List.of());
        Scene scene = new Scene(900, 46, TextMetrics.ESTIMATE);
        new TimelineDiagram(Direction.MINIMIZE, List.of(history), 0, Set.of()).draw(scene, new Camera(1, 1, 0, 0));

        List<Box> diamonds = scene.shapes().stream()
                .filter(shape -> shape instanceof Shape.Figure figure && figure.form() == Shape.Form.DIAMOND)
                .map(shape -> ((Shape.Figure) shape).box())
                .sorted(Comparator.comparingDouble(Box::x))
                .toList();
        for (ToDoubleFunction<Box> side : List.<ToDoubleFunction<Box>>of(Box::x, Box::centreX, Box::right)) {
            assertThat(diamonds)
                    .extracting(box -> scene.hotspotAt(side.applyAsDouble(box), box.centreY())
                            .orElseThrow()
                            .target()
                            .index())
                    .isEqualTo(nodes);
        }
    }

    @Property(seed = "1", tries = 200)
    void theScaleFillsItsWidthAndGivesEachNodeBack(@ForAll long seed) {
        Random random = new Random(seed);
        int last = 1 + random.nextInt(1 << random.nextInt(24));
        NodeScale scale = new NodeScale(last, random.ints(random.nextInt(300), 0, last + 1), 100, 700);
        int node = random.nextInt(last);

        assertThat(scale.x(0)).isEqualTo(100);
        assertThat(scale.x(last)).isCloseTo(800, within(1e-3));
        assertThat(scale.x(node)).isLessThan(scale.x(node + 1));
        assertThat(scale.nodeAt(scale.x(node))).isEqualTo(node);
    }

    @Test
    void theScaleIsLinearWhereSolutionsHaveRoom() {
        assertThat(new NodeScale(1000, IntStream.of(100, 500), 0, 500).x(300)).isCloseTo(150, within(1e-3));
    }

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
