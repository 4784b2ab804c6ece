package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.lookahead.app.Invocation;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.file.TraceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing bounds x in these models, so no search of them can cover all its values. */
class AssumedRangesTest {
    private static final String WITHIN = "within the assumed range of x";
    private static final String CONFLICT_ON_X = """
            var int: x :: output_var; var bool: p :: output_var; var bool: q :: output_var;
            constraint set_in_reif(x, 0..2000000000, p); constraint set_in_reif(x, 0..2000000000, q); constraint bool_not(p, q);
            solve satisfy;
            """;
    private static final String CONFLICT_BESIDE_X = """
            var int: x :: output_var; var 1..2: a :: output_var; var 1..2: b :: output_var; var 1..2: c :: output_var;
            constraint int_ne(a, x); constraint int_ne(a, b); constraint int_ne(b, c); constraint int_ne(a, c);
            solve satisfy;
            """;
    private static final String OPTIMISATION = """
            var int: x :: output_var; var 1..3: a :: output_var;
            constraint int_ne(a, x);
            solve minimize a;
            """;

    @TempDir
    Path folder;

    private Path model(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name + ".fzn"), text);
    }

    @Test
    void anExhaustedSearchWithoutASolutionIsUnknown() throws IOException {
        Path model = model("none", CONFLICT_ON_X);
        Path trace = folder.resolve("none.jsonl");
        for (JsonObject result : List.of(
                Invocation.json("solve", model, "--trace", trace),
                Invocation.json("summary", trace),
                Invocation.json("audit", trace),
                Invocation.json("tune", model))) {
            assertThat(result.get("status").getAsString()).isEqualTo("UNKNOWN");
            assertThat(result.get("complete").getAsBoolean()).isTrue();
            assertThat(result.get("assumed")).hasToString("[\"x\"]");
        }
        assertThat(Invocation.json("explain", trace).get("assumed")).hasToString("[\"x\"]");
        assertThat(Invocation.run("solve", model).out()).contains("UNKNOWN (no solution " + WITHIN);
        assertThat(Invocation.run("solve", model, "--competition").out()).contains("s UNKNOWN");
        assertThat(Invocation.json("solve", "sample:exams").get("assumed")).hasToString("[]");
    }

    /** The least solution is 1,000,000,001. */
    @Test
    void aRangeOfOneValueIsStillAssumed() throws IOException {
        Path model = model(
                "edge",
                "var int: n :: output_var; constraint int_le(1000000000, n); constraint int_mod(n, 7, 0); solve satisfy;");
        for (String command : List.of("solve", "core")) {
            JsonObject result = Invocation.json(command, model);
            assertThat(result.get("status").getAsString()).as(command).isEqualTo("UNKNOWN");
            assertThat(result.get("assumed")).hasToString("[\"n\"]");
        }
    }

    @Test
    void anOptimumIsQualified() throws IOException {
        Path model = model("best", OPTIMISATION);
        assertThat(Invocation.json("solve", model).get("status").getAsString()).isEqualTo("OPTIMAL");
        assertThat(Invocation.run("solve", model).out()).contains("OPTIMAL " + WITHIN);
        assertThat(Invocation.run("tune", model).out()).contains("OPTIMAL " + WITHIN, "the search " + WITHIN);
        assertThat(Invocation.run("solve", model, "--competition").out()).contains("s SATISFIABLE");
    }

    @Test
    void everyCommandWarnsOnce() throws IOException {
        Path model = model("best", OPTIMISATION);
        for (String command : List.of("solve", "explain", "audit", "core", "tune")) {
            assertThat(Invocation.run(command, model).err()).as(command).containsOnlyOnce("is assumed");
        }
    }

    @Test
    void aWarningAboutTheFileStandsBesideTheRangesButAnOldOneAboutThemDoesNot() throws IOException {
        Path trace = folder.resolve("best.jsonl");
        Invocation.json("solve", model("best", OPTIMISATION), "--trace", trace);
        TraceHeader header = TraceFiles.read(trace).header();
        assertThat(Caveats.of(withCaveat(header, "no bounds are given for x, so -9..9 is assumed")))
                .hasSize(1);
        assertThat(Caveats.of(withCaveat(header, "a loop is ignored"))).hasSize(2);
    }

    private static TraceHeader withCaveat(TraceHeader header, String caveat) {
        return new TraceHeader(
                header.source().with(ModelSource.CAVEAT, caveat),
                header.settings(),
                header.direction(),
                header.graph(),
                header.problemPicture(),
                header.encoded());
    }

    @Test
    void aCoreIsAProofOnlyIfItNeedsNoAssumedRange() throws IOException {
        JsonObject resting = Invocation.json("core", model("on", CONFLICT_ON_X));
        assertThat(resting.get("status").getAsString()).isEqualTo("UNKNOWN");
        assertThat(resting.get("sentence").getAsString()).contains(WITHIN);

        JsonObject free = Invocation.json("core", model("beside", CONFLICT_BESIDE_X));
        assertThat(free.get("status").getAsString()).isEqualTo("UNSATISFIABLE");
        assertThat(free.getAsJsonArray("constraints")).hasSize(3);
        assertThat(free.get("assumed")).hasToString("[\"x\"]");
        assertThat(free.get("restsOn")).hasToString("[]");
    }

    @Test
    void aComparisonCountsNoProofAndStillReadsResultsWithoutTheKey() throws IOException {
        Path study = folder.resolve("study");
        Object[] compare = {
            "compare", model("best", OPTIMISATION), model("none", CONFLICT_ON_X), "--value", "min", "--out", study
        };
        JsonObject json = Invocation.json(compare);
        assertThat(Invocation.column(json.get("jobs"), "status")).isEqualTo("\"OPTIMAL\" \"UNKNOWN\"");
        assertThat(Invocation.column(json.get("jobs"), "assumed")).isEqualTo("[\"x\"] [\"x\"]");
        assertThat(Invocation.column(json.get("contestants"), "proven")).isEqualTo("0.0");
        assertThat(Invocation.run(compare).out()).contains("0.00~", WITHIN);

        try (Stream<Path> results = Files.list(study.resolve("results"))) {
            for (Path file : results.toList()) {
                JsonObject stored =
                        JsonParser.parseString(Files.readString(file)).getAsJsonObject();
                stored.remove("assumed");
                Files.writeString(file, stored.toString());
            }
        }
        assertThat(Invocation.column(Invocation.json(compare).get("jobs"), "assumed"))
                .isEqualTo("[] []");
    }

    @Test
    void aStudyAndATuningRunNameTheVariableAsTheModelDoes() throws IOException {
        Path model = Files.writeString(folder.resolve("days.mzn"), """
                enum Day = {Mon, Tue};
                array[Day] of var int: x; var 1..3: a;
                constraint x[Mon] != a /\\ x[Tue] = 1;
                solve minimize a;
                """);
        String within = "within the assumed range of x[Mon]";
        Object[] compare = {"compare", model, "--value", "min", "--out", folder.resolve("study")};
        assertThat(Invocation.column(Invocation.json(compare).get("jobs"), "assumed"))
                .isEqualTo("[\"x[1]\"]");
        assertThat(Invocation.run(compare).out()).contains(within);
        assertThat(Invocation.run("tune", model).out().replaceAll("\\s+", " "))
                .contains("exhausted the search " + within);
    }
}
