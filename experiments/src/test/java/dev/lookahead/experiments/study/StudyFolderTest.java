package dev.lookahead.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.io.InputException;
import dev.lookahead.settings.Limits;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyFolderTest {
    private static final Contestant LOW = new Contestant("low", List.of("--value=min"));
    private static final Contestant HIGH = new Contestant("high", List.of("--value=max"));
    private static final Limits LIMITS = Limits.ofNodes(9);
    private static final JobResult FOUND = new JobResult(
            JobResult.Ending.FINISHED, "", Direction.MAXIMIZE, true, List.of(new JobResult.Solution(0.5, 3, 7)), 9, 1);

    @TempDir
    Path folder;

    @Test
    void version1StillOpens() throws URISyntaxException {
        StudyFolder stored =
                new StudyFolder(Path.of(getClass().getResource("v1").toURI()));
        Study study = stored.read();
        Job job = study.plan().jobs().get(0);
        assertThat(job.flags()).containsExactly("--value=min", "--seed=0", "--node-limit=40");
        assertThat(StudyJson.readJob(stored.jobFile(job))).isEqualTo(job);
        JobResult result = study.result(job).orElseThrow();
        assertThat(result.nodes()).isEqualTo(40);
        assertThat(result.status()).isEqualTo(RunResult.Status.SATISFIABLE);
    }

    @Test
    void foldersFromOtherMachinesMergeAndTheFinishedResultCounts() {
        StudyFolder here =
                study("here", plan("/home/a/m.tsp", "same", LIMITS, LOW), FOUND.ended(JobResult.Ending.KILLED, "late"));
        StudyFolder there = study("there", plan("C:\\b\\m.tsp", "same", LIMITS, HIGH, LOW), FOUND);
        Study merged = StudyFolder.merge(List.of(here, there));
        assertThat(merged.plan().contestants()).containsExactly(LOW, HIGH);
        assertThat(merged.results().values()).containsExactly(FOUND, FOUND);
    }

    @Test
    void plansThatMeanDifferentThingsDoNotMerge() {
        StudyFolder here = study("here", plan("m.tsp", "same", LIMITS, LOW), FOUND);
        Map.of(
                        "its limits", plan("m.tsp", "same", Limits.ofNodes(10), LOW),
                        "instances are called 'm'", plan("m.tsp", "edited", LIMITS, LOW),
                        "contestants are called 'low'", plan("m.tsp", "same", LIMITS, new Contestant("low", List.of())))
                .forEach((why, plan) -> assertThatThrownBy(
                                () -> StudyFolder.merge(List.of(here, study("there", plan, FOUND))))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(why));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            }]}           | ''            | ends too early
            "version":1   | "version":2   | needs a newer Lookahead
            "seed":0      | "seed":1      | another job
            "seconds":0.5 | "seconds":-1  | is not a time
            "nodes":3,    | ''            | "nodes" is missing
            """)
    void aDamagedResultIsNamedAndDoesNotCount(String whole, String damaged, String why) throws IOException {
        StudyPlan plan = plan("m.tsp", "same", LIMITS, LOW);
        StudyFolder stored = study("s", plan, FOUND);
        Job job = plan.jobs().get(0);
        Path file = stored.resultFile(job);
        Files.writeString(file, Files.readString(file).replace(whole, damaged));
        assertThat(stored.read().missing()).containsExactly(job);
        assertThat(stored.read().damaged().get(job.id())).contains(file.toString(), why);
    }

    private static StudyPlan plan(String file, String digest, Limits limits, Contestant... contestants) {
        return new StudyPlan(
                List.of(contestants), List.of(new Instance("m", List.of(file), Map.of(), digest)), List.of(0L), limits);
    }

    private StudyFolder study(String name, StudyPlan plan, JobResult everyResult) {
        StudyFolder study = new StudyFolder(folder.resolve(name));
        study.write(plan);
        plan.jobs().forEach(job -> study.write(job, everyResult));
        return study;
    }
}
