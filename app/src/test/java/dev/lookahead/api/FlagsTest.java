package dev.lookahead.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.search.ApiRun;
import dev.lookahead.settings.ManualBranch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Settings;
import dev.lookahead.settings.StartingValue;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** {@link Lookahead#flags} against the command line's own parser. */
class FlagsTest {
    private static final String MODEL = "sample:four-cities";
    /** An argument of each type, other than any default. A setting of a new type needs one here. */
    private static final Map<Class<?>, String> ARGUMENTS = Map.of(
            Integer.class, "77",
            Long.class, "77",
            String.class, "circuit, element",
            Path.class, "src/test/resources/dev/lookahead/app/cli/weights-v1.json",
            ValueSelection.class, "bivs",
            VariableOrder.class, "dom",
            ManualBranch.class, "0:S1=2",
            StartingValue.class, "S1=2");

    static Stream<String> everyFlag() {
        List<OptionSpec> options =
                new CommandLine(new SearchFlags()).getCommandSpec().options();
        assertThat(options).hasSizeGreaterThan(Settings.ALL.size());
        return options.stream().map(OptionSpec::longestName);
    }

    @ParameterizedTest
    @MethodSource("everyFlag")
    void everySearchFlagMeansWhatItDoesOnTheCommandLine(String flag) throws IOException {
        OptionSpec option = new CommandLine(new SearchFlags()).getCommandSpec().findOption(flag);
        Class<?> type = option.auxiliaryTypes()[0];
        if (type == Boolean.class) {
            assertThat(agreed(flag)).isNotEqualTo(RunSettings.DEFAULT);
            if (option.negatable()) {
                assertThat(agreed(flag.replace("--", "--no-"))).isNotEqualTo(agreed(flag));
            }
        } else {
            String argument = type.isEnum() ? type.getEnumConstants()[1].toString() : ARGUMENTS.get(type);
            assertThat(agreed(flag, argument))
                    .isEqualTo(agreed(flag + "=" + argument))
                    .isNotEqualTo(RunSettings.DEFAULT);
        }
    }

    @Test
    void flagsAndSettersMeanTheSameInAnyOrder() throws IOException {
        RunSettings expected = agreed(
                "--branch",
                "0:S1=2",
                "--value",
                "rla-rf",
                "--preset",
                "strong",
                "--rf-keep",
                "circuit",
                "--rf-keep",
                "element",
                "--solution-limit",
                "2",
                "--node-limit",
                "9",
                "--seed",
                "-3");
        Lookahead search = Lookahead.open(MODEL)
                .flags("--branch", "0:S1=2", "--solution-limit", "2", "--seed", "1")
                .value(Heuristic.RLA_RF)
                .keep("circuit")
                .flags("--preset", "strong", "--rf-keep", "element")
                .nodeLimit(9)
                .seed(-3);
        assertThat(settingsOf(search.record())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --valu,min          | '--valu' is not a search flag; there are --preset, --value,
            --value min         | give a flag and its argument as two strings
            --no-sac            | '--no-sac' is not a search flag
            --sac,true          | 'true' is not a search flag
            --sac=true          | --sac: it takes no argument
            --value             | --value: its argument is missing
            --rf-keep,--sac     | --rf-keep: its argument is missing
            --value,best        | --value: 'best' is not one of min,
            --preset,fast       | --preset: 'fast' is not one of paper, strong
            --seed,x            | --seed: 'x' is not a whole number
            --node-limit,0      | --node-limit: '0' is not a whole number from 1
            --value,Gone.java   | Gone.java: cannot read
            --weights,gone.json | gone.json: cannot read
            """)
    void aBadFlagIsRefusedAtOnceAndByName(String words, String message) throws IOException {
        Lookahead search = Lookahead.open(MODEL);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> search.flags(words.split(",")))
                .withMessageContaining(message);
    }

    @Test
    void aFlagWithoutEffectIsWarnedOf() throws IOException {
        Lookahead search = Lookahead.open(MODEL);
        assertThat(search.flags("--cutoff", "5", "--branch", "999:S1=2")
                        .record()
                        .warnings())
                .containsExactly(
                        "--cutoff has no effect without --restarts luby or geometric.",
                        "--branch has no effect at node 999, which the search did not reach.");
        assertThat(search.lubyRestarts(5).record().warnings()).isEmpty();
    }

    @Test
    void aRulesFileRunsButItsTraceDoesNot(@TempDir Path folder) throws IOException {
        Path rule = Files.writeString(folder.resolve("Last.java"), """
                import dev.lookahead.api.*;
                public class Last implements ValueRule {
                    public int choose(Choice choice) {
                        choice.restricted().tryValue(choice.variable().max());
                        return choice.variable().max();
                    }
                }""");
        Recording run = Lookahead.open(MODEL).flags("--value", rule.toString()).record();
        RecordedNode root = run.tree().get(0);
        assertThat(root.value()).isEqualTo(root.domain().max());
        assertThat(run.warnings()).isEmpty();

        run.save(folder.resolve("run.jsonl"));
        Recording read = Recording.open(folder.resolve("run.jsonl"));
        assertThat(read.warnings()).singleElement().asString().contains("need the rule itself");
        Audit audit = read.audit();
        assertThat(audit.decisions()).isPositive().isEqualTo(run.audit().decisions());
        assertThat(audit.unjudgedDecisions()).isPositive();
        assertThat(run.audit().unjudgedDecisions()).isZero();
        assertThatIllegalStateException()
                .isThrownBy(() -> audit.race(Duration.ofSeconds(1)))
                .withMessageContaining("never run");
    }

    /** The command line's settings for these words, after checking that a search through the API ran with them. */
    private static RunSettings agreed(String... words) throws IOException {
        RunSettings expected =
                CommandLine.populateCommand(new SearchFlags(), words).settings();
        RunSettings ran = settingsOf(Lookahead.open(MODEL).flags(words).record());
        // A trace names the model's own variable heuristic, where none was given.
        assertThat(ran)
                .isEqualTo(
                        expected.variable() == null
                                ? expected.withValues(Map.of(Settings.VARIABLE, ran.variable()))
                                : expected);
        return expected;
    }

    private static RunSettings settingsOf(Recording run) {
        return ((ApiRun) run.internals()).trace().header().settings();
    }
}
