package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.models.Models;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.lookahead.LookAheadDiagram;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.position.Recomputation;
import dev.lookahead.visualizer.position.Recomputer;
import dev.lookahead.visualizer.position.Snapshot;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.Camera;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Scene;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.TextMetrics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Look-ahead pane's pictures, with no window. */
class LookAheadPicturesTest {
    private static final String FOUR = "sample:four-cities";
    /** From a third of a projector's screen to half of a full-HD one. */
    private static final List<Box> PANES =
            List.of(new Box(0, 0, 425, 190), new Box(0, 0, 635, 190), new Box(0, 0, 510, 270), new Box(0, 0, 960, 480));

    private static Function<Position, Snapshot> run(String model, ValueSelection value) {
        TracedSearch search = new TracedSearch(
                Models.open(model), RunSettings.DEFAULT.withValue(value).withLimits(Limits.ofNodes(8)));
        Trace trace = search.record();
        search.run();
        return Recomputer.snapshots(trace, new ChocoBackend().inspector(trace));
    }

    /** The root of the four cities, as if a heuristic had made these look-aheads and picked this value. */
    private static Snapshot supposing(int value, List<LookAhead> lookAheads) {
        Snapshot root = run(FOUR, ValueSelection.BIVS).apply(Position.ROOT);
        var node = (SearchNode.Decided) root.node();
        Choice real = node.choice();
        Choice choice = new Choice(
                real.variable(),
                real.domain(),
                value,
                real.split(),
                real.reason(),
                real.activeSet(),
                lookAheads,
                real.boundAfter(),
                real.ranking(),
                real.scores());
        var whatIf = new Recomputation.WhatIf(
                root.activeSet(), new SearchNode.Decided(node.parent(), node.low(), node.high(), choice, false));
        return new Snapshot(
                root.trace(),
                Position.ROOT,
                new Recomputation(
                        root.recomputation().orElseThrow().branch(),
                        false,
                        Optional.empty(),
                        Optional.of(whatIf),
                        Map.of(),
                        Optional.empty()));
    }

    private static List<Shape.Label> labels(Snapshot snapshot, Box pane) {
        Scene scene = new Scene(pane.width(), pane.height(), TextMetrics.ESTIMATE);
        LookAheadDiagram.of(snapshot).draw(scene, new Camera(1, 1, 0, 0));
        return scene.shapes().stream()
                .filter(Shape.Label.class::isInstance)
                .map(Shape.Label.class::cast)
                .toList();
    }

    private static List<String> texts(Snapshot snapshot) {
        return labels(snapshot, PANES.get(3)).stream().map(Shape.Label::text).toList();
    }

    private static void assertFitsEveryPane(Snapshot snapshot) {
        assertThat(labels(snapshot, new Box(0, 0, 0, 0))).isEmpty();
        for (Box pane : PANES) {
            List<Shape.Label> labels = labels(snapshot, pane);
            WindowTest.assertNoLabelsOverlap(labels);
            assertThat(labels)
                    .allMatch(label -> pane.contains(
                                    label.box().x(), label.box().y())
                            && pane.contains(label.box().right(), label.box().bottom()));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "sample:four-cities rla-rf",
                "sample:four-cities bivs-rf",
                "sample:twelve-cities,cities=40 rla-rf",
                "sample:twelve-cities,cities=40 bivs-rf",
                "sample:knapsack rla",
                "sample:knapsack bivs-rf",
                "sample:rota rla-rf",
                "sample:job-shop bivs",
                "sample:qap min"
            })
    void everyTextIsWholeAndClearOfTheOthers(String model, String value) {
        Function<Position, Snapshot> snapshots = run(model, ValueSelection.parse(value));
        for (int node = 0; node < 2; node++) {
            for (int lookAhead = Position.NONE; lookAhead < 3; lookAhead++) {
                assertFitsEveryPane(snapshots.apply(new Position(node, lookAhead)));
            }
        }
    }

    /** In the paper's example, TotD in 51..54 leaves S0 the values 2 and 3. */
    @Test
    void aWindowLightsTheValuesThatItLeavesAndFillsThePick() {
        List<Shape.Label> cells = labels(run(FOUR, ValueSelection.RLA).apply(Position.ROOT), PANES.get(0)).stream()
                .filter(label -> label.text().matches("[123]"))
                .toList();
        assertThat(cells)
                .extracting(label -> label.type().colourRole())
                .containsExactly(ColourRole.EDGE, ColourRole.PAPER, ColourRole.TEXT);
    }

    @Test
    void aLargeDomainWrapsWhereThereIsRoomToWriteItsValues() {
        Snapshot root =
                run("sample:twelve-cities,cities=40", ValueSelection.RLA).apply(Position.ROOT);
        assertThat(texts(root))
                .containsAll(root.choice()
                        .orElseThrow()
                        .domain()
                        .values()
                        .mapToObj(Integer::toString)
                        .toList());
        assertThat(labels(root, PANES.get(0))).anyMatch(label -> label.text().startsWith("leaves "));
    }

    /** The paper's bounds are 60, 52 and 56. */
    @Test
    void theLeadCountsOnlyTheValuesTriedSoFar() {
        Function<Position, Snapshot> snapshots = run(FOUR, ValueSelection.BIVS);
        assertThat(texts(snapshots.apply(new Position(0, 1))))
                .contains("Best so far: S0 = 2, ahead of S0 = 1 by 8")
                .doesNotContain("56");
        assertThat(texts(snapshots.apply(Position.ROOT))).contains("BIVS picks S0 = 2, ahead of S0 = 3 by 4");
    }

    @Test
    void aPickThatIsNotTheBestIsNotSaidToLead() {
        List<LookAhead> tried =
                List.of(new LookAhead.OfValue(3, OptionalInt.of(56)), new LookAhead.OfValue(1, OptionalInt.of(60)));
        assertThat(texts(supposing(1, tried))).contains("BIVS picks S0 = 1, behind S0 = 3 by 4");
        assertThat(texts(supposing(2, tried))).contains("BIVS picks S0 = 2, untried");
    }

    @Test
    void valuesAndWindowsMayComeInAnyOrderAndNumber() {
        Random random = new Random(1);
        for (int count : new int[] {2, 5, 12, 200}) {
            List<LookAhead> mixed = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                int low = 48 + random.nextInt(30);
                OptionalInt bound = random.nextBoolean() ? OptionalInt.of(low) : OptionalInt.empty();
                mixed.add(
                        i % 2 == 0
                                ? new LookAhead.OfValue(1 + random.nextInt(3), bound)
                                : new LookAhead.OfWindow(
                                        3, low, low + 2, bound, bound.isEmpty() ? Domain.EMPTY : Domain.of(1, 3)));
            }
            Snapshot snapshot = supposing(1, mixed);
            assertFitsEveryPane(snapshot);
            assertThat(texts(snapshot)).contains("δ = 3").anyMatch(text -> text.startsWith("S0 = "));
        }
    }

    @Test
    void failedWindowsShareARowOnlyWhenThePaneIsTooLow() {
        Snapshot root = run("sample:twelve-cities", ValueSelection.RLA).apply(Position.ROOT);
        int failed = root.lookAheads().size() - 1;
        assertThat(texts(root)).filteredOn("fails"::equals).hasSize(failed);
        assertThat(labels(root, new Box(0, 0, 635, 130)))
                .extracting(Shape.Label::text)
                .contains(failed + " windows fail");
    }
}
