package dev.lookahead.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.run.Preferences;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.scene.ColourRole;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a teacher does to the window. */
class PresentingTest {
    private static Driver open(Preferences preferences) {
        ChocoBackend backend = new ChocoBackend();
        Driver driver =
                new Driver(backend, backend.open(List.of("sample:four-cities"), RunSettings.DEFAULT), preferences);
        driver.awaitEnd();
        return driver;
    }

    private static boolean isDark(Driver driver) {
        driver.settle();
        driver.shell().update();
        return (driver.pixel("Search tree", 2, 2) & 0xff) < 128;
    }

    @Test
    void theThemeAndPresentingKeepTheRunAndThePosition() {
        try (Driver driver = open(new Preferences(null))) {
            driver.press(SWT.PAGE_DOWN, SWT.PAGE_DOWN);
            Position position = driver.explorer().cursor().position();
            assertThat(position).isNotEqualTo(new Position(0, Position.NONE));

            driver.press(SWT.MOD1 | 'd');
            driver.await(() -> isDark(driver));
            driver.press(SWT.F11);
            driver.settle();
            assertThat(driver.find(Combo.class, "Value heuristic").isVisible()).isFalse();
            assertThat(driver.explorer().cursor().position()).isEqualTo(position);

            driver.press(SWT.PAGE_UP, SWT.PAGE_UP);
            assertThat(driver.explorer().cursor().position()).isEqualTo(new Position(0, Position.NONE));
        }
    }

    @Test
    void aMaximisedPaneHasAllTheRoomUntilItIsRestored() {
        try (Driver driver = open(new Preferences(null))) {
            Canvas tree = driver.find(Canvas.class, "Search tree");
            Point before = tree.getSize();
            driver.press(SWT.MOD1 | 'm');
            driver.settle();
            assertThat(tree.getSize().x).isGreaterThan(driver.shell().getSize().x * 9 / 10);
            assertThat(tree.getSize().y).isGreaterThan(before.y * 3 / 2);
            driver.press(SWT.MOD1 | 'm');
            driver.settle();
            assertThat(tree.getSize().x).isEqualTo(before.x);
        }
    }

    @Test
    void settingsOfVersionOneAreUsedAndKeptWhole(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("settings.json");
        try (InputStream fixture = getClass().getResourceAsStream("settings-v1.json")) {
            Files.copy(fixture, file);
        }
        Path graph = Files.writeString(folder.resolve("pair.col"), "p edge 2 1\ne 1 2\n");
        try (Driver driver = open(new Preferences(file))) {
            driver.await(() -> isDark(driver));
            driver.explorer().loader().open(List.of(graph.toString()));
            driver.await(() -> driver.shell().getText().startsWith("pair"));
        }
        assertThat(new Preferences(file).recentFiles()).containsExactly(graph.toString(), "/courses/tour.tsp");
        assertThat(file).content().contains("fromALaterRelease");
    }

    @Test
    void theTourEditorSaysWhyItCannotOpen() {
        try (Driver driver = new Driver("sample:knapsack", RunSettings.DEFAULT)) {
            driver.press(SWT.MOD1 | 't');
            assertThat(driver.text("Notice")).startsWith("sample:knapsack is not a tour.");
        }
    }

    @Test
    void anEditedDistanceChangesTheBestTour() {
        try (Driver driver = open(new Preferences(null))) {
            driver.press(SWT.MOD1 | 't');
            driver.find(Text.class, "From 0 to 1").setText("1");
            driver.button("Run this tour");
            driver.awaitEnd();
            // 0-1-3-2-0 is 1 + 12 + 20 + 12.
            driver.await(
                    () -> driver.explorer().run().trace().tally().objective().equals(OptionalInt.of(45)));
        }
    }

    @Test
    void theProblemPaneShowsTheSubtoursThatRfOverlooks() {
        try (Driver driver = open(new Preferences(null))) {
            LongSupplier violet = () -> driver.scene("Problem").shapes().stream()
                    .filter(shape -> shape.toString().contains(ColourRole.VIOLET.name()))
                    .count();
            assertThat(violet.getAsLong()).isPositive();
            driver.choose("Value heuristic", "RLA");
            driver.awaitEnd();
            assertThat(violet.getAsLong()).isZero();
        }
    }

    @Test
    void anExportedViewHasTheLabelsOnScreen(@TempDir Path folder) {
        try (Driver driver = open(new Preferences(null))) {
            Path file = folder.resolve("view.svg");
            driver.answerWith(file);
            driver.click("Search tree", new ClickTarget(ClickTarget.Kind.NODE, 1));
            driver.menu("File", "Export", "This View as SVG");
            driver.await(() -> Files.exists(file));
            assertThat(file)
                    .content(UTF_8)
                    .contains(driver.texts("Search tree"))
                    .contains("S0 ≠ 2");
        }
    }
}
