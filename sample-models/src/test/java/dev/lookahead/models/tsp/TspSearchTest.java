package dev.lookahead.models.tsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.fixpoint.ChocoDomains;
import dev.lookahead.models.Corpus;
import dev.lookahead.models.Models;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Cause;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TspSearchTest {
    private static Trace trace(Problem problem, ValueSelection value, Limits limits) {
        TracedSearch search =
                new TracedSearch(problem, RunSettings.DEFAULT.withValue(value).withLimits(limits));
        Trace trace = search.record();
        search.run();
        return trace;
    }

    static Stream<ValueSelection> untrainedHeuristics() {
        return Stream.of(ValueSelection.values()).filter(value -> !value.usesNetwork());
    }

    @ParameterizedTest
    @MethodSource("untrainedHeuristics")
    void everyHeuristicProvesThePapersOptimumForTheFourCities(ValueSelection value) {
        RunResult result = trace(Models.open("sample:four-cities"), value, Limits.NONE)
                .result()
                .orElseThrow();
        assertThat(result.status()).isEqualTo(RunResult.Status.OPTIMAL);
        assertThat(result.objective()).hasValue(56);
    }

    @Test
    void theSmallestValueFinds72First() {
        assertThat(trace(Models.open("sample:four-cities"), ValueSelection.MIN, Limits.ofSolutions(1))
                        .tally()
                        .objective())
                .hasValue(72);
    }

    @ParameterizedTest
    @CsvSource({"GREEDY, 10744", "BIVS_RF, 10744", "RLA_RF, 10744", "BIVS, 10420", "RLA, 19440"})
    void theFirstTourOfBerlin52HasItsKnownLength(ValueSelection value, int length) {
        assertThat(trace(Corpus.open("tsplib/berlin52.tsp"), value, Limits.ofSolutions(1))
                        .tally()
                        .objective())
                .hasValue(length);
    }

    @Test
    void restrictedLookAheadsBuildTheTreeOfNearestNeighbour() {
        List<String> greedy = tree(ValueSelection.GREEDY);
        assertThat(greedy).hasSizeGreaterThan(5000);
        assertThat(tree(ValueSelection.BIVS_RF)).isEqualTo(greedy);
        assertThat(tree(ValueSelection.RLA_RF)).isEqualTo(greedy);
    }

    private static List<String> tree(ValueSelection value) {
        Trace trace = trace(Corpus.open("tsplib/berlin52.tsp"), value, Limits.ofNodes(5000));
        return IntStream.range(0, trace.size())
                .mapToObj(id -> trace.node(id).parent() + " " + trace.node(id).outcome()
                        + trace.choice(id)
                                .map(c -> " S" + c.variable() + "=" + c.value())
                                .orElse(""))
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> eachOptimalTourHasItsPublishedLength() {
        return Corpus.rows("tsplib/").stream()
                .filter(row -> Files.exists(tourOf(row)))
                .map(row -> DynamicTest.dynamicTest(row.file(), () -> {
                    String listed = Files.readString(tourOf(row))
                            .split("TOUR_SECTION")[1]
                            .split("-1")[0];
                    int[] tour = Stream.of(listed.strip().split("\\s+"))
                            .mapToInt(city -> Integer.parseInt(city) - 1)
                            .toArray();
                    Problem problem = row.open();
                    for (int i = 0; i < tour.length; i++) {
                        problem.declarations()
                                .variables()
                                .get("S" + tour[i])
                                .instantiateTo(tour[(i + 1) % tour.length], Cause.Null);
                    }
                    problem.model().getSolver().propagate();
                    assertThat(ChocoDomains.of(
                                    problem.declarations().variables().get("TotD")))
                            .isEqualTo(Domain.of(Integer.parseInt(row.value())));
                }));
    }

    private static Path tourOf(Corpus.Row row) {
        return Corpus.path(row.file().replaceAll("\\.a?tsp$", ".opt.tour"));
    }
}
