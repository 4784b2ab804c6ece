package dev.lookahead.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import dev.lookahead.io.JsonFields;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Field;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class SettingsTest {
    /** The keys of the first trace format. */
    private static final String OLDEST = """
            {"value":"rla-rf","variable":"input","seed":0,"bivsLimit":100,\
            "timeLimitMillis":0,"nodeLimit":0,"solutionLimit":0}""";

    private static final ManualBranch BRANCH = new ManualBranch(3, "x", -2);

    private static final RunSettings UNUSUAL = Preset.STRONG
            .applyTo(RunSettings.DEFAULT)
            .withVariable(VariableOrder.PICK)
            .withWarmStart(List.of(new StartingValue("x[1]", -2)))
            .withSeed(-4)
            .withBivsLimit(3)
            .withAll(true)
            .withWidening(new RfWidening(List.of("element", "circuit"), 2))
            .withLastConflict(false)
            .withOptimizer(Optimizer.DICHOTOMIC)
            .withSac(true)
            .withBetterThan(OptionalInt.of(99))
            .withWeights(new WeightsFile("w.json", "{}"))
            .withLimits(new Limits(5000, 50, 9))
            .withManualBranch(BRANCH);

    private static RunSettings read(String json) {
        return SettingsJson.read(JsonFields.of(JsonParser.parseString(json), "settings"));
    }

    @Test
    void everyDeclaredSettingIsListedUnderItsOwnKeyAndFlag() throws IllegalAccessException {
        for (Field field : Settings.class.getFields()) {
            if (field.get(null) instanceof Setting<?> declared) {
                assertThat(Settings.ALL).contains(declared);
            }
        }
        assertThat(Settings.ALL).extracting(Setting::key).doesNotHaveDuplicates();
        assertThat(Settings.ALL).extracting(each -> each.flag().name()).doesNotHaveDuplicates();
    }

    @Test
    void aHeaderBeginsWithTheReleasedKeysInTheirOrderAndIsReadBack() throws IOException {
        StringWriter json = new StringWriter();
        SettingsJson.write(UNUSUAL, new JsonWriter(json));

        assertThat(json.toString()).startsWith("""
                {"value":"bivs-rf","variable":"pick","seed":-4,"bivsLimit":3,"all":true,\
                "rfKeep":["element","circuit"],"rfSlack":2,"lastConflict":false,"restarts":"luby","cutoff":30,\
                "phaseSaving":true,"optimizer":"dichotomic","sac":true,"betterThan":99,\
                "weights":{"name":"w.json","text":"{}"},"steering":[{"node":3,"variable":"x","value":-2}],\
                "timeLimitMillis":5000,"nodeLimit":50,"solutionLimit":9""");
        assertThat(read(json.toString())).isEqualTo(UNUSUAL);
    }

    @Test
    void aKeyMayBeMissingOnlyIfOldTracesLackIt() {
        assertThat(read(OLDEST)).isEqualTo(RunSettings.DEFAULT.withVariable(VariableOrder.INPUT));
        assertThatThrownBy(() -> read(OLDEST.replace("\"seed\":0,", ""))).hasMessage("\"seed\" is missing");
    }

    @Test
    void manualBranchesSurviveOnlyAChangeThatKeepsTheTree() {
        assertThat(UNUSUAL.withLimits(Limits.NONE).withAll(false).manualBranches())
                .containsExactly(BRANCH);
        assertThat(UNUSUAL.withSeed(1).manualBranches()).isEmpty();
        assertThat(UNUSUAL.withSac(false).manualBranches()).isEmpty();
    }
}
