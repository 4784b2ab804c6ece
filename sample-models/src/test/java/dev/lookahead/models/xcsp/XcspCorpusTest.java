package dev.lookahead.models.xcsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.models.Corpus;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.RunSettings;
import dev.lookahead.trace.ValueSelection;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class XcspCorpusTest {
    @TestFactory
    Stream<DynamicTest> quickOptimisationProblemsGiveTheirOptimum() {
        return Corpus.rows("xcsp3/cop/").stream()
                .filter(Corpus.Row::quick)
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
}
