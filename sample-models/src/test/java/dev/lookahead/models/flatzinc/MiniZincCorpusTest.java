package dev.lookahead.models.flatzinc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.models.Corpus;
import dev.lookahead.models.Models;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.testing.Exhaustive;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The MiniZinc benchmarks, through whichever compiler is first on the PATH. */
@Exhaustive
class MiniZincCorpusTest {
    private static final int NODES = 20;
    private static final Pattern COMPILERS_NAME = Pattern.compile("X_INTRODUCED|v#\\d|^c_\\d+ ");

    @TestFactory
    Stream<DynamicTest> eachNameIsTheExpressionThatItsVariableHolds() {
        RunSettings first = RunSettings.DEFAULT
                .withValue(ValueSelection.ANNOTATION)
                .withVariable(VariableOrder.ANNOTATION)
                .withLimits(new Limits(0, 5000, 1));
        return Stream.of(
                        "gbac/gbac.mzn gbac/toy-gbac.dzn",
                        "hrc/hrc.mzn hrc/exp1-0-10.dzn",
                        "nfc/nfc.mzn nfc/bockmayr_12hr.dzn",
                        "prize-collecting/pc.mzn prize-collecting/15-3-5-1.dzn",
                        "fillomino/fillomino.mzn fillomino/01.dzn")
                .map(files -> DynamicTest.dynamicTest(files, () -> {
                    List<Path> paths = Stream.of(files.split(" "))
                            .map(file -> Corpus.publicFile("minizinc/" + file))
                            .toList();
                    NameCheck check = NameCheck.of(paths.get(0), paths.subList(1, 2), first);
                    assertThat(check.wrong()).isEmpty();
                    assertThat(check.checked()).isPositive();
                }));
    }

    @TestFactory
    Stream<DynamicTest> eachLoadsAndSearchesAndBeatsNoOptimum() throws IOException {
        return Files.readAllLines(Corpus.publicFile("minizinc/expected.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(row -> DynamicTest.dynamicTest(row[0], () -> {
                    List<String> files = Stream.of(row[0], row[1])
                            .filter(file -> !file.isEmpty())
                            .map(file -> Corpus.publicFile("minizinc/" + file).toString())
                            .toList();
                    TracedSearch search = new TracedSearch(
                            Models.open(files, Map.of()),
                            RunSettings.DEFAULT.withValue(ValueSelection.MIN).withLimits(Limits.ofNodes(NODES)));
                    ConstraintGraph graph = search.header().graph();
                    assertThat(Stream.concat(
                                    graph.constraints().stream().map(each -> each.name() + " " + each.text()),
                                    graph.variables().stream().map(GraphVariable::name)))
                            .as(row[0])
                            .noneMatch(COMPILERS_NAME.asPredicate());
                    RunResult result = search.run();
                    assertThat(result.nodes() > 0 || result.complete())
                            .as(row[0])
                            .isTrue();
                    if (row[2].equals("optimum")) {
                        int better = search.header().direction() == Direction.MAXIMIZE ? 1 : -1;
                        int optimum = Integer.parseInt(row[3]);
                        result.objective()
                                .ifPresent(found ->
                                        assertThat(better * found).as(row[0]).isLessThanOrEqualTo(better * optimum));
                        assertThat(!result.complete() || result.objective().equals(OptionalInt.of(optimum)))
                                .as(row[0])
                                .isTrue();
                    }
                }));
    }
}
