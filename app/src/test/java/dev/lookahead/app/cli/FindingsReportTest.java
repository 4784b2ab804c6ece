package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.lookahead.app.Invocation;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindingsReportTest {
    private static final String TWELVE = "sample:twelve-cities";

    private static JsonObject worstOfFirstPattern(JsonObject audit) {
        return audit.getAsJsonArray("patterns").get(0).getAsJsonObject().getAsJsonObject("worst");
    }

    @Test
    void aBoundThatWasNotRaisedSaysWhatItWouldHaveCut() {
        JsonObject finding = Invocation.json("explain", "sample:four-cities")
                .getAsJsonArray("findings")
                .get(0)
                .getAsJsonObject();

        assertThat(finding.get("regret").toString())
                .startsWith("{\"kind\":\"BOUND\",\"exact\":true,\"costly\":false,\"nodesCut\":0,\"nodesBeneath\":4,");
    }

    /** A search that is made to take the unrestricted value must find that solution before it leaves the branch. */
    @Test
    void theWorstRegretIsBorneOutByBranchingByHand(@TempDir Path folder) {
        JsonObject worst = worstOfFirstPattern(Invocation.json("audit", TWELVE));
        JsonObject regret = worst.getAsJsonObject("regret");
        int node = worst.get("node").getAsInt();
        Path file = folder.resolve("run.jsonl");
        String branch = node + ":" + worst.get("variable").getAsString() + "=" + worst.get("fullValue");
        Invocation.json("solve", TWELVE, "--branch", branch, "--trace", file);
        Trace byHand = TraceFiles.read(file);

        assertThat(regret.get("exact").getAsBoolean()).isTrue();
        assertThat(regret.get("amount").getAsInt()).isPositive();
        assertThat(byHand.incumbentAt(byHand.tree().end(node + 1)))
                .hasValue(regret.getAsJsonObject("full").get("best").getAsInt());
    }

    @Test
    void aBudgetThatRunsOutIsSaidSo() {
        String out =
                Invocation.run("explain", TWELVE, "--node", 101, "--budget", 2).out();

        assertThat(out).containsOnlyOnce("Regret: RF took").contains("Not exact: the budget of 2 nodes ran out");
    }

    @Test
    void theTextHasPatternsUnlessDecisionsAreAskedForAndThenEachNodeOnce() {
        assertThat(Invocation.run("audit", TWELVE).out())
                .contains("Pattern 1: circuit and element. ")
                .doesNotContain("\nNode ");
        assertThat(Invocation.run("audit", TWELVE, "--top", 30)
                        .out()
                        .lines()
                        .filter(line -> line.startsWith("Node "))
                        .map(line -> line.split(" ", 3)[1]))
                .hasSizeGreaterThan(10)
                .doesNotHaveDuplicates();
    }

    @Test
    void aNogoodIsNamedWithWhatItForbids() {
        assertThat(Invocation.run("explain", TWELVE, "--value=bivs-rf", "--restarts=luby", "--cutoff=2", "--node=379")
                        .out())
                .contains("the nogood learnt at node 345", "The nogood forbids S5 = 8 and S2 = 1 together");
    }
}
