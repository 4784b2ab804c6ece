package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.lookahead.app.Invocation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real races. Who wins depends on the machine, so that is left to {@code RaceScheduleTest}. */
class VerdictCommandTest {
    private static Stream<JsonObject> objects(JsonObject parent, String key) {
        return parent.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--value=rla-rf", "--preset=strong", "--preset=strong --no-phase-saving --rf-slack=1 --sac"})
    void solveRepeatsEveryRacedRunFromItsFlags(String given) {
        JsonObject audit = Invocation.json((Object[]) ("audit sample:rota --top 0 --try-for 20s " + given).split(" "));
        List<JsonObject> candidates = objects(audit, "races")
                .limit(2)
                .flatMap(round -> objects(round, "candidates"))
                .toList();

        assertThat(candidates).hasSizeGreaterThanOrEqualTo(8);
        for (JsonObject candidate : candidates) {
            JsonObject run =
                    objects(candidate, "runs").reduce((first, last) -> last).orElseThrow();
            List<Object> words = new ArrayList<>(List.of("solve", "sample:rota", "--seed", run.get("seed")));
            candidate.getAsJsonArray("flags").forEach(flag -> words.add(flag.getAsString()));
            if (!run.get("complete").getAsBoolean()) {
                words.addAll(
                        List.of("--node-limit", Math.max(1, run.get("nodes").getAsLong())));
            }
            assertThat(Invocation.json(words.toArray()).get("nodes").getAsLong())
                    .as(words.toString())
                    .isEqualTo(Math.max(1, run.get("nodes").getAsLong()));
        }
    }

    @Test
    void aNodeLimitBoundsTheAuditedRunButNotTheRaces() {
        JsonObject audit = Invocation.json("audit", "sample:job-shop", "--node-limit", 3, "--try");

        assertThat(audit.get("nodes").getAsInt()).isEqualTo(3);
        assertThat(objects(audit, "races")
                        .flatMap(round -> objects(round, "candidates"))
                        .flatMap(each -> objects(each, "runs")))
                .anyMatch(run -> run.get("complete").getAsBoolean()
                        && run.get("objective").getAsInt() == 18);
    }

    @Test
    void theGroupsOfAPatternAreRacedTogetherAndKeepingThemPays() {
        String model = "sample:overtime";
        JsonObject audit = Invocation.json("audit", model, "--node-limit", 300, "--try-for", "4s");
        assertThat(objects(audit, "races").flatMap(round -> objects(round, "candidates")))
                .anyMatch(each -> each.get("flags").toString().equals("[\"--rf-keep\",\"loads,overtime\"]"));

        JsonObject kept = Invocation.json("solve", model, "--node-limit", 300, "--rf-keep", "loads,overtime");
        assertThat(kept.get("objective").getAsInt())
                .isLessThan(audit.get("objective").getAsInt() / 2);
    }

    @Test
    void theAuditOpensWithTheVerdict() {
        assertThat(Invocation.run("audit", "sample:four-cities").out())
                .startsWith("RF misses a failure at ")
                .contains("add --try");
        assertThat(Invocation.run("audit", "sample:four-cities", "--try").out())
                .startsWith("RF makes no difference. RF misses a failure at ")
                .contains("No change is advised", "RLA+RF, keeping circuit");
    }

    @ParameterizedTest
    @CsvSource({"sample:exams, rla-rf, has no objective", "sample:four-cities, min, does not use RF"})
    void aRunWithoutRfHasNothingToRace(String model, String value, String reason) {
        JsonObject audit = Invocation.json("audit", model, "--value", value, "--try");

        assertThat(audit.toString()).contains("\"verdict\":\"UNDECIDED\"", "\"advice\":null", "\"races\":[]", reason);
    }
}
