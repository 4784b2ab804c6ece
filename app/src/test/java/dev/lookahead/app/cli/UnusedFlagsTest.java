package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.lookahead.app.Invocation;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code four-cities} has an objective, and {@code exams} has none. */
class UnusedFlagsTest {
    @TempDir
    Path folder;

    private static Object[] words(String line, Object... more) {
        return Stream.concat(Stream.of(line.trim().split(" +")), Stream.of(more))
                .toArray();
    }

    private static List<String> warned(String line, Object... more) {
        Invocation command = Invocation.run(words(line, more));
        assertThat(command.status()).as(command.err()).isZero();
        return command.err()
                .lines()
                .filter(each -> each.contains(" has no effect "))
                .map(each -> each.substring(0, each.indexOf(" has no effect ")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sample:four-cities                    | --cutoff 1
            sample:four-cities --restarts lds     | --cutoff 1
            sample:four-cities                    | --bivs-limit 1
            sample:four-cities --value bivs       | --rf-slack 2
            sample:four-cities --value min        | --rf-keep element
            sample:four-cities                    | --all
            sample:four-cities                    | --seed 7
            sample:four-cities --solution-limit 1 | --phase-saving
            sample:four-cities                    | --branch 999:S1=2
            sample:four-cities                    | --competition
            sample:exams                          | --optimizer dichotomic
            sample:exams                          | --phase-saving
            sample:exams                          | --value bivs
            sample:exams                          | --rf-slack 1
            """)
    void aFlagThatIsWarnedOfChangesNothing(String base, String flag) {
        assertThat(warned("solve --json " + base + " " + flag)).containsExactly(flag.split(" ")[0]);
        JsonObject with = Invocation.json(words("solve " + base + " " + flag));
        JsonObject without = Invocation.json(words("solve " + base));
        with.remove("seconds");
        without.remove("seconds");
        assertThat(with).isEqualTo(without);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve sample:four-cities --restarts luby --cutoff 1 --phase-saving --optimizer increasing
            solve sample:four-cities --preset strong --cutoff 1 --bivs-limit 2 --rf-slack 1 --seed 3
            solve sample:four-cities --value random --seed 3 --competition
            solve sample:exams --all --phase-saving --value max
            solve sample:exams --preset strong --no-phase-saving
            tune sample:four-cities --bivs-limit 2 --rf-slack 1 --seed 3
            """)
    void aFlagThatCanHaveAnEffectIsNotWarnedOf(String line) {
        assertThat(warned(line)).isEmpty();
    }

    @Test
    void weightsNeedTheLearnedHeuristic() {
        Path weights = folder.resolve("weights.json");
        Invocation.json("train", "--episodes", 1, "--nodes", 4, "--layers", 1, "--width", 1, "--out", weights);
        assertThat(warned("solve sample:four-cities --value min --weights", weights))
                .containsExactly("--weights");
        assertThat(warned("solve sample:four-cities --weights", weights)).isEmpty();
    }

    @Test
    void eachCommandWarnsOfItsOwnFlags() {
        Path trace = folder.resolve("run.jsonl");
        Invocation.json("solve", "sample:four-cities", "--trace", trace);
        assertThat(warned("explain --value rla-rf --node 1 --seed 2", trace)).containsExactly("--value", "--seed");
        assertThat(warned("audit --node 0 --try", trace)).containsExactly("--try");
        assertThat(warned("render --dark --to 3 --out", folder.resolve("nodes.csv"), trace))
                .containsExactly("--to", "--dark");
        assertThat(warned("tune sample:four-cities --probe-values min --value rla --bivs-limit 2"))
                .containsExactly("--bivs-limit");
    }

    @Test
    void aStudyWarnsOnlyOfWhatNoContestantUses() {
        assertThat(warned(
                        "compare sample:four-cities --write-jobs --values min,rla-rf --rf-slack 1 --bivs-limit 2 --out",
                        folder,
                        "--contestant",
                        "own=--cutoff 3"))
                .containsExactly("--bivs-limit", "contestant own: --cutoff");
    }
}
