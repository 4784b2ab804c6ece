package dev.lookahead.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadLimitFlagTest {
    @ParameterizedTest
    @CsvSource({"0, 300", "3, 60", "100, 100", "1000, 300"})
    void theDefaultFollowsTheTimeLimitBetweenOneMinuteAndFive(long timeLimit, long seconds) {
        assertThat(new LoadLimitFlag().millis(1000 * timeLimit)).isEqualTo(1000 * seconds);
    }
}
