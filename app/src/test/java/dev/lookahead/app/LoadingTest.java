package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import dev.lookahead.io.InputException;
import dev.lookahead.models.LoadProgress;
import dev.lookahead.models.ModelLoader;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.visualizer.run.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model that takes hours to compile, in little memory. */
class LoadingTest {
    @TempDir
    Path folder;

    private Path endless;

    @BeforeEach
    void writeModel() throws IOException {
        endless = Files.writeString(folder.resolve("endless.mzn"), """
                int: n = sum(i in 1..9000)(sum(j in 1..9000)(sum(k in 1..9000)((i + j + k) mod 2)) mod 2);
                var 0..n: x;
                solve maximize x;""");
    }

    private List<ProcessHandle> compilers() {
        return ProcessHandle.allProcesses()
                .filter(each -> each.info()
                        .commandLine()
                        .filter(line -> line.contains("minizinc") && line.contains(endless.toString()))
                        .isPresent())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "explain", "audit", "core", "tune"})
    void theLimitEndsTheCompilerAndNamesTheFlag(String command) {
        Invocation stopped = Invocation.run(command, endless, "--load-limit", "200ms");
        assertThat(stopped.status()).isEqualTo(2);
        assertThat(stopped.err()).contains("endless.mzn", "after 0.2 s", "--load-limit");
        assertThat(compilers()).isEmpty();
    }

    @Test
    void aJobThatLoadsTooLongIsKilledWithItsCompiler() {
        JsonObject study = Invocation.json(
                "compare", endless, "--values", "min", "--load-limit", "1500ms", "--out", folder.resolve("study"));
        assertThat(Invocation.column(study.get("jobs"), "ending")).isEqualTo("\"killed\"");
        assertThat(compilers()).isEmpty();
    }

    @Test
    void aSignalLeavesNoCompilerAndNoScratchFolder() throws Exception {
        Path scratch = Files.createDirectory(folder.resolve("scratch"));
        try (Subprocess solve = Subprocess.java(
                folder,
                System.getProperty("java.class.path"),
                "-Djava.io.tmpdir=" + scratch,
                Main.class.getName(),
                "solve",
                endless.toString(),
                "--time-limit",
                "3s")) {
            solve.awaitOutput("compiling with MiniZinc");
            assertThat(compilers()).isNotEmpty();
            solve.process().toHandle().destroy();
            assertThat(solve.status()).isNotZero();
        }
        assertThat(compilers()).isEmpty();
        try (Stream<Path> left = Files.list(scratch)) {
            assertThat(left).isEmpty();
        }
    }

    @Test
    void stopInTheWindowKeepsTheOpenRun() {
        try (Driver driver = Driver.finished("sample:four-cities", ValueSelection.MIN)) {
            Run before = driver.explorer().run().get();
            driver.explorer().loader().open(List.of(endless.toString()));
            driver.awaitWhileBusy(() -> driver.text("Place").startsWith("Compiling with MiniZinc"));
            driver.tool("Stop");
            driver.await(() -> compilers().isEmpty());
            assertThat(driver.explorer().run().get()).isSameAs(before);
            assertThat(driver.text("Notice")).isEqualTo("Loading was stopped.");

            driver.explorer().loader().open(List.of("sample:exams"));
            driver.await(() -> driver.shell().getText().contains("exams"));
        }
    }

    @Test
    void aReaderThatIgnoresInterruptsIsAbandoned() {
        Semaphore release = new Semaphore(0);
        assertThatThrownBy(() -> new ModelLoader(20, (stage, millis) -> {}).load("deaf.xml", stage -> {
                    release.acquireUninterruptibly();
                    return "";
                }))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--load-limit");
        release.release();
    }

    @Test
    void progressIsSilentAtFirstAndThenTellsEachStage() {
        List<String> lines = new ArrayList<>();
        LoadProgress progress = new LoadProgress("m", 60_000, lines::add);
        LongStream.range(0, 20)
                .forEach(seconds -> progress.accept(seconds < 8 ? "compiling" : "building", 1000 * seconds));
        assertThat(lines)
                .containsExactly(
                        "m: compiling, 2 s",
                        "m: compiling, 7 s",
                        "m: building, 8 s",
                        "m: building, 13 s (the search has not begun; --load-limit allows 60 s)",
                        "m: building, 18 s");
    }
}
