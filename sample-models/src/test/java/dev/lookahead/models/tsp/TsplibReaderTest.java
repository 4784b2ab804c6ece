package dev.lookahead.models.tsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.io.InputException;
import dev.lookahead.models.Corpus;
import dev.lookahead.models.input.ModelText;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.testing.Exhaustive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibReaderTest {
    private static final String PLACES =
            "NAME: t\nTYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 10 1\nEOF\n";

    private static int[][] read(String text) {
        return new TsplibReader(new ModelText("t.tsp", text)).distances();
    }

    private static String explicit(String layout, String numbers) {
        return "TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: " + layout
                + "\nEDGE_WEIGHT_SECTION\n" + numbers + "\n";
    }

    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX, 0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0",
        "UPPER_ROW, 12 13 14 23 24 34",
        "LOWER_ROW, 12 13 23 14 24 34",
        "UPPER_COL, 12 13 23 14 24 34",
        "LOWER_COL, 12 13 14 23 24 34",
        "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
        "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
        "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
        "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0"
    })
    void everyLayoutGivesTheSameMatrix(String layout, String numbers) {
        assertThat(read(explicit(layout, numbers)))
                .isDeepEqualTo(new int[][] {{0, 12, 13, 14}, {12, 0, 23, 24}, {13, 23, 0, 34}, {14, 24, 34, 0}});
    }

    @Test
    void anAsymmetricMatrixKeepsItsDirections() {
        int[][] distances = read(explicit("FULL_MATRIX", "9999 1 2 3 4 9999 5 6 7 8 9999 9 10 11 12 9999")
                .replace("TSP", "ATSP"));
        assertThat(distances[0]).containsExactly(0, 1, 2, 3);
        assertThat(distances[3]).containsExactly(10, 11, 12, 0);
    }

    // From (0, 0) to (3, 4) is 5, and to (10, 1) is 10.05; ATT divides by the root of 10 and rounds up.
    @ParameterizedTest
    @CsvSource({"EUC_2D, 5, 10", "CEIL_2D, 5, 11", "ATT, 2, 4", "MAN_2D, 7, 11", "MAX_2D, 4, 10"})
    void distancesAreRoundedAsTsplibSays(String type, int toSecond, int toThird) {
        assertThat(read(PLACES.replace("EUC_2D", type))[0]).containsExactly(0, toSecond, toThird);
    }

    /**
     * Coordinates are latitude and longitude, as degrees.minutes. A degree of a great circle is 111.324 km on TSPLIB's
     * globe, and a distance is cut to whole kilometres and then raised by one.
     */
    @ParameterizedTest(name = "{3}")
    @CsvSource(textBlock = """
            0.00 0.00,    0.00 1.00,     112,   a degree along the equator
            0.00 0.00,    0.30 0.00,     56,    thirty minutes are half a degree
            0.50 7.00,    1.10 7.00,     38,    fifty minutes are not rounded to a degree
            -0.30 7.00,   0.30 7.00,     112,   minutes to the south
            0.00 179.00,  0.00 -179.00,  223,   across the date line
            0.00 25.00,   90.00 0.00,    10020, from the equator to the pole
            60.00 0.00,   60.00 180.00,  6680,  sixty degrees over the pole
            45.00 0.00,   45.00 90.00,   6680,  a great circle of sixty degrees and not the parallel
            """)
    void geographicalDistancesFollowGreatCircles(String from, String to, int kilometres, String why) {
        String file = "TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 %s\n2 %s\n";
        assertThat(read(file.formatted(from, to))).as(why).isDeepEqualTo(new int[][] {{0, kilometres}, {kilometres, 0}
        });
    }

    @Test
    @Exhaustive
    void geographicalDistancesGiveThePublishedOptimumOfBurma14() {
        assertThat(new TracedSearch(Corpus.openPublic("tsplib/burma14.tsp"), RunSettings.DEFAULT)
                        .run()
                        .objective())
                .hasValue(3323);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DIMENSION: 3 | DIMENSION: 4        | line 8: NODE_COORD_SECTION ends after 3 cities, but DIMENSION is 4
            DIMENSION: 3 | DIMENSION: 2        | line 8: NODE_COORD_SECTION has more cities than DIMENSION
            DIMENSION: 3 | DIMENSION: 9999999  | line 3: DIMENSION is 9999999; the limit is 5000 cities
            TYPE: TSP    | TYPE: CVRP          | line 2: TYPE is 'CVRP'
            EUC_2D       | XRAY1               | line 4: EDGE_WEIGHT_TYPE 'XRAY1' is not supported
            2 3 4        | 2 3 four            | line 7: expected a coordinate, found 'four'
            2 3 4        | 2 3                 | line 7: city 2 needs two coordinates
            EOF          | FIXED_EDGES_SECTION | line 9: fixed edges are not supported
            """)
    void aWrongFileIsRefusedWithTheLineAndTheCause(String good, String bad, String message) {
        assertThatThrownBy(() -> read(PLACES.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("t.tsp, " + message);
    }

    @Test
    void aTruncatedMatrixIsRefused() {
        assertThatThrownBy(() -> read(explicit("UPPER_ROW", "1 2 3\n4")))
                .hasMessageContaining("line 7: EDGE_WEIGHT_SECTION ends after 4 distances");
    }
}
