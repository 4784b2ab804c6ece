package dev.lookahead.app.cli;

import static dev.lookahead.app.Invocation.column;
import static dev.lookahead.app.Invocation.json;
import static dev.lookahead.app.Invocation.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import dev.lookahead.app.Invocation;
import dev.lookahead.app.flags.ContestantFlags;
import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.StudyJson;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.file.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's own heuristic, from the command line. */
class RuleCommandsTest {
    private static final String FOUR = "sample:four-cities";
    private static final Path EXAMPLES = Path.of("../docs/rules");
    private static final Path CHEAPEST = EXAMPLES.resolve("Cheapest.java");

    @TempDir
    Path folder;

    /** The body is line 3. */
    private Path rule(String body) throws IOException {
        return Files.writeString(
                folder.resolve("Mine.java"),
                "public class Mine implements ValueRule { static int calls;\npublic int choose(Choice c) {\n" + body
                        + "\n}}\n");
    }

    @Test
    void theCopyOfBivsRfMakesItsSearch() {
        JsonObject own = json("solve", "sample:twelve-cities", "--value", CHEAPEST, "--node-limit", 500);
        JsonObject builtIn = json("solve", "sample:twelve-cities", "--value", "bivs-rf", "--node-limit", 500);
        for (String key : List.of("objective", "nodes", "failures", "solutions", "lookAheads")) {
            assertThat(own.get(key)).as(key).isNotNull().isEqualTo(builtIn.get(key));
        }
    }

    /** The optimum is that of the paper's worked example. */
    @ParameterizedTest
    @CsvSource({"--value,Bisect.java", "--value,SecondOpinion.java", "--variable,Regret.java"})
    void theExamplesProveTheOptimum(String flag, String file) {
        JsonObject result = json("solve", FOUR, flag, EXAMPLES.resolve(file));
        assertThat(result.get("objective").getAsInt()).isEqualTo(56);
        assertThat(result.get("status").getAsString()).isEqualTo("OPTIMAL");
    }

    @Test
    void explainGivesScoresRemarksAndARefusedBound() throws IOException {
        Path file = rule(
                "c.tryValue(2); c.score(2, 0.5); c.score(3, 7); c.remark(2, \"near\"); c.reportBound(70); return 2;");
        assertThat(run("explain", FOUR, "--value", file).out())
                .contains("Node 0: Mine picks S0 = 2 (near) with the lowest score, 0.5, after 1 look-ahead.")
                .contains("The bound 70 was refused: the look-aheads prove only 48.")
                .contains("S0 = 3 scores 7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            return c.valuse()[0];                    | cannot find symbol; symbol: method valuse()
            return 1                                 | ';' expected
            return 1 / calls;                        | at node 0, it threw ArithmeticException: / by zero
            return choose(c) + 1;                    | at node 0, it threw StackOverflowError
            return 99;                               | at node 0, its answer 99 is not a value of S0, whose domain is {1, 2, 3}
            return c.tryValue(0).bound();            | at node 0, 0 is not a value of S0
            return c.variable("S9").min();           | at node 0, there is no variable 'S9'
            return c.variable("TtoD").min();         | did you mean 'TotD'?
            return c.tryWindow(1, 2).left().min();   | at node 0, this look-ahead failed
            return java.util.concurrent.CompletableFuture.supplyAsync(() -> c.tryValue(1), r -> new Thread(r).start()).join().bound(); | another thread
            """)
    void anErrorNamesItsFileLineAndNode(String body, String message) throws IOException {
        Invocation solve = run("solve", FOUR, "--value", rule(body));
        assertThat(solve.status()).isEqualTo(2);
        assertThat(solve.err())
                .containsPattern("Mine.java, line [23]: ")
                .contains(message)
                .hasLineCount(1);
    }

    @Test
    void aRuleReadsTheNamesOfAnEnumsValues() throws IOException {
        Path model = Files.writeString(folder.resolve("m.mzn"), "enum Day = {Mon, Tue}; var Day: day; solve satisfy;");
        Path file = rule("c.remark(2, \"after \" + c.variable().label(1)); return 2;");
        assertThat(run("explain", model, "--value", file).out()).contains("day = Tue (after Mon)");
    }

    @Test
    void aFileThatIsNoSuchRuleIsRefused() throws IOException {
        assertThat(run("solve", FOUR, "--variable", CHEAPEST).err())
                .contains("Cheapest does not implement VariableRule");
        assertThat(run("solve", FOUR, "--value", "Absent.java").err())
                .contains("Absent.java: cannot read: no such file");
        Path empty = Files.writeString(folder.resolve("Empty.java"), "");
        assertThat(run("solve", FOUR, "--value", empty).err()).contains("it has no class named Empty");
        Path fixed = Files.writeString(
                folder.resolve("Fixed.java"),
                "package mine;\nclass Fixed implements VariableRule { public ModelVariable choose(VariableChoice c) {\nreturn c.objective(); }}");
        assertThat(run("solve", FOUR, "--variable", fixed).err())
                .contains("line 3: at node 0, its answer TotD is not among the candidates");
    }

    @Test
    void theTraceUpToAnErrorIsKept() throws IOException {
        Path trace = folder.resolve("run.jsonl");
        Path file = rule("return calls++ < 1 ? c.variable().min() : -1;");
        assertThat(run("solve", FOUR, "--value", file, "--trace", trace).err()).contains("line 3: at node 1,");
        Invocation summary = run("summary", trace, "--json");
        assertThat(summary.err()).isEmpty();
        assertThat(json("summary", trace).get("nodes").getAsInt()).isOne();
    }

    @ParameterizedTest
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @ValueSource(
            strings = {
                "for (;;);",
                "do try { Thread.sleep(100000); } catch (Throwable t) {} while (true);",
                "while (true) try { c.tryValue(1); Thread.sleep(1); } catch (Exception e) {}",
                "return java.util.stream.IntStream.iterate(0, i -> i * 2).filter(i -> i > 0).findFirst().getAsInt();"
            })
    void aRuleThatNeverReturnsStopsAtTheTimeLimit(String body) throws IOException {
        Path trace = folder.resolve("run.jsonl");
        Invocation solve = run("solve", FOUR, "--value", rule(body), "--time-limit", "100ms", "--trace", trace);
        assertThat(solve.status()).as(solve.err()).isZero();
        assertThat(json("summary", trace).get("status").getAsString()).isEqualTo("UNKNOWN");
    }

    @Test
    void aTraceRunsItsRuleOnlyOnceTheFileIsNamed() throws IOException {
        Path mark = folder.resolve("ran");
        Path file = Files.writeString(
                folder.resolve("Cheapest.java"),
                Files.readString(CHEAPEST)
                        .replace(
                                "public int",
                                "static { new java.io.File(\"" + mark.toString().replace('\\', '/')
                                        + "\").mkdir(); } public int"));
        Path trace = folder.resolve("run.jsonl");
        json("solve", "sample:twelve-cities", "--value", file, "--node-limit", 60, "--trace", trace);
        Files.delete(mark);
        JsonObject builtIn = json("audit", "sample:twelve-cities", "--value", "bivs-rf", "--node-limit", 60);
        assertThat(builtIn.get("differentChoices").getAsInt()).isPositive();

        assertThat(json("audit", trace).get("missedFailures")).isEqualTo(builtIn.get("missedFailures"));
        Invocation unnamed = run("audit", trace);
        assertThat(unnamed.err()).contains("name the file, as in --value Cheapest.java");
        assertThat(unnamed.out())
                .contains("Whether it changes the value is unknown")
                .doesNotContain("Regret: none");
        assertThat(run("audit", trace, "--try").status()).isEqualTo(2);
        assertThat(run("explain", trace).out()).contains("Cheapest picks");
        json("profile", trace);
        assertThat(mark).doesNotExist();

        JsonObject named = json("audit", trace, "--value", file);
        assertThat(mark).exists();
        for (String key : List.of("kind", "node", "culprits", "fullValue", "amount")) {
            assertThat(column(named.get("findings"), key)).isEqualTo(column(builtIn.get("findings"), key));
        }
        assertThat(run("audit", trace, "--value", CHEAPEST).err())
                .contains("Cheapest.java, line 5: this differs from the text");
    }

    @Test
    void aTraceOfFormatVersion3KeepsItsRules() throws Exception {
        Path trace = Path.of(getClass().getResource("trace-v3-rules.jsonl").toURI());
        RunSettings settings = TraceFiles.read(trace).header().settings();
        assertThat(settings.describe()).startsWith("SecondOpinion, Regret");
        assertThat(settings.value().rule().orElseThrow().text()).contains("implements ValueRule");
        assertThat(settings.canRun()).isFalse();
        assertThat(run("explain", trace).out())
                .contains("with the lowest score, 48", "Restricted, S1 = 3", "With all constraints, S1 = 3");
        assertThat(json("audit", trace).get("skippedDecisions").getAsInt()).isZero();
    }

    @Test
    void theManualShowsTheFirstExampleAsItIs() throws IOException {
        assertThat(Files.readString(EXAMPLES.resolveSibling("own-heuristic.md")))
                .contains(Files.readString(CHEAPEST));
    }

    @Test
    void aJobFindsItsRuleFromAnyFolderAndRefusesAChangedOne() throws IOException {
        Path file = rule("return c.variable().max();");
        Path study = folder.resolve("study");
        Path relative = Path.of("").toAbsolutePath().relativize(file);
        assertThat(run("compare", FOUR, "--values", relative, "--out", study, "--write-jobs")
                        .status())
                .isZero();
        Job job;
        try (Stream<Path> jobs = Files.list(study.resolve("jobs"))) {
            job = StudyJson.readJob(jobs.findFirst().orElseThrow());
        }
        assertThat(job.contestant().name()).isEqualTo("Mine.java");
        assertThat(ContestantFlags.read(job)
                        .search()
                        .value()
                        .rule()
                        .orElseThrow()
                        .file()
                        .orElseThrow())
                .isAbsolute();
        rule("return c.variable().min();");
        assertThatThrownBy(() -> ContestantFlags.read(job)).hasMessageContaining("changed since the study was planned");
    }

    @Test
    void aRuleIsRacedAgainstItselfWithoutRf() {
        JsonObject audit = json("audit", FOUR, "--value", CHEAPEST, "--try-for", "1s");
        assertThat(audit.get("races").toString()).contains("Cheapest without RF", "Cheapest.java:full");
        assertThat(json("solve", "sample:twelve-cities", "--node-limit", 200, "--value", CHEAPEST + ":full")
                        .get("failures"))
                .isEqualTo(json("solve", "sample:twelve-cities", "--node-limit", 200, "--value", "bivs")
                        .get("failures"));
    }
}
