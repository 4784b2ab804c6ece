package dev.lookahead.models.tsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.fixpoint.ChocoDomains;
import dev.lookahead.models.Corpus;
import dev.lookahead.models.Models;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.testing.Effort;
import dev.lookahead.testing.Exhaustive;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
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
    @Exhaustive
    void theFirstTourOfBerlin52HasItsKnownLength(String keyword, int length) {
        ValueSelection value = ValueSelection.parse(keyword);
        assertThat(trace(Corpus.openPublic("tsplib/berlin52.tsp"), value, Limits.ofSolutions(1))
                        .tally()
                        .objective())
                .hasValue(length);
    }

    /** Small distances make ties common. Even seeds give symmetric distances, and odd ones do not. */
    @ParameterizedTest
    @CsvSource({"9, 4", "14, 1000", "30, 20", "52, 1000"})
    void restrictedLookAheadsBuildTheTreeOfNearestNeighbour(int cities, int longest) {
        for (int seed = 0; seed < Effort.rounds(2); seed++) {
            int[][] distances = randomDistances(cities, longest, seed);
            Trace greedy = assertSameTrees(() -> problem(distances), 1000);
            List<Choice> choices = IntStream.range(0, greedy.size())
                    .mapToObj(greedy::choice)
                    .flatMap(Optional::stream)
                    .toList();
            assertThat(choices).hasSizeGreaterThan(cities / 2).allSatisfy(choice -> {
                int[] from = distances[choice.variable()];
                assertThat(IntStream.range(0, cities)
                                .filter(choice.domain()::contains)
                                .reduce((nearest, city) -> from[city] < from[nearest] ? city : nearest))
                        .hasValue(choice.value());
            });
        }
    }

    @Test
    @Exhaustive
    void soTheyDoOnBerlin52() {
        assertThat(assertSameTrees(() -> Corpus.openPublic("tsplib/berlin52.tsp"), 5000)
                        .size())
                .isGreaterThan(5000);
    }

    /** Without RF the circuit propagates too, so the agreement above is RF's doing. */
    @ParameterizedTest
    @CsvSource({"bivs", "rla"})
    void unrestrictedLookAheadsBuildAnotherTree(String keyword) {
        ValueSelection value = ValueSelection.parse(keyword);
        int[][] distances = randomDistances(14, 1000, 0);
        assertThat(tree(trace(problem(distances), value, Limits.ofNodes(100))))
                .isNotEqualTo(tree(trace(problem(distances), ValueSelection.GREEDY, Limits.ofNodes(100))));
    }

    private static int[][] randomDistances(int cities, int longest, int seed) {
        Random random = new Random(seed);
        int[][] distances = new int[cities][cities];
        for (int from = 0; from < cities; from++) {
            for (int to = 0; to < from; to++) {
                distances[from][to] = 1 + random.nextInt(longest);
                distances[to][from] = seed % 2 == 0 ? distances[from][to] : 1 + random.nextInt(longest);
            }
        }
        return distances;
    }

    private static Problem problem(int[][] distances) {
        String file = "TYPE: ATSP\nDIMENSION: " + distances.length
                + "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n"
                + Stream.of(distances)
                        .flatMapToInt(IntStream::of)
                        .mapToObj(Integer::toString)
                        .collect(joining(" "));
        return Models.build(new ModelSource("random.atsp", "tsplib", Map.of(), file.getBytes(UTF_8)));
    }

    /** Returns the trace of the greedy heuristic, whose tree BIVS+RF and RLA+RF must both build. */
    private static Trace assertSameTrees(Supplier<Problem> problem, int nodes) {
        Trace greedy = trace(problem.get(), ValueSelection.GREEDY, Limits.ofNodes(nodes));
        for (ValueSelection value : List.of(ValueSelection.BIVS_RF, ValueSelection.RLA_RF)) {
            assertThat(tree(trace(problem.get(), value, Limits.ofNodes(nodes))))
                    .as("%s", value)
                    .isEqualTo(tree(greedy));
        }
        return greedy;
    }

    private static List<String> tree(Trace trace) {
        return IntStream.range(0, trace.size())
                .mapToObj(id -> trace.node(id).parent() + " " + trace.node(id).outcome()
                        + trace.choice(id)
                                .map(c -> " S" + c.variable() + "=" + c.value())
                                .orElse(""))
                .toList();
    }

    @TestFactory
    @Exhaustive
    Stream<DynamicTest> eachOptimalTourHasItsPublishedLength() {
        return Corpus.publicRows("tsplib/").stream()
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
        return Corpus.publicFile(row.file().replaceAll("\\.a?tsp$", ".opt.tour"));
    }
}
