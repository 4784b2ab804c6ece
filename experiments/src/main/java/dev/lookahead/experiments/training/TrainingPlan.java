package dev.lookahead.experiments.training;

import dev.lookahead.heuristic.learned.PropagationReward;
import dev.lookahead.io.Keywords;
import dev.lookahead.search.Problem;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * What a network is trained on, and how. Equal ones train the same network.
 *
 * @param trainedOn the instances in words
 * @param fingerprint changes when the instances do
 * @param instances builds a fresh training instance for any number
 * @param validation builds the instances of the training curve
 */
public record TrainingPlan(
        String trainedOn,
        String fingerprint,
        LongFunction<Problem> instances,
        List<Supplier<Problem>> validation,
        Method method) {
    /** The settings of the training itself. */
    public record Method(int episodes, PropagationReward reward, int layers, int width, long seed) {}

    /** All that a checkpoint must agree with. */
    String identity() {
        return String.format(
                        Locale.ROOT,
                        "%s; %d episodes, %s reward, %d layers of width %d, seed %d %s",
                        trainedOn,
                        method.episodes(),
                        Keywords.of(method.reward()),
                        method.layers(),
                        method.width(),
                        method.seed(),
                        fingerprint)
                .strip();
    }
}
