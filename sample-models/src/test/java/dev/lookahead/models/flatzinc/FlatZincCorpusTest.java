package dev.lookahead.models.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.models.Corpus;
import dev.lookahead.models.input.Contents;
import dev.lookahead.trace.Limits;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.RunSettings;
import dev.lookahead.trace.ValueSelection;
import dev.lookahead.trace.VariableOrder;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class FlatZincCorpusTest {
    @TestFactory
    Stream<DynamicTest> quickProblemsGiveTheirOptimumAndNoOtherBeatsIt() {
        return Corpus.rows("flatzinc/").stream().map(row -> DynamicTest.dynamicTest(row.file(), () -> check(row)));
    }

    private static void check(Corpus.Row row) {
        if (row.quick()) {
            assertThat(solve(row, RunSettings.DEFAULT).status()).as(row.file()).isEqualTo(RunResult.Status.OPTIMAL);
        } else {
            solve(row, RunSettings.DEFAULT.withLimits(Limits.ofNodes(60)));
            solve(
                    row,
                    RunSettings.DEFAULT
                            .withValue(ValueSelection.MIN)
                            .withVariable(VariableOrder.INPUT)
                            .withLimits(Limits.ofNodes(300)));
        }
    }

    private static RunResult solve(Corpus.Row row, RunSettings settings) {
        Flat flat = Flat.of(Contents.read(Corpus.path(row.file())));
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
