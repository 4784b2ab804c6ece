package dev.lookahead.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that break a rule of their format or a limit on paper, and still have one clear meaning. */
class IrregularFilesTest {
    private static Problem open(Path folder, String lines, Map<String, String> options) throws IOException {
        return Models.open(
                List.of(Files.writeString(folder.resolve("model"), lines.replace(';', '\n'))
                        .toString()),
                options);
    }

    /** Each file is a triangle. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p edge 3 6;e 1 2;e 2 3;e 1 3                   | count each edge twice
            p edge 3 3;e 1 2;e 2 1;e 2 3;e 3 2;e 1 3;e 3 1 | count the distinct edges
            p edge 3 4;e 1 2;e 2 3;e 1 3;e 2 2             | the loop at node 2 is ignored
            p edge 3 3;e 1 2;e 2 3;e 1 3;e 3 3;e 1 1       | the loops at 2 nodes are ignored
            p edge 3 8;e 1 2;e 2 3;e 1 3;e 2 2             | ignored; the 'p' line announces 8 edges
            """)
    void aGraphIsReadWithAWarning(String lines, String warning, @TempDir Path folder) throws IOException {
        for (var optimum :
                Map.of("coloring", 3, "independent-set", 1, "max-cut", 2).entrySet()) {
            Problem problem = open(folder, lines, Map.of(ModelSource.PROBLEM, optimum.getKey()));
            assertThat(problem.source().caveat().orElseThrow()).contains(warning);
            assertThat(new TracedSearch(problem, RunSettings.DEFAULT).run().objective())
                    .hasValue(optimum.getValue());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            knapsack   | 4 1000000000;5 600000000;4 2000000000;3 400000000;6 700000000 | 8
            knapsack   | 4 10;500000000 6;400000000 6;300000000 4;900000000 11         | 800000000
            binpacking | bins 3;sizes 500000000 500000000 400000000 400000000 300000000 300000000 300000000 | 900000000
            jobshop    | 2 2;0 400000000 1 300000000;1 400000000 0 200000000           | 700000000
            qaplib     | 3;0 50 0;50 0 0;0 0 0;0 99999999 2;99999999 0 3;2 3 0         | 200
            """)
    void numbersMayAddUpBeyondTheLimitIfTheOptimumDoesNot(
            String format, String lines, int optimum, @TempDir Path folder) throws IOException {
        RunResult result =
                new TracedSearch(open(folder, lines, Map.of(Models.FORMAT, format)), RunSettings.DEFAULT).run();
        assertThat(result.status()).isEqualTo(RunResult.Status.OPTIMAL);
        assertThat(result.objective()).hasValue(optimum);
    }
}
