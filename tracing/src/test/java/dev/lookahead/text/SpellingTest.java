package dev.lookahead.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    private static final List<String> NAMES = List.of("clashes", "length[MonAM]", "length[MonPM]", "sum");

    @ParameterizedTest
    @CsvSource({
        "lenght[MonPM], length[MonPM]",
        "smu, sum",
        "clashs, clashes",
        "CLASHES, clashes",
        "length, length[MonAM]",
        "overrun,",
        "'',"
    })
    void onlyACloseNameIsOffered(String word, String meant) {
        assertThat(Spelling.nearest(word, NAMES).orElse(null)).isEqualTo(meant);
    }
}
