package dev.lookahead.models.tsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.io.InputException;
import dev.lookahead.models.Models;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForbiddenArcsTest {
    private static final int CITIES = 7;
    private static final int LIMIT = 1_000_000_000;
    /** Two pairs of cities, with only forbidden arcs between them. */
    private static final String ISLANDS = "0 1 # # 1 0 # # # # 0 1 # # 1 0";

    private static String file(int cities, String weights) {
        return "TYPE: ATSP\nDIMENSION: " + cities
                + "\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n" + weights;
    }

    private static Problem open(String file, int revision) {
        return Models.build(new ModelSource("t.atsp", "tsplib", Map.of(), file.getBytes(UTF_8), revision));
    }

    private static long shortest(long[][] weights, int city, int visited) {
        long best = visited == (1 << CITIES) - 1 ? weights[city][0] : Long.MAX_VALUE;
        for (int next = 1; next < CITIES; next++) {
            if ((visited & 1 << next) == 0) {
                best = Math.min(best, weights[city][next] + shortest(weights, next, visited | 1 << next));
            }
        }
        return best;
    }

    @ParameterizedTest
    @CsvSource({
        "99999999, 60",
        "2147483647, 60",
        "1000000000, 60",
        "999999999999999, 60",
        "99999999, 90000000",
        "2147483647, 280000000"
    })
    void theOptimumIsThatOfBruteForceOrTheLimitIsNamed(long leastForbidden, int longest) {
        Random random = new Random(leastForbidden + longest);
        int solved = 0;
        for (int round = 0; round < 15; round++) {
            double share = round % 3 * 0.25;
            long[][] weights = new long[CITIES][];
            Arrays.setAll(
                    weights,
                    from -> LongStream.range(0, CITIES)
                            .map(to -> to == from || random.nextDouble() < share
                                    ? leastForbidden
                                    : 1 + random.nextInt(longest))
                            .toArray());
            String file = file(
                    CITIES,
                    Stream.of(weights)
                            .flatMapToLong(LongStream::of)
                            .mapToObj(Long::toString)
                            .collect(joining(" ")));
            long optimum = shortest(weights, 0, 1);
            try {
                TracedSearch search = new TracedSearch(
                        open(file, ModelSource.LATEST_REVISION),
                        RunSettings.DEFAULT.withValue(round % 2 == 0 ? ValueSelection.GREEDY : ValueSelection.RLA_RF));
                RunResult result = search.run();
                if (optimum <= LIMIT) {
                    assertThat(result.objective()).as(file).hasValue((int) optimum);
                    solved++;
                } else {
                    assertThat(result.solutions()).as(file).isZero();
                    assertThat(search.header().graph().assumed()).as(file).containsExactly("TotD");
                }
            } catch (InputException e) {
                assertThat(optimum).as(file).isGreaterThan(LIMIT);
            }
        }
        assertThat(solved).isGreaterThan(7);
    }

    @Test
    void anArcThatNoTourNeedsIsLeftOutButNotFromAnOldTrace() {
        String file = file(3, "1e30 1 99999999 2 0 3 4 5 0");
        assertThat(open(file, 2).declarations().decisions().get(0).stream()).containsExactly(1);
        assertThat(open(file, 1).declarations().decisions().get(0).stream()).containsExactly(1, 2);
        assertThat(new TsplibFormat().caveat(new ModelText("t.atsp", file))).isEmpty();
    }

    @Test
    void whenEveryTourNeedsAForbiddenArcTheUserIsTold() {
        String file = file(4, ISLANDS.replace("#", "99999999"));
        assertThat(new TracedSearch(open(file, 2), RunSettings.DEFAULT).run().objective())
                .hasValue(200_000_000);
        assertThat(new TsplibFormat().caveat(new ModelText("t.atsp", file)).orElseThrow())
                .contains("no tour that avoids the arcs of weight 99999999", "count at their weight");
        assertThatThrownBy(() -> open(file(2, "0 2147483647 1 0"), 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("every tour uses a forbidden arc or is too long");
    }

    @Test
    void largeWeightsWithNoGapAreNotTakenForMarks() {
        String file = file(3, "0 9000000 20000000 50000000 0 90000000 70000000 80000000 0");
        assertThat(new TsplibFormat().caveat(new ModelText("t.atsp", file))).isEmpty();
    }

    @Test
    void aForbiddenArcDoesNotDistortTheMap() {
        assertThat(open(file(3, "0 3 2147483647 3 0 4 5 4 0"), 2)
                        .problemPicture()
                        .list("x"))
                .isEqualTo(
                        open(file(3, "0 3 5 3 0 4 5 4 0"), 2).problemPicture().list("x"));
    }
}
