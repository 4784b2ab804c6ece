package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.lookahead.settings.Optimizer;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.visualizer.position.Position;
import dev.lookahead.visualizer.scene.ClickTarget;
import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class TacticsWindowTest {
    @Test
    void theSettingsDialogRunsAPresetAndEachTactic() {
        try (Driver window = Driver.finished("sample:qap", ValueSelection.RLA_RF)) {
            window.menu("Run", "Settings");
            assertThat(window.find(Combo.class, "Preset").getText()).isEqualTo("Paper");
            window.choose("Preset", "Strong");
            window.button("Run with these settings");
            window.awaitEnd();
            assertThat(window.explorer().run().settings()).isEqualTo(Preset.STRONG.applyTo(RunSettings.DEFAULT));

            window.menu("Run", "Settings");
            window.choose("Restarts", "Limited discrepancy search");
            window.choose("Optimiser", "Dichotomic");
            window.choose("Last conflict", "Off");
            assertThat(window.find(Combo.class, "Preset").getText()).isEqualTo("Custom");
            window.find(Text.class, "Better than").setText("250");
            window.button("Run with these settings");
            window.awaitEnd();
            assertThat(window.explorer().run().settings())
                    .extracting(
                            RunSettings::restarts,
                            RunSettings::optimizer,
                            RunSettings::hasLastConflict,
                            RunSettings::betterThan)
                    .containsExactly(RestartPolicy.LDS, Optimizer.DICHOTOMIC, false, OptionalInt.of(250));
            window.menu("Tree", "Next Tree");
            assertThat(window.text("Remark")).startsWith("Tree 1 begins the search; it is allowed 0 discrepancies.");
        }
    }

    /** Whatever day algebra takes, the rules on the sciences fail. */
    @Test
    void aProbeIsALookAheadToStepInto() {
        try (Driver window = new Driver("sample:exams", RunSettings.DEFAULT.withSac(true))) {
            window.awaitEnd();
            assertThat(window.texts("Look-ahead")).filteredOn("fails"::equals).hasSize(4);
            window.click("Look-ahead", new ClickTarget(ClickTarget.Kind.LOOK_AHEAD, 1));
            assertThat(window.text("Sentence")).isEqualTo("algebra = 2 fails, so the value is ruled out.");
            window.press(SWT.ARROW_DOWN);
            assertThat(window.text("Sentence")).startsWith("Trying algebra = 2");
        }
    }

    /** In input order the first tree fails on algebra = 1 and restarts, so the second begins without that value. */
    @Test
    void aNogoodIsSpelledOutAndLeadsToWhereItWasLearnt() {
        RunSettings settings = RunSettings.DEFAULT
                .withVariable(VariableOrder.INPUT)
                .withRestarts(RestartPolicy.LUBY)
                .withCutoff(1);
        try (Driver window = new Driver("sample:exams", settings)) {
            window.awaitEnd();
            window.press('r', 'r', 'b');
            assertThat(window.text("Remark"))
                    .isEqualTo("The nogood forbids algebra = 1: tree 1 searched all of that beneath node 1.");
            window.button("Go to where it was learnt");
            assertThat(window.explorer().cursor().position()).isEqualTo(Position.at(1));
            assertThat(window.text("Remark")).contains("algebra ≠ 1 is cut off by the restart");
        }
    }

    /** After the first fixpoint drawing, english and french have three days left, and the others four. */
    @Test
    void theWindowAndExplainSayWhyThisVariable() {
        try (Driver window = new Driver("sample:exams", RunSettings.DEFAULT.withVariable(VariableOrder.DOM))) {
            window.awaitEnd();
            window.press('v');
            assertThat(window.texts("Why this variable")).contains("drawing", "english", "french", "3  chosen");
        }
        JsonObject ranking =
                Invocation.json("explain", "sample:exams", "--variable", "dom").getAsJsonObject("ranking");
        assertThat(Invocation.column(ranking.get("candidates"), "score")).isEqualTo("3.0 3.0 3.0");
        assertThat(ranking.get("ties").getAsInt()).isEqualTo(3);
    }
}
