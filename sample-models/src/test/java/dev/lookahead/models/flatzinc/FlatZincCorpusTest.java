package dev.lookahead.models.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.models.Corpus;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.testing.Exhaustive;
import dev.lookahead.trace.RunResult;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class FlatZincCorpusTest {
    /** Of the three that are not quick. The knapsacks fix their profit at the optimum, so no solution comes early. */
    private static final int FEWEST_CHECKED = 2;

    private static final List<RunSettings> SHORT_SEARCHES = List.of(
            RunSettings.DEFAULT.withLimits(Limits.ofNodes(60)),
            RunSettings.DEFAULT
                    .withValue(ValueSelection.MIN)
                    .withVariable(VariableOrder.INPUT)
                    .withLimits(Limits.ofNodes(300)),
            RunSettings.DEFAULT
                    .withValue(ValueSelection.MAX)
                    .withVariable(VariableOrder.DOM_WDEG)
                    .withLimits(Limits.ofNodes(100)));

    @TestFactory
    Stream<DynamicTest> quickProblemsGiveTheirOptimum() {
        return Corpus.quickRows("flatzinc/").stream()
                .map(row -> DynamicTest.dynamicTest(row.file(), () -> {
                    RunResult result = solve(row, RunSettings.DEFAULT);
                    assertThat(result.status()).as(row.file()).isEqualTo(RunResult.Status.OPTIMAL);
                }));
    }

    @TestFactory
    @Exhaustive
    Stream<DynamicTest> theOthersGiveValidSolutionsThatBeatNoOptimum() {
        Set<Corpus.Row> checked = new LinkedHashSet<>();
        Stream<DynamicTest> rows = Corpus.publicRows("flatzinc/").stream()
                .filter(row -> !row.quick())
                .map(row -> DynamicTest.dynamicTest(row.file(), () -> {
                    for (RunSettings settings : SHORT_SEARCHES) {
                        if (solve(row, settings).solutions() > 0) {
                            checked.add(row);
                        }
                    }
                }));
        DynamicTest enough = DynamicTest.dynamicTest(
                "enough of them had a solution to check",
                () -> assertThat(checked).hasSizeGreaterThanOrEqualTo(FEWEST_CHECKED));
        return Stream.concat(rows, Stream.of(enough));
    }

    private static RunResult solve(Corpus.Row row, RunSettings settings) {
        Flat flat = Flat.of(FileContents.read(row.path()));
        FlatZincFormat format = new FlatZincFormat();
        assertThat(format.recognises(flat.text())).isTrue();
        assertThat(flat.problem().declarations().constraints())
                .hasSameSizeAs(flat.flat().constraints());
        List<Map<String, String>> solutions = flat.watch();
        RunResult result = flat.solve(settings);
        int optimum = Integer.parseInt(row.value());
        if (result.complete()) {
            assertThat(result.objective()).as(row.file()).hasValue(optimum);
        }
        result.objective().ifPresent(found -> {
            int better = flat.flat().goal().maximise() ? 1 : -1;
            assertThat(better * found).as(row.file()).isLessThanOrEqualTo(better * optimum);
            Map<String, String> last = solutions.get(solutions.size() - 1);
            assertThat(format.violation(flat.text(), last, result.objective())).isEmpty();
            assertThat(format.violation(flat.text(), last, OptionalInt.of(optimum + better)))
                    .isPresent();
        });
        return result;
    }
}
