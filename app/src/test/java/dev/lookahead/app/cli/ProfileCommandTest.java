package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.lookahead.app.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileCommandTest {
    /** The objective's upper bound stays at 2 while any variable is open. */
    private static final String LATE = """
            <instance format="XCSP3" type="COP">
              <variables><array id="x" size="[4]">0..2</array></variables>
              <constraints/>
              <objectives><maximize type="maximum">x[]</maximize></objectives>
            </instance>
            """;

    @TempDir
    private Path folder;

    private static long failures(JsonElement row, String where) {
        return row.getAsJsonObject().getAsJsonObject(where).get("failures").getAsLong();
    }

    @Test
    void itHasTheKeysOfSolveAndItsFailuresAddUp() {
        JsonObject solved = Invocation.json("solve", "sample:rota");
        JsonObject profile = Invocation.json("profile", "sample:rota");

        assertThat(profile.keySet()).containsAll(solved.keySet());
        assertThat(profile.get("nodes")).isEqualTo(solved.get("nodes"));
        assertThat(Stream.concat(
                                profile.getAsJsonArray("groups").asList().stream(),
                                profile.getAsJsonObject("other").asMap().values().stream())
                        .mapToLong(row -> failures(row, "search"))
                        .sum())
                .isEqualTo(solved.get("failures").getAsLong());
        for (JsonElement each : profile.getAsJsonArray("groups")) {
            JsonObject group = each.getAsJsonObject();
            assertThat(group.get("failures").getAsLong())
                    .isEqualTo(failures(group, "search") + failures(group, "lookAheads"));
            assertThat(profile.getAsJsonObject("sources")
                            .getAsJsonObject(group.get("slowest").getAsString())
                            .get("group"))
                    .isEqualTo(group.get("name"));
        }
    }

    @Test
    void aTraceGivesTheSameCountsAsItsModel() {
        Path trace = folder.resolve("rota.jsonl");
        Invocation.json("solve", "sample:rota", "--trace", trace);

        JsonObject fromTrace = Invocation.json("profile", trace, "--node", 2);
        JsonObject fromModel = Invocation.json("profile", "sample:rota", "--node", 2);

        assertThat(fromTrace.get("decisions")).isEqualTo(fromModel.get("decisions"));
        assertThat(fromTrace.getAsJsonObject("total").get("removals"))
                .isEqualTo(fromModel.getAsJsonObject("total").get("removals"));
        assertThat(fromTrace.get("node").getAsInt()).isEqualTo(2);
    }

    @Test
    void theTableSpeaksInTheModelsWords() {
        assertThat(Invocation.run("profile", "sample:rota").out())
                .contains("fair shares (line 17)", "In look-aheads", "RF kept")
                .doesNotContainPattern("c_\\d");
        assertThat(Invocation.run("profile", "sample:rota", "--value", "min", "--top", 1)
                        .out())
                .contains("--value min does not", "and 3 more groups")
                .doesNotContain("In look-aheads", "RF kept");
    }

    @Test
    void tiesAreExplainedByABoundThatMovesLate() throws IOException {
        Path model = Files.writeString(folder.resolve("late.xml"), LATE);

        JsonObject profile = Invocation.json("profile", model, "--value", "bivs-rf", "--variable", "input");

        // Only the last variable has to give the maximum.
        assertThat(profile.get("decisive").getAsDouble()).isEqualTo(0.25);
        assertThat(profile.get("sentence").getAsString())
                .contains(
                        "Every value tied at 3 decisions: no value that was tried moved the upper bound.",
                        "upper bound stays at 2 for all 4 decisions down to the first solution",
                        "RF caused none of the 3 ties");
    }

    @Test
    void aNodeBeyondTheTreeIsRefused() {
        Invocation refused = Invocation.run("profile", "sample:four-cities", "--node", 5);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("there is no node 5; the last is node 4");
    }
}
