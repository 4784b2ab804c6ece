package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.lookahead.app.Invocation;
import dev.lookahead.app.wiring.ChocoBackend;
import dev.lookahead.models.tsp.RandomCities;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String FOUR = "sample:four-cities";

    @TempDir
    Path folder;

    /** The figures of Delecluse and Schaus's paper and slides. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bivs    | value  | 1 2 3                   | 60 52 56     | [1] [2] [3] | 6 | 48
            bivs-rf | value  | 1 2 3                   | 56 48 52     | [1] [2] [3] | 2 | 48
            rla     | window | [48,48] [49,50] [51,54] | null null 51 | [] [] [2,3] | 6 | 51
            rla-rf  | window | [48,48]                 | 48           | [2]         | 2 | 48
            """)
    void explainGivesTheWorkedExample(
            String heuristic, String key, String tried, String bounds, String remaining, int active, int boundAfter) {
        JsonObject node = Invocation.json("explain", FOUR, "--node", 0, "--value", heuristic);
        assertThat(node.get("variable").getAsString()).isEqualTo("S0");
        assertThat(node.get("value").getAsInt()).isEqualTo(2);
        assertThat(node.get("objective")).hasToString("[48,80]");
        assertThat(Invocation.column(node.get("lookAheads"), key)).isEqualTo(tried);
        assertThat(Invocation.column(node.get("lookAheads"), "bound")).isEqualTo(bounds);
        assertThat(Invocation.column(node.get("lookAheads"), "remaining")).isEqualTo(remaining);
        assertThat(node.getAsJsonArray("activeConstraints")).hasSize(active);
        assertThat(node.get("boundAfter").getAsInt()).isEqualTo(boundAfter);
    }

    @Test
    void explainSpeaksInTheModelsOwnDirection() throws IOException {
        Path model = Files.writeString(folder.resolve("most.xml"), """
                <instance format="XCSP3" type="COP">
                  <variables><array id="x" size="[2]"> 0..3 </array></variables>
                  <constraints><intension> ne(x[0],x[1]) </intension></constraints>
                  <objectives><maximize type="sum"> x[] </maximize></objectives>
                </instance>""");
        assertThat(Invocation.run("explain", model, "--value", "rla", "--variable", "input")
                        .out())
                .contains("δ = 1: objective in 6..6 fails, so the upper bound falls to 5.", "δ = 2: objective in 4..5");
        assertThat(Invocation.json("solve", model).get("objective").getAsInt()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run.jsonl", "run.jsonl.gz"})
    void aTraceAloneGivesWhatTheModelGave(String name) {
        Path trace = folder.resolve(name);
        JsonObject solved = Invocation.json("solve", "sample:twelve-cities", "--value", "rla", "--trace", trace);
        assertThat(solved.get("status").getAsString()).isEqualTo("OPTIMAL");
        assertThat(Invocation.json("summary", trace)).isEqualTo(solved);
        for (int node : List.of(0, 11, 12, 40)) {
            assertThat(Invocation.json("explain", trace, "--node", node).get("lookAheads"))
                    .isEqualTo(Invocation.json("explain", "sample:twelve-cities", "--value", "rla", "--node", node)
                            .get("lookAheads"));
        }
    }

    @Test
    void aTraceOfFormatVersion1StillOpens() throws Exception {
        Path trace = Path.of(getClass().getResource("trace-v1.jsonl").toURI());
        assertThat(Invocation.json("summary", trace).get("objective").getAsInt())
                .isEqualTo(56);
        assertThat(Invocation.json("explain", trace).get("activeConstraints")).hasToString("[\"element0\",\"sum\"]");
        assertThat(new ChocoBackend()
                        .inspector(TraceFiles.read(trace))
                        .branch(1)
                        .outcome())
                .isTrue();
    }

    @Test
    void aMiniZincModelWithItsDataIsSolvedAndItsTraceStandsAlone() throws IOException {
        Path model = Files.writeString(folder.resolve("gap é.mzn"), """
                include "globals.mzn";
                int: n; array[1..n] of var 1..9: x; var 0..99: total;
                constraint all_different(x) /\\ total >= sum(x);
                solve minimize total;""");
        Path data = Files.writeString(folder.resolve("four.dzn"), "n = 4;");
        Invocation solved =
                Invocation.run("solve", data, model, "--trace", folder.resolve("run.jsonl"), "--competition");
        assertThat(solved.out()).as(solved.err()).contains("o 10\ns OPTIMUM FOUND\nv ", "x[4]");

        Files.delete(model);
        assertThat(Invocation.json("audit", folder.resolve("run.jsonl"))
                        .get("byKind")
                        .toString())
                .contains("all_different");
    }

    @Test
    void aLimitIsNoError() {
        JsonObject result = Invocation.json("solve", "sample:twelve-cities", "--node-limit", 3);
        assertThat(result.toString())
                .contains("\"status\":\"UNKNOWN\"", "\"complete\":false", "\"objective\":null", "\"nodes\":3");
    }

    @Test
    void everySampleSolves() {
        assertThat(Invocation.json("samples").getAsJsonArray("samples"))
                .map(sample -> sample.getAsJsonObject().get("name").getAsString())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(Invocation.json("solve", name, "--node-limit", 3000)
                                .get("status")
                                .getAsString())
                        .isEqualTo(
                                switch (name) {
                                    case "sample:exams" -> "UNSATISFIABLE";
                                    case "sample:overtime" -> "SATISFIABLE";
                                    default -> "OPTIMAL";
                                }));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve   | ""                                  | bad: the file is empty
            summary | ""                                  | bad: the file is empty
            solve   | hello                               | bad, line 1: not a model in a format
            summary | hello                               | bad, line 1: not a Lookahead trace
            explain | {}                                  | bad, line 1: not a Lookahead trace
            solve   | <instance><variables></instance>    | bad, line 1: malformed XML
            solve   | <html/>                             | bad, line 1: not an XCSP3 model
            solve   | <!DOCTYPE a SYSTEM 'a.dtd'><a/>     | bad, line 1: a DOCTYPE is not allowed
            """)
    void aBadFileGetsOneClearLineAndStatus2(String command, String content, String message) throws IOException {
        Invocation result = Invocation.run(command, Files.writeString(folder.resolve("bad"), content), "--json");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).contains(message).hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve nowhere.tsp                            | nowhere.tsp: cannot read: no such file
            nowhere.tsp                                  | nowhere.tsp: cannot read: no such file
            solve sample:five                            | no such sample
            solve sample:four-cities --value best        | 'best' is not one of min, max
            solve sample:four-cities --time-limit soon   | 'soon' is not a time
            solve sample:four-cities --node-limit -1     | '-1' is not a whole number
            solve sample:four-cities --trace no/such/dir | no/such/dir: cannot write
            explain sample:four-cities --node 99         | there is no node 99; the last is node 4
            solve                                        | Missing required parameter
            """)
    void badUsageGetsAClearMessageAndStatus2(String line, String message) {
        Invocation result = Invocation.run((Object[]) line.split(" "));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message).doesNotContain("Exception");
    }

    @Test
    void aTraceNeverOverwritesItsModel() throws IOException {
        Path model = Files.writeString(folder.resolve("five.tsp"), RandomCities.tsplib(5, 1));
        assertThat(Invocation.run("solve", model, "--trace", model).status()).isEqualTo(2);
        assertThat(model).hasContent(RandomCities.tsplib(5, 1));
    }

    @Test
    void explainNamesTheConstraintThatFailed() {
        Path file = folder.resolve("exams.jsonl");
        Invocation.json("solve", "sample:exams", "--trace", file);
        Trace trace = TraceFiles.read(file);
        JsonObject last = Invocation.json("explain", file, "--node", trace.size() - 1);
        assertThat(last.get("outcome").getAsString()).isEqualTo("FAILED");
        assertThat(last.get("sentence").getAsString())
                .contains("fails in " + last.get("constraint").getAsString() + " (line 15).");
        assertThat(Invocation.json("explain", file).get("constraint").isJsonNull())
                .isTrue();
    }

    @Test
    void helpAndVersionAnswer() {
        assertThat(Invocation.run("--version").out()).matches("Lookahead \\d+\\.\\d+\\.\\d+\\s*");
        assertThat(Invocation.run("--help").out()).contains("solve", "explain", "summary", "samples");
        assertThat(Invocation.run("solve", "--help").out()).contains("--trace", "--time-limit");
    }
}
