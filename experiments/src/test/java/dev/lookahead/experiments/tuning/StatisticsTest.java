package dev.lookahead.experiments.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticsTest {
    private static List<Double> numbers(double... numbers) {
        return DoubleStream.of(numbers).boxed().toList();
    }

    @Test
    void equalItemsShareTheirPlaces() {
        assertThat(Ranks.of(List.of(30, 10, 30, 20, 30), Comparator.naturalOrder()))
                .containsExactly(4, 1, 4, 2, 4);
    }

    @Test
    void correlationsWithoutTies() {
        // The squared differences sum to 4, so ρ = 1 - 6·4 / (5·24); 2 of the 10 pairs are discordant.
        List<Double> x = numbers(1, 2, 3, 4, 5);
        List<Double> y = numbers(20, 10, 40, 30, 900);
        assertThat(Ranks.spearman(x, y)).hasValueCloseTo(0.8, within(1e-12));
        assertThat(Ranks.kendall(x, y)).hasValueCloseTo(0.6, within(1e-12));
        assertThat(Ranks.spearman(x, numbers(9, 7, 5, 3, 1))).hasValue(-1);
        assertThat(Ranks.kendall(x, numbers(9, 7, 5, 3, 1))).hasValue(-1);
    }

    @Test
    void correlationsWithTies() {
        // The ranks less their mean are (-2, -.5, -.5, 1, 2) and (-2, 1, -.5, -.5, 2).
        // Of the 10 pairs 7 are concordant, 1 is discordant, and 1 is tied on each side.
        List<Double> x = numbers(1, 2, 2, 4, 5);
        List<Double> y = numbers(1, 3, 2, 2, 5);
        assertThat(Ranks.spearman(x, y)).hasValueCloseTo(7.25 / 9.5, within(1e-12));
        assertThat(Ranks.kendall(x, y)).hasValueCloseTo(6 / 9.0, within(1e-12));
        // Ties on one side only: 4 concordant pairs of 6, and 2 tied.
        assertThat(Ranks.kendall(numbers(1, 1, 2, 2), numbers(1, 2, 3, 4)))
                .hasValueCloseTo(4 / Math.sqrt(24), within(1e-12));
        assertThat(Ranks.spearman(numbers(1, 1, 2, 2), numbers(1, 2, 3, 4)))
                .hasValueCloseTo(4 / Math.sqrt(20), within(1e-12));
        assertThat(Ranks.spearman(x, numbers(7, 7, 7, 7, 7))).isEmpty();
        assertThat(Ranks.kendall(numbers(7, 7, 7, 7, 7), y)).isEmpty();
    }

    @Test
    void theProcessGivesThePosteriorWorkedByHand() {
        // K = (2, .5; .5, 2) has determinant 3.75, and K⁻¹y = (1.6, -.4).
        GaussianProcess<String> process =
                new GaussianProcess<>((a, b) -> a.equals(b) ? 1 : 0.5, 1, List.of("a", "b"), new double[] {3, 0});
        assertThat(process.at("a").mean()).isCloseTo(1.4, within(1e-12));
        assertThat(process.at("a").deviation()).isCloseTo(Math.sqrt(1 - 2 / 3.75), within(1e-12));
        assertThat(process.at("c").mean()).isCloseTo(0.6, within(1e-12));
        assertThat(process.at("c").deviation()).isCloseTo(Math.sqrt(0.8), within(1e-12));
        assertThat(process.logLikelihood()).isCloseTo(-2.4 - Math.log(3.75) / 2, within(1e-12));
    }

    /** From tables of the normal distribution: φ(0) = .398942, φ(1) = .241971, Φ(1) = .841345. */
    @ParameterizedTest
    @CsvSource({"5, 2, 0.797884", "6, 1, 1.083316", "4, 1, 0.083316", "7, 0, 2", "3, 0, 0", "5, 0, 0", "105, 1, 100"})
    void expectedImprovementOverFive(double mean, double deviation, double expected) {
        assertThat(new Estimate(mean, deviation).expectedImprovement(5)).isCloseTo(expected, within(2e-6));
    }
}
