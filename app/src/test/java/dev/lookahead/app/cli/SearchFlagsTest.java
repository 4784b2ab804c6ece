package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.flags.FlagSpelling;
import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Setting;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.trace.inspection.Inspector;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearchFlagsTest {
    private static RunSettings settings(String flags) {
        return FlagSpelling.read(
                        "test",
                        FlagSpelling.parse("test", FlagSpelling.split("test", flags))
                                .words())
                .settings();
    }

    @Test
    void flagsOverrideAPresetAlsoAfterAStudyHasRespeltThem() {
        RunSettings strong = Preset.STRONG.applyTo(RunSettings.DEFAULT);

        assertThat(settings("--preset strong")).isEqualTo(strong);
        assertThat(settings("--no-phase-saving --preset strong --value min --no-last-conflict"))
                .isEqualTo(strong.withValue(ValueSelection.MIN)
                        .withPhaseSaving(false)
                        .withLastConflict(false));
        assertThat(settings("--variable input --last-conflict --phase-saving --better-than -3"))
                .isEqualTo(RunSettings.DEFAULT
                        .withVariable(VariableOrder.INPUT)
                        .withLastConflict(true)
                        .withPhaseSaving(true)
                        .withBetterThan(OptionalInt.of(-3)));
        assertThat(settings("")).isEqualTo(RunSettings.DEFAULT);
    }

    @Test
    void aTraceOfFormatVersion2StillOpens() throws Exception {
        Trace trace =
                TraceFiles.read(Path.of(getClass().getResource("trace-v2.jsonl").toURI()));
        Inspector inspector = new ChocoBackend().inspector(trace);

        assertThat(trace.header().settings().describe(Setting.Group.SEARCH_CONTROL))
                .isEqualTo("Luby restarts from 1, dichotomic optimiser, SAC");
        assertThat(trace.restarts()).containsEntry(10, new Restart(10, Restart.Cause.CUTOFF, 1, 8));
        assertThat(IntStream.range(0, trace.size()))
                .hasSize(23)
                .allMatch(node -> inspector.branch(node).outcome());
    }
}
