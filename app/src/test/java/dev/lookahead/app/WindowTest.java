package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.models.tsp.RandomCities;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.Box;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import dev.lookahead.visualizer.scene.Shape;
import dev.lookahead.visualizer.scene.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowTest {
    private static final String FOUR = "sample:four-cities";
    private static final String TREE = "Search tree";

    @TempDir
    Path folder;

    private static ClickTarget node(int id) {
        return new ClickTarget(ClickTarget.Kind.NODE, id);
    }

    @Test
    void opensOnTheWorkedExampleInEveryPane() {
        try (Driver window = Driver.finished(FOUR, ValueSelection.RLA_RF)) {
            assertThat(window.shell().getText()).endsWith("Lookahead");
            assertThat(window.text("Sentence")).contains("RLA+RF picks S0 = 2");
            assertThat(window.texts("Constraint graph"))
                    .contains("circuit", "element3", "S0", "TotD")
                    .hasSize(15);
            assertThat(window.texts("Shortest paths"))
                    .containsSubsequence("S0", "{1, 2, 3} → {2}", "element0", "D0", "sum", "TotD", "48..80 → {48}");
            assertThat(window.texts(TREE)).contains("S0 = 2", "S0 ≠ 2", "56");
            assertThat(window.texts("Look-ahead"))
                    .contains("48..48", "What each window on TotD leaves of S0")
                    .anyMatch(text -> text.startsWith("RF keeps 2 of "));
            assertThat(window.rows("Domains")).contains("TotD | 48..80 | 48..80");
            assertThat(window.text("Search")).startsWith("Optimal: 56");

            Box solution = window.hotspot(TREE, node(2)).box();
            window.await(() ->
                    window.pixel(TREE, solution.centreX(), solution.centreY()) == Theme.LIGHT.rgb(ColourRole.GREEN));
        }
    }

    @Test
    void keysStepIntoOverOutAndBack() {
        try (Driver window = Driver.finished(FOUR, ValueSelection.RLA)) {
            window.press(SWT.ARROW_DOWN, SWT.ARROW_RIGHT);
            assertThat(window.text("Sentence"))
                    .isEqualTo("δ = 2: TotD in 49..50 fails, so the lower bound rises to 51.");
            assertThat(window.texts("Look-ahead"))
                    .containsSubsequence("48..48", "fails", "49..50", "fails")
                    .doesNotContain("δ = 4");
            window.press(SWT.ARROW_RIGHT);
            assertThat(window.texts("Look-ahead")).containsSubsequence("51..54", "1", "2", "3");
            assertThat(window.rows("Domains")).contains("S0 | {1, 2, 3} | {2, 3}");
            window.press(SWT.ARROW_LEFT);
            assertThat(window.explorer().cursor().position()).isEqualTo(new Position(0, 1));
            window.press(SWT.ARROW_UP, SWT.ARROW_RIGHT);
            assertThat(window.explorer().cursor().position()).isEqualTo(Position.at(1));
            window.tool("Step Back");
            assertThat(window.text("Sentence")).contains("the lower bound rises from 48 to 51");
            window.menu("Step", "Next Solution");
            assertThat(window.text("Sentence")).contains("TotD = 56");
        }
    }

    @Test
    void anotherHeuristicRunsAgainAndShowsItsBars() {
        try (Driver window = Driver.finished(FOUR, ValueSelection.RLA_RF)) {
            window.choose("Value heuristic", "BIVS");
            window.awaitEnd();
            assertThat(window.texts("Look-ahead"))
                    .contains("60", "52", "56", "BIVS picks S0 = 2, ahead of S0 = 3 by 4");
            window.menu("Run", "Value Heuristic", "BIVS+RF");
            window.awaitEnd();
            assertThat(window.texts("Look-ahead")).contains("56", "48", "52");
            window.click("Look-ahead", new ClickTarget(ClickTarget.Kind.LOOK_AHEAD, 2));
            assertThat(window.text("Sentence")).startsWith("S0 = 3 gives TotD a lower bound of 52");
        }
    }

    @Test
    void aClickMovesEveryViewAndADoubleClickUnfolds() {
        try (Driver window = Driver.finished("sample:twelve-cities", ValueSelection.RLA_RF)) {
            SearchTree tree = window.explorer().run().trace().tree();
            int failed = window.scene(TREE).hotspots().stream()
                    .map(spot -> spot.target().index())
                    .filter(id -> tree.subtreeSize(id) > 1 && tree.solutionsBeneath(id) == 0)
                    .findFirst()
                    .orElseThrow();
            assertThat(window.hotspot(TREE, node(failed)).tooltip().get()).contains("Double-click to unfold");
            window.click(TREE, node(failed));
            window.mouse(TREE, SWT.MouseDoubleClick, 0, 0);
            assertThat(window.text("Sentence")).startsWith("Node " + failed + ":");
            assertThat(window.texts("Shortest paths"))
                    .contains("S"
                            + window.explorer()
                                    .run()
                                    .trace()
                                    .choice(failed)
                                    .orElseThrow()
                                    .variable());
            window.press(SWT.HOME, '0');
            assertThat(window.hotspot(TREE, node(failed)).tooltip().get()).contains("Double-click to fold");
        }
    }

    @Test
    void aPaneZoomsPansAndFits() {
        try (Driver window = Driver.finished(FOUR, ValueSelection.MIN)) {
            Box before = window.hotspot(TREE, node(0)).box();
            window.press('+');
            Box zoomed = window.hotspot(TREE, node(0)).box();
            assertThat(zoomed.width()).isGreaterThan(before.width());
            window.mouse(TREE, SWT.MouseDown, 5, 5);
            window.mouse(TREE, SWT.MouseMove, 35, 5);
            window.mouse(TREE, SWT.MouseUp, 35, 5);
            assertThat(Math.round(window.hotspot(TREE, node(0)).box().x() - zoomed.x()))
                    .isEqualTo(30);
            window.press('0');
            assertThat(window.hotspot(TREE, node(0)).box()).isEqualTo(before);
        }
    }

    @Test
    void playGoesThroughEveryLookAheadToTheEnd() {
        try (Driver window = Driver.finished(FOUR, ValueSelection.BIVS)) {
            Set<Position> seen = new HashSet<>();
            window.explorer()
                    .cursor()
                    .moved()
                    .listen(() -> seen.add(window.explorer().cursor().position()));
            Scale speed = window.find(Scale.class, "Speed");
            speed.setSelection(speed.getMaximum());
            window.select(speed);
            window.press(' ');
            Trace trace = window.explorer().run().trace();
            window.await(() -> window.explorer().cursor().position().node() == trace.size() - 1);
            assertThat(seen.stream().filter(Position::isInLookAhead).count())
                    .isEqualTo(trace.tally().lookAheads());
        }
    }

    @Test
    void aLiveSearchPausesGoesOnAndStops() throws IOException {
        Path model = Files.writeString(folder.resolve("sixty.tsp"), RandomCities.tsplib(60, 3));
        try (Driver window =
                new Driver(model.toString(), RunSettings.DEFAULT.withLimits(Limits.ofNodes(Integer.MAX_VALUE)))) {
            Trace trace = window.explorer().run().trace();
            window.await(() -> window.scene(TREE).hotspots().size() > 50);
            window.press(SWT.ARROW_RIGHT);
            assertThat(window.text("Sentence")).startsWith("Node 1:");
            window.tool("Pause");
            assertThat(window.text("Search")).startsWith("Paused");
            int paused = trace.size();
            window.tool("Run");
            window.await(() -> trace.size() > paused + 500);
            window.tool("Stop");
            window.awaitEnd();
            assertThat(window.text("Search")).startsWith("Stopped");
            assertThat(trace.result().orElseThrow().nodes())
                    .isEqualTo(trace.tally().nodes());
            for (String pane : List.of("Constraint graph", "Shortest paths", TREE, "Look-ahead")) {
                assertNoLabelsOverlap(window.labels(pane));
            }
        }
    }

    static void assertNoLabelsOverlap(List<Shape.Label> labels) {
        assertThat(labels).isNotEmpty();
        for (int i = 0; i < labels.size(); i++) {
            Box box = labels.get(i).box().grown(-0.5);
            assertThat(labels.subList(0, i))
                    .as("labels under %s", labels.get(i))
                    .noneMatch(other -> other.box().overlaps(box));
        }
    }

    @Test
    void aSavedTraceOpensWithItsDomainsAndCanBeRunAgain() {
        try (Driver window = Driver.finished(FOUR, ValueSelection.BIVS)) {
            window.answerWith(folder.resolve("saved run.jsonl.gz"));
            window.menu("File", "Save Trace");
            assertThat(window.text("Notice")).startsWith("Saved");
            window.menu("File", "Open Sample", "sample:twelve-cities");
            assertThat(window.shell().getText()).startsWith("sample:twelve-cities");
            window.tool("Open");
            window.press(SWT.ARROW_RIGHT);
            assertThat(window.rows("Domains")).contains("S0 | {1, 2, 3} | {2}");
            window.choose("Value heuristic", "Smallest value");
            window.awaitEnd();
            assertThat(window.texts(TREE)).contains("72", "56");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "| no such file",
                "'' | the file is empty",
                "DIMENSION: many | line 1: expected DIMENSION",
                "{\"format\":\"lookahead-trace\", | line 1: the trace's header is damaged"
            })
    void aBadFileGetsAMessageAndWhatWasOpenStaysOpen(String content, String message) throws IOException {
        Path file = folder.resolve("bad & broken");
        if (content != null) {
            Files.writeString(file, content);
        }
        try (Driver window = Driver.finished(FOUR, ValueSelection.RLA_RF)) {
            window.press(SWT.ARROW_RIGHT);
            window.answerWith(file);
            window.press(SWT.MOD1 | 'o');
            assertThat(window.text("Notice")).contains("bad && broken", message);
            assertThat(window.text("Sentence")).startsWith("Node 1:");
            window.button("Dismiss");
            assertThat(window.find(Label.class, "Notice").isVisible()).isFalse();
        }
    }
}
