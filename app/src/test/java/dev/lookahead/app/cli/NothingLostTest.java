package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.app.Invocation;
import dev.lookahead.app.Main;
import dev.lookahead.app.Subprocess;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(200)
class NothingLostTest {
    private static final String ENDLESS = "sample:twelve-cities,cities=60";

    @TempDir
    Path folder;

    @Test
    void anInterruptEndsARunWithItsBestSolutionAndAWholeTrace() throws Exception {
        try (Subprocess solve =
                Subprocess.lookahead(folder, "256m", "solve", ENDLESS, "--trace", "run.jsonl.gz", "--competition")) {
            solve.awaitOutput("o ");
            // Java treats this signal as it does Ctrl-C's.
            solve.process().toHandle().destroy();
            solve.status();
            Trace trace = TraceFiles.read(folder.resolve("run.jsonl.gz"));
            RunResult result = trace.result().orElseThrow();
            assertThat(solve.output())
                    .contains("o " + result.objective().getAsInt() + "\n", "s SATISFIABLE\nv <instantiation");
            assertThat(trace.tally().nodes()).isEqualTo(result.nodes());
        }
    }

    @Test
    void theTraceOfAKilledProcessOpensWithANotice() throws Exception {
        Path file = folder.resolve("run.jsonl.gz");
        try (Subprocess solve = Subprocess.lookahead(folder, "256m", "solve", ENDLESS, "--trace", file.toString())) {
            solve.awaitOutput(" s: ");
            solve.process().destroyForcibly().waitFor();
        }
        Invocation summary = Invocation.run("summary", file);
        assertThat(summary.status()).isZero();
        assertThat(summary.err()).contains("up to its last whole record");
        assertThat(TraceFiles.read(file).size()).isPositive();
    }

    @Test
    @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
    void aFullDiskIsReportedAndASaveThatFailsLeavesTheEarlierFile() throws Exception {
        assertThat(Invocation.run("solve", "sample:four-cities", "--trace", "/dev/full")
                        .err())
                .contains("/dev/full: cannot write: No space left");

        // A limit on the size of files fails a write midway, as a full disk does.
        Path file = Files.writeString(folder.resolve("run.jsonl"), "an earlier trace");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        try (Subprocess solve = Subprocess.start(
                folder,
                List.of(
                        "bash",
                        "-c",
                        "ulimit -f 1 && exec \"$@\"",
                        "limited",
                        java,
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        "sample:twelve-cities",
                        "--trace",
                        "run.jsonl"))) {
            assertThat(solve.status()).isEqualTo(2);
            assertThat(solve.output()).contains("run.jsonl: cannot write");
        }
        assertThat(file).hasContent("an earlier trace");
        assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".part"));
    }

    @Test
    void aModelTooLargeForTheHeapIsRefusedByName() throws Exception {
        try (Subprocess solve = Subprocess.lookahead(folder, "32m", "solve", "sample:twelve-cities,cities=4000")) {
            assertThat(solve.status()).isEqualTo(2);
            assertThat(solve.output()).contains("does not fit Java's heap").hasLineCount(1);
        }
    }

    @Test
    void aSmallFileThatUnpacksToAHugeOneIsRefusedByName() throws Exception {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("huge.gz")))) {
            out.write(new byte[50_000_000]);
        }
        try (Subprocess solve = Subprocess.lookahead(folder, "32m", "solve", "huge.gz")) {
            assertThat(solve.status()).isEqualTo(2);
            assertThat(solve.output()).contains("the limit for a model").hasLineCount(1);
        }
    }
}
