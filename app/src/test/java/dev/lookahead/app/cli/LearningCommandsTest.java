package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.lookahead.app.Invocation;
import dev.lookahead.experiments.training.TrainingSets;
import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.heuristic.learned.ValidationPoint;
import dev.lookahead.models.Models;
import dev.lookahead.models.dimacs.BarabasiAlbert;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.file.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearningCommandsTest {
    @TempDir
    Path folder;

    private Path models() throws IOException {
        Path models = Files.createDirectories(folder.resolve("my graphs"));
        for (int seed = 0; seed < 5; seed++) {
            Files.writeString(models.resolve("g" + seed + ".col"), BarabasiAlbert.dimacs(8, 2, seed));
        }
        return models;
    }

    @Test
    void aNetworkTrainedOnAFolderSolvesAnotherModelAndTravelsInItsTrace() throws IOException {
        Path weights = folder.resolve("mine.json");
        Path trace = folder.resolve("run.jsonl");
        JsonObject training =
                Invocation.json("train", models(), "--problem", "max-cut", "--episodes", 12, "--out", weights);
        JsonObject solved = Invocation.json("solve", "sample:four-cities", "--weights", weights, "--trace", trace);
        Files.delete(weights);
        RunSettings recorded = TraceFiles.read(trace).header().settings();

        assertThat(training.get("complete").getAsBoolean()).isTrue();
        assertThat(folder.resolve("mine.json.checkpoint")).doesNotExist();
        assertThat(solved.get("objective").getAsInt()).isEqualTo(56);
        assertThat(recorded.value()).isEqualTo(ValueSelection.LEARNED);
        assertThat(new TracedSearch(Models.open("sample:four-cities"), recorded)
                        .run()
                        .nodes())
                .isEqualTo(solved.get("nodes").getAsLong());
    }

    @Test
    void aTrainingThatWasStoppedResumes() {
        Path weights = folder.resolve("w.json");
        List<Object> command = List.of("train", "--nodes", 6, "--edges", 2, "--episodes", 8, "--out", weights);
        JsonObject stopped = Invocation.json(Stream.concat(command.stream(), Stream.of("--time-limit", "1ms"))
                .toArray());
        assertThat(weights.toFile().exists()).isEqualTo(stopped.get("episodes").getAsInt() > 0);
        Invocation resumed = Invocation.run(command.toArray());

        assertThat(stopped.get("complete").getAsBoolean()).isFalse();
        assertThat(resumed.err()).contains("Resuming from");
        assertThat(TrainedNetwork.parse(TrainedNetwork.load(weights)).curve())
                .extracting(ValidationPoint::episode)
                .containsExactly(0, 3, 6, 8);
    }

    @Test
    void filesOfVersion1StillOpen() throws Exception {
        Path weights = Path.of(getClass().getResource("weights-v1.json").toURI());
        Files.copy(Path.of(getClass().getResource("checkpoint-v1.json").toURI()), folder.resolve("w.json.checkpoint"));

        assertThat(Invocation.json("solve", "sample:four-cities", "--weights", weights)
                        .get("objective")
                        .getAsInt())
                .isEqualTo(56);
        assertThat(Invocation.run(
                        "train",
                        "--nodes",
                        4,
                        "--edges",
                        1,
                        "--episodes",
                        300,
                        "--layers",
                        1,
                        "--width",
                        1,
                        "--out",
                        folder.resolve("w.json")))
                .matches(run -> run.status() == 0 && run.err().contains("Resuming from"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"coloring", "independent-set", "max-cut"})
    void aShippedNetworkDivesBetterThanChanceAndItsSearchIsComplete(String problem) {
        int ahead = 0;
        for (int seed = 0; seed < 5; seed++) {
            int graph = seed;
            Function<RunSettings, RunResult> search =
                    settings -> new TracedSearch(TrainingSets.graph(problem, 20, 4, graph), settings).run();
            RunSettings dive = RunSettings.DEFAULT.learned().withLimits(Limits.ofSolutions(1));
            ahead += search.apply(dive).objective().orElseThrow()
                    - search.apply(dive.withValue(ValueSelection.RANDOM))
                            .objective()
                            .orElseThrow();
        }
        Function<RunSettings, RunResult> small =
                settings -> new TracedSearch(TrainingSets.graph(problem, 7, 2, 0), settings).run();

        assertThat(problem.equals("coloring") ? -ahead : ahead).isGreaterThanOrEqualTo(5);
        assertThat(small.apply(RunSettings.DEFAULT.learned()))
                .extracting(RunResult::complete, RunResult::objective)
                .containsExactly(true, small.apply(RunSettings.DEFAULT).objective());
    }

    @Test
    void whatCannotBeUsedIsRefusedAndLeftAlone() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        Map<List<Object>, String> refusals = Map.of(
                List.of("solve", "sample:four-cities", "--value", "learned"), "shipped only for DIMACS graphs",
                List.of("solve", "sample:four-cities", "--weights", notes), "notes.txt: damaged",
                List.of("solve", "sample:four-cities", "--weights", folder.resolve("none")), "no such file",
                List.of("train", "--out", notes), "this is no weights file",
                List.of("train", "sample:exams", "--out", folder.resolve("w")), "no objective",
                List.of("train", "--nodes", 3, "--edges", 3, "--out", folder.resolve("w")), "--edges < --nodes");
        refusals.forEach((command, cause) -> {
            Invocation run = Invocation.run(command.toArray());

            assertThat(run.status()).as("%s", command).isEqualTo(2);
            assertThat(run.err()).contains(cause);
        });
        assertThat(notes).hasContent("mine");
    }
}
