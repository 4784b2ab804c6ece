package dev.lookahead.visualizer.profile;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileFiguresTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"9999|9,999", "10000|10.0k", "999499|999k", "999500|1.00M", "9223372036854775807|9.22E"})
    void aCountKeepsThreeDigits(long count, String text) {
        assertThat(ProfileFigures.count(count)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "20, 1 µs", "99600, 0.1 ms", "9960000, 10 ms", "999600000, 1.0 s", "120000000000, 120 s"})
    void aTimeTakesTheUnitThatItRoundsTo(long nanos, String text) {
        assertThat(ProfileFigures.time(nanos)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0, 0%", "0.004, <1%", "0.5, 50%", "0.996, >99%", "1, 100%"})
    void aShareIsNeverRoundedToNothingOrAll(double share, String text) {
        assertThat(ProfileFigures.percent(share)).isEqualTo(text);
    }
}
