package dev.lookahead.models.flatzinc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.io.InputException;
import dev.lookahead.models.Models;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Solution;
import dev.lookahead.trace.TraceHeader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models as users write them, through whichever compiler is first on the PATH. */
class OrdinaryModelsTest {
    @TempDir
    Path folder = Path.of("");

    @TestFactory
    Stream<DynamicTest> eachGivesItsAnswer() throws IOException {
        String all =
                new String(getClass().getResourceAsStream("ordinary-models.txt").readAllBytes(), UTF_8);
        return Stream.of(all.split("(?m)^%% "))
                .skip(1)
                .map(section -> section.split(" \\| |\\n", 3))
                .map(parts -> DynamicTest.dynamicTest(parts[0], () -> {
                    Problem problem = Models.open(write(parts[2]).toString());
                    RunSettings settings =
                            RunSettings.DEFAULT.withAll(!problem.hasObjective()).withLimits(Limits.ofNodes(200_000));
                    assertThat(answer(new TracedSearch(problem, settings)))
                            .as(parts[0])
                            .isEqualTo(parts[1]);
                }));
    }

    private static String answer(TracedSearch search) {
        RunResult result = search.run();
        TraceHeader header = search.header();
        if (!result.complete() || result.status() == RunResult.Status.UNKNOWN) {
            return result.complete() ? "unknown" : "not exhausted";
        }
        if (result.solutions() > 0) {
            Map<String, String> values = new HashMap<>();
            for (int v = 0; v < result.assignment().size(); v++) {
                values.put(
                        header.graph().variable(v).name(),
                        header.graph().label(v, result.assignment().at(v)));
            }
            assertThat(Models.violation(header.source(), values, result.objective()))
                    .isEmpty();
        }
        return (result.objective().isPresent()
                        ? "optimum "
                                + Solution.objective(header, result.objective().getAsInt())
                                        .text()
                        : "solutions " + result.solutions())
                + (result.assumed().isEmpty() ? "" : " assumed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            var 0.0..1.0: share; constraint share >= 0.1 * a;                     # share is a float variable
            constraint sqrt(a) <= 1.5;                                            # float_sqrt cannot be computed exactly
            var 2000000000..3000000000: grain; constraint grain > a;              # grain is beyond
            predicate magic(var int: x); constraint forall(i in 1..2)(magic(a));  # magic is not a predicate
            """)
    void aRefusalNamesTheUsersOwnLine(String item, String cause) throws IOException {
        Path model = write("array[1..9] of var 1..3: padding;\nvar 1..3: a;\n" + item + "\nsolve satisfy;\n");
        assertThatThrownBy(() -> Models.open(model.toString()))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(model + ", line 3: " + cause);
    }

    @Test
    void aRefusalInAnIncludedFileNamesThatFile() throws IOException {
        Path rules =
                Files.writeString(folder.resolve("rules.mzn"), "\npredicate small(var int: x) =\n  exp(x) < 9.0;\n");
        Path model = write("include \"rules.mzn\"; var 1..3: a; constraint small(a);");
        assertThatThrownBy(() -> Models.open(model.toString())).hasMessageStartingWith(rules + ", line 3: float_exp");
    }

    @Test
    void aModelThatTheCompilerRefutesSaysWhere() throws IOException {
        Path model = write("array[1..3] of var 1..3: x;\nconstraint forall(i in 1..3)(x[i] < x[i + 1]);\n");
        assertThat(Models.open(model.toString()).source().caveat().orElseThrow())
                .contains("line 2 of m.mzn cannot hold (array access out of bounds");
    }

    @Test
    void aCrashOfTheCompilerIsCalledThat() throws IOException {
        Path compiler =
                Files.writeString(folder.resolve("crashing"), "#!/bin/sh\necho '#0 0x7f3a in ??'\nkill -SEGV $$\n");
        assertThat(compiler.toFile().setExecutable(true)).isTrue();
        Path model = write("var 1..3: a;");
        assertThatThrownBy(() -> MiniZinc.flatten(model, List.of(), compiler.toString()))
                .hasMessage(
                        model
                                + ": the MiniZinc compiler crashed on this model (exit status 139); another version of MiniZinc may compile it");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("m.mzn"), text);
    }
}
