package dev.lookahead.trace.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.RandomModel;
import dev.lookahead.Searches;
import dev.lookahead.graph.IntList;
import dev.lookahead.io.InputException;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.testing.Effort;
import dev.lookahead.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"run.jsonl", "run.jsonl.gz"})
    void aTraceReadBackEqualsTheOneWritten(String name) {
        Path file = folder.resolve(name);
        for (int seed = 0; seed < Effort.rounds(25); seed++) {
            for (ValueSelection value :
                    List.of(ValueSelection.RANDOM, ValueSelection.BIVS_RF, ValueSelection.RLA, ValueSelection.RLA_RF)) {
                Trace written = new RandomModel(seed).trace(value);
                TraceFiles.save(written, file);
                assertSame(TraceFiles.read(file), written);
            }
        }
    }

    @Test
    void aFileThatFollowsALiveSearchEndsUpWhole() {
        Path file = folder.resolve("live.jsonl.gz");
        TracedSearch search = new TracedSearch(Searches.pigeons(9), RunSettings.DEFAULT);
        Trace trace = search.record();
        LiveTraceFile following = new LiveTraceFile(trace, file);
        try (following) {
            assertThat(TraceFiles.read(file).header())
                    .as("written before the search starts")
                    .isEqualTo(trace.header());
            search.run();
        }
        assertSame(TraceFiles.read(file), trace);
    }

    private static void assertSame(Trace read, Trace written) {
        assertThat(read.header()).isEqualTo(written.header());
        assertThat(Searches.nodes(read)).isEqualTo(Searches.nodes(written));
        assertThat(activeSets(read)).isEqualTo(activeSets(written));
        assertThat(read.result()).isEqualTo(written.result());
    }

    private static List<IntList> activeSets(Trace trace) {
        return IntStream.range(0, trace.activeSetCount())
                .mapToObj(trace::activeSet)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut.jsonl", "cut.jsonl.gz"})
    void aFileCutOffAnywhereOpensUpToItsLastWholeRecord(String name) throws IOException {
        Trace whole = Searches.trace(Searches.pigeons(4), RunSettings.DEFAULT);
        Path file = folder.resolve(name);
        TraceFiles.save(whole, file);
        byte[] bytes = Files.readAllBytes(file);
        int nodes = -1;
        for (int length = 0; length <= bytes.length; length++) {
            Files.write(file, Arrays.copyOf(bytes, length));
            try {
                Trace part = TraceFiles.read(file);
                assertThat(part.size()).isGreaterThanOrEqualTo(nodes);
                nodes = part.size();
                assertThat(Searches.nodes(part)).isEqualTo(Searches.nodes(whole).subList(0, nodes));
            } catch (InputException e) {
                assertThat(nodes)
                        .as("only a cut header may be refused: %s", e.getMessage())
                        .isEqualTo(-1);
            }
        }
        assertThat(nodes).isEqualTo(whole.size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version":3              | "version":7             | line 1: this is trace format version 7, from a newer Lookahead
            lookahead-trace          | other                   | line 1: not a Lookahead trace
            "seed":0                 | "seed":"x"              | line 1: "seed" is not a whole number
            "node":1,"parent":0      | "node":1,"parent":5     | line 3: the node's parent is not a decision on the current path
            "node":1,                | "node":2,               | line 3: expected node 1, found node 2
            "node":1,"parent":0      | "node":1,"parent"       | line 3: not a well-formed trace record
            "outcome":"failed"       | "outcome":"lost"        | 'lost' is not one of choice, failed
            "constraint":0           | "constraint":9          | the failure is in an unknown constraint
            """)
    void aDamagedFileIsRefusedWithTheLineAndTheCause(String good, String bad, String message) throws IOException {
        Path file = folder.resolve("damaged.jsonl");
        TraceFiles.save(Searches.trace(Searches.pigeons(4), RunSettings.DEFAULT), file);
        Files.writeString(file, Files.readString(file).replace(good, bad));
        assertThatThrownBy(() -> TraceFiles.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file.toString())
                .hasMessageContaining(message);
    }

    @Test
    void aFailedSaveLeavesNothingBehind() throws IOException {
        Path occupied = Files.createDirectories(folder.resolve("taken/inner")).getParent();
        assertThatThrownBy(() -> TraceFiles.save(new RandomModel(1).trace(ValueSelection.MIN), occupied))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cannot write");
        assertThat(folder.toFile().list()).containsExactly("taken");
    }
}
