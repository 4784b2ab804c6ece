package dev.lookahead.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.lookahead.app.Invocation;
import dev.lookahead.experiments.training.TrainingPlan;
import dev.lookahead.experiments.training.TrainingSets;
import dev.lookahead.heuristic.learned.PropagationReward;
import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.heuristic.learned.ValidationPoint;
import dev.lookahead.models.Models;
import dev.lookahead.models.dimacs.BarabasiAlbert;
import dev.lookahead.models.dimacs.BarabasiAlbert.Start;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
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
    void aTrainingMixesTheGraphsThatItIsGiven() {
        TrainingPlan plan = TrainingSets.ofGraphs(
                "coloring",
                List.of(Start.CLIQUE, Start.STAR),
                List.of(6, 7),
                List.of(2, 3),
                new TrainingPlan.Method(1, PropagationReward.PROPAGATION, 1, 1, 0));
        Path weights = folder.resolve("w.json");
        Invocation.json(
                "train",
                "--grow-from=clique,star",
                "--nodes=6,7",
                "--edges=2,3",
                "--episodes=1",
                "--layers=1",
                "--out",
                weights);

        // A star's graph has m(n − m) edges, and a clique's m(m − 1) / 2 more.
        assertThat(plan.validation().stream()
                        .limit(8)
                        .map(graph -> new String(graph.get().source().content(), UTF_8)
                                .lines()
                                .findFirst()
                                .orElseThrow()))
                .containsExactlyInAnyOrder(
                        "p edge 6 8",
                        "p edge 6 9",
                        "p edge 6 9",
                        "p edge 6 12",
                        "p edge 7 10",
                        "p edge 7 11",
                        "p edge 7 12",
                        "p edge 7 15");
        assertThat(TrainedNetwork.parse(TrainedNetwork.load(weights)).trainedOn())
                .isEqualTo(plan.trainedOn())
                .endsWith("6 or 7 nodes, 2 or 3 edges a node, grown from a clique or a star");
    }

    @Test
    void anOldTraceKeepsTheColoringNetworkThatItWasRecordedWith() throws Exception {
        Path file = Path.of(
                Invocation.class.getResource("released/coloring-learned.jsonl").toURI());
        Trace old = TraceFiles.read(file);
        Trace again = recorded(Models.build(old.header().source()), old.header().settings());
        Trace fresh =
                recorded(Models.open(old.header().source().name()), old.header().settings());
        Path picture = folder.resolve("training.svg");
        Invocation.json("render", file, "--view=training", "--out", picture);

        assertThat(qValues(again)).isNotEmpty().isEqualTo(qValues(old)).isNotEqualTo(qValues(fresh));
        assertThat(again.header().source()).isEqualTo(old.header().source());
        assertThat(picture).content(UTF_8).contains("kept: 5.01 at episode 2,800");
    }

    private static Trace recorded(Problem problem, RunSettings settings) {
        TracedSearch search = new TracedSearch(problem, settings);
        Trace trace = search.record();
        search.run();
        return trace;
    }

    private static List<ScoredItem> qValues(Trace trace) {
        return IntStream.range(0, trace.size())
                .mapToObj(trace::choice)
                .flatMap(Optional::stream)
                .flatMap(choice -> choice.scores().stream())
                .toList();
    }

    /** The paper's gap of 0.06, at its mean optimum of 5.05, is 0.3 colours a graph. */
    @Test
    void theColoringNetworkWastesFewColoursOnGraphsGrownFromAStar() {
        RunSettings dive = RunSettings.DEFAULT.learned().withLimits(Limits.ofSolutions(1));
        int wasted = 0;
        for (int seed = 1; seed <= 10; seed++) {
            ModelSource graph =
                    TrainingSets.graph("coloring", Start.STAR, 20, 4, seed).source();
            wasted += new TracedSearch(Models.build(graph), dive)
                            .run()
                            .objective()
                            .orElseThrow()
                    - new TracedSearch(
                                    Models.build(graph),
                                    RunSettings.DEFAULT.learned().withValue(ValueSelection.MIN))
                            .run()
                            .objective()
                            .orElseThrow();
        }

        assertThat(wasted).isLessThan(3);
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
                List.of("train", "--grow-from", "ring", "--out", folder.resolve("w")), "clique, star",
                List.of("train", "--nodes=9,4", "--edges=2,4", "--out", folder.resolve("w")), "--edges < --nodes",
                List.of("train", "sample:qap", "--grow-from=star", "--out", folder.resolve("w")), "generated graphs",
                List.of("train", "--nodes", 3, "--edges", 3, "--out", folder.resolve("w")), "--edges < --nodes");
        refusals.forEach((command, cause) -> {
            Invocation run = Invocation.run(command.toArray());

            assertThat(run.status()).as("%s", command).isEqualTo(2);
            assertThat(run.err()).contains(cause);
        });
        assertThat(notes).hasContent("mine");
    }
}
