package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.experiments.tuning.HeuristicPair;
import dev.lookahead.experiments.tuning.Probe;
import dev.lookahead.experiments.tuning.TuningRun;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.RunResult;
import dev.lookahead.visualizer.scene.ClickTarget;
import dev.lookahead.visualizer.tuning.TuningNarration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TuningWindowTest {
    @TempDir
    private Path folder;

    @Test
    void probesAppearUntilItIsStoppedAndAClickOpensOne() {
        try (Driver driver =
                new Driver("sample:twelve-cities,cities=80", RunSettings.DEFAULT.withLimits(Limits.ofNodes(3)))) {
            driver.menu("Run", "Tune");
            driver.find(Spinner.class, "Seconds in all").setSelection(600);
            driver.find(Spinner.class, "Percentage for probing").setSelection(1);
            driver.button("Start tuning");
            assertThat(driver.text("Tuning plan"))
                    .startsWith("Bayesian optimisation over")
                    .endsWith("for 1% of 600 s");
            driver.await(() -> driver.rows("Ranking").size() >= 3);
            driver.button("Stop tuning");
            driver.await(() -> driver.text("Tuning progress").startsWith("Ended"));

            TuningRun tuning = driver.explorer().tuning().tuning().orElseThrow();
            Probe best = tuning.ranking().get(0);
            assertThat(driver.rows("Ranking").get(0))
                    .startsWith("1 | " + best.pair().variable().title());
            assertThat(driver.texts("Estimates"))
                    .contains(
                            "#1",
                            "#3",
                            "RLA+RF",
                            TuningNarration.estimate(tuning.estimates().get(best.pair())));

            driver.click(
                    "Estimates",
                    new ClickTarget(ClickTarget.Kind.DATUM, tuning.probes().indexOf(best)));
            driver.awaitEnd();
            assertThat(driver.text("Notice"))
                    .contains("of the tuning run, " + best.pair().title());
            RunResult repeated = driver.explorer().run().trace().result().orElseThrow();
            assertThat(HeuristicPair.of(driver.explorer().run().settings())).isEqualTo(best.pair());
            assertThat(repeated.nodes()).isEqualTo(best.result().nodes());
            assertThat(repeated.assignment()).isEqualTo(best.result().assignment());

            driver.menu("View", "Dark Theme");
            assertThat(driver.rows("Ranking")).hasSameSizeAs(tuning.ranking());
            driver.menu("View", "Dark Theme");
        }
        assertThat(Display.getDefault().getShells()).isEmpty();
    }

    @Test
    void aBadCandidateFileIsNamedAndNothingStarts() throws IOException {
        Path file = Files.writeString(folder.resolve("c.json"), "{\"version\": 1, \"values\": [\"best\"]}");
        try (Driver driver = Driver.finished("sample:four-cities", ValueSelection.RLA_RF)) {
            driver.menu("Run", "Tune");
            driver.find(Text.class, "Candidate file").setText(file.toString());
            driver.button("Start tuning");
            assertThat(driver.text("Notice")).contains("c.json", "item 1");
            assertThat(driver.explorer().tuning().tuning()).isEmpty();
        }
    }
}
