package dev.lookahead.experiments.tuning;

import dev.lookahead.trace.Direction;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Predicts the score of every pair from the probes so far. A probe's score is its rank, from 0 for the worst to 1 for the best:
 * objectives have no common scale, one wild value would swamp the others, and a probe without a solution has none.
 */
final class Surrogate {
    /** The first probes spread over the heuristics, since two or three ranks say next to nothing. */
    private static final int INITIAL_PROBES = 4;

    private static final double MIDDLE = 0.5;
    /** About the standard deviation of ranks spread evenly over 0..1. */
    private static final double SCALE = 0.3;

    private static final double NOISE = 0.05;
    private static final double OFFSET = 0.3;
    private static final double TIE = 1e-9;
    private static final List<Kernel> KERNELS = List.of(
            new Kernel(0.4, 0.4, 0.2),
            new Kernel(0.15, 0.7, 0.15),
            new Kernel(0.7, 0.15, 0.15),
            new Kernel(0.2, 0.2, 0.6));

    private final int observations;
    private final GaussianProcess<HeuristicPair> process;
    private final double best;

    /** Heuristics have no order, so pairs are alike by what they share. The three weights sum to 1. */
    private record Kernel(double variable, double value, double both)
            implements ToDoubleBiFunction<HeuristicPair, HeuristicPair> {
        @Override
        public double applyAsDouble(HeuristicPair one, HeuristicPair other) {
            double sameVariable = one.variable() == other.variable() ? 1 : 0;
            // A heuristic and its RF variant count as half alike.
            double sameValue = one.value() == other.value()
                    ? 1
                    : one.value().unrestricted() == other.value().unrestricted() ? 0.5 : 0;
            return OFFSET + variable * sameVariable + value * sameValue + both * sameVariable * sameValue;
        }
    }

    /** From one probe or more. It takes the kernel that makes their ranks likeliest. */
    Surrogate(List<Probe> probes, Direction direction) {
        observations = probes.size();
        List<HeuristicPair> pairs = probes.stream().map(Probe::pair).toList();
        double[] scores = DoubleStream.of(Ranks.of(probes, Probe.order(direction)))
                .map(rank -> ((observations + 1) / 2.0 - rank) / Math.max(1, observations - 1) / SCALE)
                .toArray();
        process = KERNELS.stream()
                .map(kernel -> new GaussianProcess<>(kernel, NOISE, pairs, scores))
                .max(Comparator.comparingDouble(GaussianProcess::logLikelihood))
                .orElseThrow();
        best = pairs.stream().mapToDouble(pair -> estimate(pair).mean()).max().orElseThrow();
    }

    Estimate estimate(HeuristicPair pair) {
        Estimate standard = process.at(pair);
        return new Estimate(MIDDLE + SCALE * standard.mean(), SCALE * standard.deviation());
    }

    /** Those of the pairs that are most worth a probe. */
    List<HeuristicPair> mostPromising(List<HeuristicPair> open) {
        double[] promise = open.stream()
                .map(this::estimate)
                .mapToDouble(each -> observations < INITIAL_PROBES ? each.deviation() : each.expectedImprovement(best))
                .toArray();
        double most = DoubleStream.of(promise).max().orElseThrow();
        return IntStream.range(0, promise.length)
                .filter(i -> promise[i] >= most - TIE)
                .mapToObj(open::get)
                .toList();
    }
}
