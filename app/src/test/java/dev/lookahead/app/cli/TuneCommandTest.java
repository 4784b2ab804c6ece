package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.lookahead.app.Invocation;
import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.study.Study;
import dev.lookahead.experiments.study.StudyFolder;
import dev.lookahead.experiments.tuning.Candidates;
import dev.lookahead.experiments.tuning.ProbeAndSolve;
import dev.lookahead.experiments.tuning.ProbeSelection;
import dev.lookahead.experiments.tuning.TuneSettings;
import dev.lookahead.experiments.tuning.TuningRun;
import dev.lookahead.experiments.tuning.TuningSolver;
import dev.lookahead.models.Models;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuneCommandTest {
    @TempDir
    private Path folder;

    @Test
    void aProbeThatCompletesGivesWhatSolveGives() {
        JsonObject solved = Invocation.json("solve", "sample:four-cities", "--preset", "strong");
        JsonObject tuned = Invocation.json("tune", "sample:four-cities", "--time-limit", "10m");
        assertThat(tuned.keySet()).containsAll(solved.keySet());
        Stream.of("status", "objective", "assignment", "nodes")
                .forEach(key -> assertThat(tuned.get(key)).isEqualTo(solved.get(key)));
        assertThat(tuned.get("winner").toString()).isEqualTo("{\"variable\":\"round-robin\",\"value\":\"bivs-rf\"}");
        assertThat(tuned.get("solve").isJsonNull()).isTrue();
        assertThat(Invocation.column(tuned.get("correlations"), "spearman")).isEqualTo("null");
        assertThat(Invocation.run("tune", "sample:four-cities", "--time-limit", "10m")
                        .out())
                .contains("OPTIMAL", "Probe 1, Round robin with BIVS+RF, exhausted the search", "too few to correlate");
    }

    @Test
    void theSolveUnderTheBoundProvesTheOptimum() {
        // Each probe is cut off at its first solution, and the solve is not.
        RunSettings shared = RunSettings.DEFAULT.withVariable(VariableOrder.INPUT);
        Candidates candidates =
                new Candidates(List.of(VariableOrder.INPUT), List.of(ValueSelection.MIN, ValueSelection.BIVS));
        TuningSolver searches = settings -> new TuningSolver.Search() {
            private final TracedSearch search = new TracedSearch(
                    Models.open("sample:four-cities"),
                    settings.withLimits(settings.betterThan().isPresent() ? Limits.NONE : Limits.ofSolutions(1)));

            @Override
            public RunResult run(long mostMillis, Consumer<RunResult> onSolution) {
                search.onSolution(onSolution);
                return search.run();
            }

            @Override
            public RunResult progress() {
                return search.progress();
            }

            @Override
            public void stop() {
                search.control().stop();
            }
        };
        TuningRun tuning = new ProbeAndSolve(
                        Direction.MINIMIZE,
                        shared,
                        new TuneSettings(candidates, ProbeSelection.BAYESIAN, 20, 0),
                        0,
                        searches,
                        () -> 0)
                .run();
        assertThat(tuning.solve().orElseThrow().result().solutions()).isZero();
        assertThat(tuning.result().status()).isEqualTo(RunResult.Status.OPTIMAL);
        assertThat(tuning.result().objective()).hasValue(56);
    }

    @Test
    void aPairThatTheModelRefusesIsLeftOut() throws IOException {
        Path model = Files.writeString(folder.resolve("x.fzn"), "var 3..3: x :: output_var;\nsolve satisfy;\n");
        Path file = Files.writeString(
                folder.resolve("c.json"), "{\"version\": 1, \"variables\": [\"input\"], \"values\": [\"greedy\"]}");
        JsonObject tuned = Invocation.json("tune", model, "--candidates", file, "--value", "max");
        assertThat(Invocation.column(tuned.get("refused"), "value")).isEqualTo("\"greedy\"");
        assertThat(tuned.get("winner").isJsonNull()).isTrue();
        assertThat(tuned.getAsJsonObject("solve").get("value").getAsString()).isEqualTo("max");
        assertThat(tuned.get("status").getAsString()).isEqualTo("SATISFIABLE");
        assertThat(tuned.get("assignment").toString()).isEqualTo("{\"x\":3}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tune    | --node-limit=5                       | its one limit is --time-limit
            tune    | --all                                | tune makes many
            tune    | --probing-share=0                    | from 1 to 100
            tune    | --probing=grid                       | bayesian, random
            tune    | --candidates=absent.json             | absent.json: cannot read
            compare | --contestant=auto=tune --probing x   | contestant auto
            compare | --contestant=auto=tune --wrong       | --wrong
            """)
    void badFlagsAreRefused(String command, String flag, String message) {
        Invocation refused = Invocation.run(command, "sample:four-cities", flag);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }

    @Test
    void compareRunsItAsAContestant() {
        Invocation compared = Invocation.run(
                "compare",
                "sample:four-cities",
                "--out",
                folder,
                "--time-limit",
                "1m",
                "--contestant",
                "auto=tune --probing random --probe-values max --bivs-limit 5");
        assertThat(compared.status()).as(compared.err()).isZero();
        Study study = new StudyFolder(folder).read();
        Job job = study.plan().jobs().get(0);
        assertThat(job.contestant().flags())
                .containsExactly(
                        "--probing=random",
                        "--probing-share=20",
                        "--probe-values=max",
                        "--bivs-limit=5",
                        "--preset=strong");
        JobResult result = study.result(job).orElseThrow();
        assertThat(result.status()).isEqualTo(RunResult.Status.OPTIMAL);
        assertThat(result.solutions())
                .last()
                .extracting(JobResult.Solution::objective)
                .isEqualTo(56);
    }
}
