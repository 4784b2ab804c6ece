package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.visualizer.narration.Narration;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small models after public bug reports on other solvers. {@code expected.tsv} has their answers, by brute force. */
class ReportedModelsTest {
    @TempDir
    Path folder = Path.of("");

    record Row(String file, String flags, boolean counts, int value) {
        @Override
        public String toString() {
            return file;
        }
    }

    static Stream<Row> rows() throws Exception {
        return Files.readAllLines(path("expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(cells -> new Row(cells[0], cells[1], cells[2].equals("solutions"), Integer.parseInt(cells[3])));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void solveGivesTheAnswerAndItsTraceAudits(Row row) throws Exception {
        Path trace = folder.resolve("run.jsonl");
        List<Object> command = new ArrayList<>(List.of("solve", path(row.file()), "--trace", trace));
        command.addAll(row.flags().isEmpty() ? List.of() : List.of(row.flags().split(" ")));
        command.addAll(row.counts() ? List.of("--all") : List.of());
        JsonObject result = Invocation.json(command.toArray());
        assertThat(result.get("status").getAsString()).isEqualTo(row.counts() ? "SATISFIABLE" : "OPTIMAL");
        assertThat(result.get(row.counts() ? "solutions" : "objective").getAsInt())
                .isEqualTo(row.value());
        assertThat(result.getAsJsonArray("assumed").isEmpty())
                .isEqualTo(!row.file().equals("doubling.mzn"));

        JsonObject audit = Invocation.json("audit", trace);
        assertThat(audit.get("skippedDecisions").getAsInt()).isZero();
        assertThat(audit.get("assignment")).isEqualTo(result.get("assignment"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theWindowGivesTheAnswer(Row row) throws Exception {
        try (Driver window = new Driver(path(row.file()).toString(), RunSettings.DEFAULT.withAll(row.counts()))) {
            window.awaitEnd();
            assertThat(window.text("Search"))
                    .matches(
                            row.counts()
                                    ? "All solutions found .* " + row.value() + " solutions .*"
                                    : "Optimal.*: " + row.value() + " .*");
        }
    }

    @Test
    void setsAndFractionsAreShownWhole() throws Exception {
        Path model = Files.writeString(folder.resolve("m.mzn"), """
                var set of 1..4: team; var set of 1..2: nobody; var 0..9: hours;
                constraint card(team) = 2 /\\ 3 in team /\\ not (1 in team \\/ 2 in team) /\\ card(nobody) = 0 /\\ hours <= 5;
                solve maximize 0.25 * hours;
                """);
        JsonObject result = Invocation.json("solve", model);
        assertThat(result.get("objective").getAsDouble()).isEqualTo(1.25);
        assertThat(result.get("assignment"))
                .hasToString("{\"team\":[3,4],\"nobody\":[],\"hours\":5,\"objective\":1.25}");
        Invocation words = Invocation.run("solve", model);
        assertThat(words.out()).contains("team = {3,4}", "nobody = {}", "hours = 5", "1.25 (maximised)");
        assertThat(words.err()).contains("the search works on 4 × objective");
    }

    @Test
    void aMemberIsNamedAfterItsSet() throws Exception {
        Path trace = folder.resolve("run.jsonl");
        Invocation.json("solve", path("committee.mzn"), "--variable", "input", "--value", "max", "--trace", trace);
        JsonObject root = Invocation.json("explain", trace, "--node", 0);
        assertThat(root.get("variable").getAsString()).isEqualTo("1 ∈ left");
        assertThat(root.get("sentence").getAsString()).startsWith("Node 0: 1 ∈ left, the largest");

        // Greedily, left takes 1 and 2, and right takes 1; then 2 would be a second value in common.
        Trace read = TraceFiles.read(trace);
        Narration narration = new Narration(read);
        assertThat(narration.branch(read.choice(0).orElseThrow(), false)).isEqualTo("1 ∉ left");
        assertThat(narration.ofNode(read.tree().solutionNode(0))).endsWith("It has left = {1,2}, right = {1,3,4}.");
    }

    private static Path path(String file) throws Exception {
        return Path.of(ReportedModelsTest.class.getResource("reports/" + file).toURI());
    }
}
