package dev.lookahead.models.xcsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.models.Corpus;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.testing.Exhaustive;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class XcspCorpusTest {
    private static final int NODES = 150;
    /** Of the 43 that are not quick. A search that finds no solution leaves nothing to check. */
    private static final int FEWEST_CHECKED = 25;

    @TestFactory
    Stream<DynamicTest> quickOptimisationProblemsGiveTheirOptimum() {
        return Corpus.quickRows("xcsp3/cop/").stream()
                .flatMap(row -> Stream.of(ValueSelection.values())
                        .filter(value -> value == ValueSelection.MIN || value.looksAhead())
                        .map(value -> DynamicTest.dynamicTest(row + " " + value, () -> {
                            RunResult result = new TracedSearch(row.open(), RunSettings.DEFAULT.withValue(value)).run();
                            assertThat(result.status()).as("%s %s", row, value).isEqualTo(RunResult.Status.OPTIMAL);
                            assertThat(result.objective())
                                    .as("%s %s", row, value)
                                    .hasValue(Integer.parseInt(row.value()));
                        })));
    }

    @TestFactory
    Stream<DynamicTest> quickSatisfactionProblemsHaveTheirNumberOfSolutions() {
        return Corpus.quickRows("xcsp3/").stream()
                .filter(row -> row.kind().equals("solutions"))
                .map(row -> DynamicTest.dynamicTest(row.file(), () -> {
                    RunResult result = searchAndCheck(row, Limits.NONE);
                    assertThat(result.solutions()).as(row.file()).isEqualTo(Long.parseLong(row.value()));
                }));
    }

    @TestFactory
    @Exhaustive
    Stream<DynamicTest> theOthersGiveValidSolutionsThatBeatNoOptimum() {
        Limits limits = Limits.ofNodes(NODES);
        List<Corpus.Row> checked = new ArrayList<>();
        Stream<DynamicTest> rows = Corpus.publicRows("xcsp3/").stream()
                .filter(row -> !row.quick())
                .map(row -> DynamicTest.dynamicTest(row.file(), () -> {
                    if (searchAndCheck(row, limits).solutions() > 0) {
                        checked.add(row);
                    }
                }));
        DynamicTest enough = DynamicTest.dynamicTest(
                "enough of them had a solution to check",
                () -> assertThat(checked).hasSizeGreaterThanOrEqualTo(FEWEST_CHECKED));
        return Stream.concat(rows, Stream.of(enough));
    }

    private static RunResult searchAndCheck(Corpus.Row row, Limits limits) {
        Problem problem = row.open();
        TracedSearch search = new TracedSearch(
                problem,
                RunSettings.DEFAULT.withValue(ValueSelection.MIN).withAll(true).withLimits(limits));
        RunResult result = search.run();
        if (result.solutions() > 0) {
            ConstraintGraph graph = search.header().graph();
            Map<String, String> values = new LinkedHashMap<>();
            for (int v = 0; v < graph.declaredCount(); v++) {
                values.put(
                        graph.variable(v).name(),
                        graph.label(v, result.assignment().get(v)));
            }
            ModelText text = ModelText.of(row.file(), problem.source().content());
            assertThat(new XcspFormat().violation(text, values, result.objective()))
                    .as(row.file())
                    .isEmpty();
        }
        if (row.kind().equals("optimum") || row.kind().equals("solutions")) {
            long known = Long.parseLong(row.value());
            boolean counting = row.kind().equals("solutions");
            if (result.complete()) {
                assertThat(counting ? result.solutions() : result.objective().orElseThrow())
                        .as(row.file())
                        .isEqualTo(known);
            } else if (counting) {
                assertThat(result.solutions()).as(row.file()).isLessThanOrEqualTo(known);
            } else if (result.objective().isPresent()) {
                long excess = result.objective().getAsInt() - known;
                assertThat(search.header().direction() == Direction.MAXIMIZE ? -excess : excess)
                        .as(row.file())
                        .isNotNegative();
            }
        }
        return result;
    }
}
