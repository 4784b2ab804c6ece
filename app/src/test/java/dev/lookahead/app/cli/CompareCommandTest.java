package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.lookahead.app.Invocation;
import dev.lookahead.app.Subprocess;
import dev.lookahead.experiments.study.Contestant;
import dev.lookahead.experiments.study.StudyFolder;
import dev.lookahead.experiments.study.StudyPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    /** By hand: x = 1, y = 4 is the only solution. */
    private static final String SATISFIABLE = """
            <instance format="XCSP3" type="CSP">
              <variables><var id="x">1..3</var><var id="y">1..4</var></variables>
              <constraints><intension>eq(add(x,3),y)</intension></constraints>
            </instance>
            """;

    private static final String UNSATISFIABLE = SATISFIABLE.replace("x,3", "x,4");

    @TempDir
    Path folder;

    @Test
    void aStudyRunsGrowsAndNeverMixesInAChangedModel() throws IOException {
        Path model = Files.writeString(folder.resolve("=sum.xml"), SATISFIABLE);
        Path out = folder.resolve("study");
        Path csv = folder.resolve("jobs.csv");
        JsonObject first =
                Invocation.json("compare", "sample:four-cities", model, "--values", "greedy", "--out", out, "--traces");
        assertThat(Invocation.column(first.get("jobs"), "ending")).isEqualTo("\"finished\" \"refused\"");
        assertThat(Invocation.column(first.get("jobs"), "reason")).contains("no greedy heuristic");
        assertThat(Invocation.column(first.get("instances"), "objective")).isEqualTo("56 null");
        String trace = first.getAsJsonArray("jobs")
                .get(0)
                .getAsJsonObject()
                .get("trace")
                .getAsString();
        assertThat(Invocation.json("summary", trace).get("objective").getAsInt())
                .isEqualTo(56);

        Invocation grown = Invocation.run(
                "compare", model, "--values", "greedy", "--contestant", "@low=--value min", "--out", out, "--csv", csv);
        assertThat(grown.err()).contains("2 jobs, 1 done before", "[1/1] @low on =sum.xml, seed 0: SATISFIABLE");
        assertThat(grown.out())
                .containsPattern("@low +1 +1 +1 +1 +0.00")
                .containsPattern("=sum.xml +satisfiable +-! +0.00\\*");
        assertThat(Files.readString(csv)).contains("\"'@low\",\"'=sum.xml\",0,\"finished\",\"SATISFIABLE\",,0.0,");

        Files.writeString(model, UNSATISFIABLE);
        Invocation changed = Invocation.run("compare", model, "--contestant", "@low=--value min", "--out", out);
        assertThat(changed.err()).contains("2 results of the earlier plan", "0 done before", "UNSATISFIABLE");
    }

    @Test
    void writtenJobsRunUnderParallelAndAsAnArrayWhateverTheNames() throws Exception {
        String awkward = "it's {} $(touch x) `a` \"b\"; *\\"
                + ("UTF-8".equals(System.getProperty("native.encoding")) ? " é" : "");
        Path model = Files.writeString(folder.resolve("-" + awkward + "\n.xml"), SATISFIABLE);
        Path out = folder.resolve(awkward);
        Invocation.json("compare", model, "--contestant", awkward + "=", "--seeds", 2, "--out", out, "--write-jobs");
        List<String> commands = Files.readAllLines(out.resolve("jobs.txt"));
        assertThat(commands).hasSize(2);
        assertThat(out.resolve("jobs.sbatch")).content().contains("#SBATCH --array=1-2\n");

        assertSucceeds(
                "env", "SLURM_ARRAY_TASK_ID=2", "sh", out.resolve("jobs.sbatch").toString());
        Invocation half = Invocation.run("compare", "--merge", out);
        assertThat(half.err()).contains("1 job without a result", "seed 0").doesNotContain("seed 1");

        assertThat(assertSucceeds(
                        "sh", "-c", "parallel < \"$0\"", out.resolve("jobs.txt").toString()))
                .contains("seed 0: SATISFIABLE", "seed 1: done before");
        Path all = folder.resolve("all");
        Invocation.json("compare", "--merge", out, "--out", all);
        assertThat(Invocation.column(Invocation.json("compare", all).get("jobs"), "status"))
                .isEqualTo("\"SATISFIABLE\" \"SATISFIABLE\"");
        assertThat(folder.resolve("x")).doesNotExist();
    }

    @Test
    void anInterruptedStudyKeepsWhatFinishedAndLeavesNoProcess() throws Exception {
        try (Subprocess compare = Subprocess.lookahead(
                folder,
                "128m",
                "compare",
                "sample:four-cities",
                "sample:twelve-cities,cities=80",
                "--values=min",
                "--time-limit=1h",
                "--jobs=2")) {
            compare.awaitOutput("OPTIMAL 56");
            List<ProcessHandle> jobs = compare.process().descendants().toList();
            compare.process().destroy();
            assertThat(compare.status()).isNotZero();
            assertThat(compare.output()).contains("Stopped with 1 job to go");
            assertThat(jobs).isNotEmpty().noneMatch(ProcessHandle::isAlive);
        }
        JsonObject resumed = Invocation.json("compare", "--out", folder.resolve("lookahead-study"), "--write-jobs");
        assertThat(resumed.get("jobs").getAsInt()).isOne();
    }

    @Test
    void aJobOutOfMemoryCostsOnlyItself() {
        JsonObject study = Invocation.json(
                "compare",
                "sample:twelve-cities,cities=900",
                "sample:four-cities",
                "--values=min",
                "--memory=16m",
                "--out",
                folder);
        assertThat(Invocation.column(study.get("jobs"), "ending")).isEqualTo("\"out-of-memory\" \"finished\"");
    }

    @Test
    void aContestantsFlagsOverrideTheSharedOnesInOneSpelling() {
        Invocation.json(
                "compare",
                "sample:qap",
                "--rf-slack",
                1,
                "--values",
                "rla",
                "--seed",
                7,
                "--seeds",
                2,
                "--contestant",
                "own=--rf-slack 2 --rf-keep 'a b' --all",
                "--out",
                folder,
                "--write-jobs");
        StudyPlan plan = new StudyFolder(folder).readPlan();
        assertThat(plan.contestants())
                .extracting(Contestant::flags)
                .containsExactly(
                        List.of("--rf-slack=1", "--value=rla"), List.of("--all", "--rf-keep=a b", "--rf-slack=2"));
        assertThat(plan.seeds()).containsExactly(7L, 8L);
        assertThat(plan.limits().millis()).isEqualTo(10_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nowhere.tsp                     | no such file
            sample:nothing                  | nothing
            --values=best                   | is not one of
            --contestant=a=--valeu min      | contestant a: Unknown option
            --contestant=a=--rf-slack -1    | not a whole number
            --contestant=a=--rf-keep "x     | not closed
            --contestant=a=--time-limit 1h  | the same for all
            --contestant=min                | is not NAME=FLAGS
            --contestant=virtual best=      | is taken
            --memory=4                      | not a size
            --seeds=999999999999            | at most
            --problem=max-cut               | only a DIMACS graph
            --csv=nowhere/jobs.csv          | cannot write
            --merge                         | not a study
            """)
    void badInputIsRefusedBeforeAnythingRuns(String argument, String cause) {
        Invocation refused = Invocation.run("compare", "sample:qap", argument, "--out", folder);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(cause);
        assertThat(folder).isEmptyDirectory();
    }

    private String assertSucceeds(String... command) throws IOException, InterruptedException {
        try (Subprocess process = Subprocess.start(folder, List.of(command))) {
            assertThat(process.status()).as(process.output()).isZero();
            return process.output();
        }
    }
}
