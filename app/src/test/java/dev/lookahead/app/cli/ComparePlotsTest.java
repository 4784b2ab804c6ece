package dev.lookahead.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.Invocation;
import dev.lookahead.experiments.study.Contestant;
import dev.lookahead.experiments.study.InstanceFinder;
import dev.lookahead.experiments.study.StudyFolder;
import dev.lookahead.experiments.study.StudyPlan;
import dev.lookahead.settings.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparePlotsTest {
    @TempDir
    private Path folder;

    @Test
    void aReportWritesThePlotsOfTheChosenPair() {
        new StudyFolder(folder)
                .write(new StudyPlan(
                        Stream.of("a", "b, wide", "c")
                                .map(name -> new Contestant(name, List.of()))
                                .toList(),
                        InstanceFinder.find(List.of("sample:qap"), Map.of()),
                        List.of(0L),
                        Limits.ofNodes(5)));
        Path plots = folder.resolve("plots");
        Invocation.json("compare", folder, "--plots", plots, "--scatter", "b, wide,a");
        assertThat(plots.toFile().list()).containsExactlyInAnyOrder("gap.svg", "cactus.svg", "first-solution.svg");
        assertThat(plots.resolve("first-solution.svg")).content(UTF_8).contains("↑ b, wide (s)", "a (s) →");
    }

    @Test
    void anUnknownPairIsRefusedBeforeAnythingRuns() {
        Invocation refused = Invocation.run(
                "compare",
                "sample:qap",
                "--values",
                "min,rla",
                "--out",
                folder,
                "--plots",
                folder,
                "--scatter",
                "min,max");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("'min,max' is not two of min, rla");
        assertThat(folder).isEmptyDirectory();
    }
}
