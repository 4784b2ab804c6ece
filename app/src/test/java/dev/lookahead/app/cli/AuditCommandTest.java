package dev.lookahead.app.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.lookahead.app.Invocation;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuditCommandTest {
    private static final String FOUR = "sample:four-cities";

    @Test
    void rlaRfMissesTheFirstWindowOfTheFourCitiesForWantOfCircuitAndElement2() {
        JsonObject audit = Invocation.json("audit", FOUR, "--node", 0);
        assertThat(audit.toString())
                .contains(
                        "\"status\":\"OPTIMAL\"",
                        "\"missedFailures\":1,\"weakerBounds\":0,\"differentChoices\":0",
                        "\"node\":0,\"kind\":\"MISSED_FAILURE\",\"variable\":\"S0\",\"culprits\":[\"circuit\",\"element2\"],\"detours\":[1,1]",
                        "\"cost\":\"BOUND_NOT_RAISED\",\"amount\":3");
        assertThat(Invocation.run("explain", FOUR).out())
                .contains(
                        "RF missed a failure: with all constraints, TotD in 48..48 fails.",
                        "The culprits are circuit and element2",
                        "the lower bound stayed at 48, not 51");
    }

    @Test
    void bivsRfSeesThreeWeakerBoundsAndMakesTheSameChoice() {
        JsonElement findings =
                Invocation.json("explain", FOUR, "--value", "bivs-rf").get("findings");
        assertThat(Invocation.column(findings, "kind")).isEqualTo("\"WEAKER_BOUND\" \"WEAKER_BOUND\" \"WEAKER_BOUND\"");
        assertThat(Invocation.column(findings, "fullValue")).isEqualTo("2 2 2");
        assertThat(Invocation.column(findings, "cost")).isEqualTo("\"NOTHING\" \"NOTHING\" \"NOTHING\"");
    }

    /** The two minimal sets, a kind, and slack; and circuit alone, which is not enough. */
    @ParameterizedTest
    @CsvSource({
        "'--rf-keep=circuit,element2', true",
        "'--rf-keep=circuit,element1,element3', true",
        "'--rf-keep=circuit,element', true",
        "--rf-slack=1, true",
        "--rf-keep=circuit, false"
    })
    void aWiderActiveSetSeesTheFirstWindowFail(String flag, boolean fails) {
        assertThat(Invocation.column(Invocation.json("explain", FOUR, flag).get("lookAheads"), "failed"))
                .startsWith(String.valueOf(fails));
    }

    @Test
    void anUnknownConstraintCannotBeKept() {
        Invocation result = Invocation.run("solve", FOUR, "--rf-keep", "circus");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("no constraint 'circus'", "circuit");
    }

    @Test
    void aSavedTraceGivesTheSameAuditAndTheRemedyIsTried(@TempDir Path folder) {
        Path trace = folder.resolve("run.jsonl");
        Invocation.json("solve", "sample:twelve-cities", "--trace", trace);
        JsonObject saved = Invocation.json("audit", trace, "--try");
        JsonObject live = Invocation.json("audit", "sample:twelve-cities");
        assertThat(saved.get("findings")).isEqualTo(live.get("findings"));

        String keep = saved.getAsJsonObject("remedy").getAsJsonArray("keep").asList().stream()
                .map(JsonElement::getAsString)
                .collect(joining(","));
        JsonObject after = saved.getAsJsonObject("trial").getAsJsonObject("after");
        JsonObject byHand = Invocation.json("audit", "sample:twelve-cities", "--rf-keep", keep);
        assertThat(after.get("missedFailures").getAsInt())
                .isEqualTo(byHand.get("missedFailures").getAsInt())
                .isLessThan(live.get("missedFailures").getAsInt());
        assertThat(after.get("nodes")).isEqualTo(byHand.get("nodes"));
    }
}
