package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Setting;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.visualizer.run.Run;
import dev.lookahead.visualizer.scene.ClickTarget;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The learned heuristic in the real window. */
class LearnedWindowTest {
    private static final String GRAPH = "sample:coloring,nodes=8";

    private static void choose(Driver driver, String heuristic) {
        driver.choose("Value heuristic", heuristic);
        driver.awaitEnd();
    }

    @Test
    void itBringsItsSearchShowsItsWorkingAndTakesItsSearchAway() {
        try (Driver driver = Driver.finished(GRAPH, ValueSelection.BIVS)) {
            RunSettings before = driver.explorer().run().settings();
            choose(driver, "Learned");
            assertThat(driver.explorer().run().settings()).isEqualTo(before.learned());

            driver.press(SWT.ARROW_RIGHT, SWT.ARROW_RIGHT);
            assertThat(driver.text("Sentence")).contains("highest Q-value");
            assertThat(driver.texts("Look-ahead")).contains("BIVS: lower bound", "RLA: colors in 3..4");
            driver.pane("Reward");
            assertThat(driver.texts("Reward")).contains("(0 − 1) / 8 = −0.125");
            driver.click("Reward", new ClickTarget(ClickTarget.Kind.NODE, 3));
            assertThat(driver.explorer().cursor().position().node()).isEqualTo(3);
            driver.pane("Training");
            assertThat(driver.texts("Training")).anyMatch(text -> text.startsWith("kept: "));

            choose(driver, "BIVS");
            assertThat(driver.explorer().run().settings()).isEqualTo(before);

            driver.press(SWT.MOD1 | 'e');
            driver.choose("Restarts", "Limited discrepancy search");
            driver.button("Run with these settings");
            choose(driver, "Learned");
            choose(driver, "RLA");
            assertThat(driver.explorer().run().settings().restarts()).isEqualTo(RestartPolicy.LDS);
        }
    }

    @Test
    void aWeightsFileStaysInUseAndAModelWithoutANetworkLosesNothing(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("mine.json");
        try (InputStream shipped = TrainedNetwork.class.getResourceAsStream("coloring.json")) {
            Files.copy(shipped, file);
        }
        try (Driver driver = Driver.finished(GRAPH, ValueSelection.MIN)) {
            Run first = driver.explorer().run().get();
            driver.answerWith(file);
            driver.menu("File", "Open Model");
            assertThat(driver.texts("Training")).anyMatch(text -> text.startsWith("kept: "));
            assertThat(driver.explorer().run().get()).isSameAs(first);

            driver.press(SWT.MOD1 | 'e');
            driver.button("Choose…");
            assertThat(driver.find(Combo.class, "Restarts").getText()).isEqualTo("Limited discrepancy search");
            driver.button("Run with these settings");
            assertThat(driver.explorer().run().settings().value()).isEqualTo(ValueSelection.LEARNED);

            Files.delete(file);
            driver.press(SWT.MOD1 | 'e');
            driver.find(Spinner.class, "Seed").setSelection(7);
            driver.button("Run with these settings");
            assertThat(driver.explorer().run().settings().seed()).isEqualTo(7);
            assertThat(driver.explorer().run().settings().weights()).hasToString("mine.json");

            driver.press(SWT.MOD1 | 'e');
            driver.find(Text.class, "Learned weights").setText("");
            driver.button("Run with these settings");
            assertThat(driver.explorer().run().settings().weights()).isNull();

            driver.choose("Model", "sample:qap");
            driver.awaitEnd();
            Run qap = driver.explorer().run().get();
            assertThat(qap.trace().header().source().name()).isEqualTo("sample:qap");
            assertThat(driver.explorer().run().settings().hasDefaults(Setting.Group.SEARCH_CONTROL))
                    .isTrue();
            choose(driver, "Learned");
            assertThat(driver.text("Notice")).contains("shipped only for DIMACS graphs");
            assertThat(driver.explorer().run().get()).isSameAs(qap);
            assertThat(driver.find(Combo.class, "Value heuristic").getText()).isEqualTo("RLA+RF");
        }
    }
}
