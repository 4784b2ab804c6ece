package dev.lookahead.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.models.Models;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Traces that a release wrote, each beside what that release's audit said of it. Never regenerate these files. */
class ReleasedTracesTest {
    static Stream<Path> traces() throws Exception {
        try (Stream<Path> files = Files.list(
                Path.of(ReleasedTracesTest.class.getResource("released").toURI()))) {
            return files.filter(file -> file.toString().endsWith(".jsonl")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("traces")
    void itsModelIsRebuiltAsItWasRecorded(Path file) {
        Trace trace = TraceFiles.read(file);
        TracedSearch again = new TracedSearch(
                Models.build(trace.header().source()), trace.header().settings());
        assertThat(structure(again.header().graph()))
                .isEqualTo(structure(trace.header().graph()));
        assertThat(again.record()).satisfies(repeated -> {
            again.run();
            assertThat(repeated.size()).isEqualTo(trace.size());
        });
    }

    /** All of a graph but its wording, which a release may improve. */
    private static List<Object> structure(ConstraintGraph graph) {
        return List.of(
                graph.variables().stream()
                        .map(v -> List.of(v.id(), v.role(), v.vertex(), v.symbolic()))
                        .toList(),
                graph.constraints().stream()
                        .map(c -> List.of(c.id(), c.kind(), c.scope()))
                        .toList(),
                graph.symbols(),
                graph.objective());
    }

    @ParameterizedTest
    @MethodSource("traces")
    void itsAuditSkipsNothingAndFindsWhatTheReleaseFound(Path file) throws Exception {
        JsonObject released = JsonParser.parseString(
                        Files.readString(Path.of(file.toString().replace(".jsonl", ".audit.json"))))
                .getAsJsonObject();
        JsonObject audit = Invocation.json("audit", file);
        assertThat(audit.get("skippedDecisions").getAsInt()).isZero();
        released.keySet().forEach(key -> assertThat(audit.get(key)).as(key).isEqualTo(released.get(key)));
    }

    @ParameterizedTest
    @MethodSource("traces")
    void itsProfileRepeatsEveryNodeAsRecorded(Path file) {
        JsonObject profile = Invocation.json("profile", file);

        assertThat(profile.get("divergedNodes").getAsInt()).isZero();
        assertThat(profile.getAsJsonObject("total").getAsJsonObject("search").get("failures"))
                .isEqualTo(profile.get("failures"));
    }

    @ParameterizedTest
    @MethodSource("traces")
    void itsNodesAreExplained(Path file) {
        for (int node = 0; node < TraceFiles.read(file).size(); node += 5) {
            assertThat(Invocation.json("explain", file, "--node", node)
                            .get("sentence")
                            .getAsString())
                    .isNotBlank();
        }
    }
}
