package dev.lookahead.experiments.training;

import dev.lookahead.heuristic.learned.NetworkParameters;
import dev.lookahead.heuristic.learned.QNetwork;
import dev.lookahead.heuristic.learned.StateGraph;
import java.util.List;

/** Consecutive steps of one episode, {@code from} up to {@code to}. Each step's evaluation also serves the one before. */
record EpisodeSlice(Episode episode, int from, int to) {
    /** How much of a target comes from what followed in the episode, rather than from the target network. */
    private static final double LAMBDA = 0.8;

    /**
     * The gradient of the squared errors, by double Q-learning (van Hasselt et al.): the online network picks the next
     * value, and the target network says what it is worth. As in Watkins's Q(λ), rewards flow back along the episode for
     * as long as it did what the online network would.
     */
    NetworkParameters gradient(QNetwork online, QNetwork target, double scale) {
        NetworkParameters gradient = online.weights().zeros();
        List<Episode.Step> steps = episode.steps();
        double afterwards = 0;
        if (to < steps.size()) {
            StateGraph next = steps.get(to).state();
            afterwards = target.evaluate(next).q(online.evaluate(next).best());
        }
        for (int at = to - 1; at >= from; at--) {
            Episode.Step step = steps.get(at);
            QNetwork.Pass pass = online.evaluate(step.state());
            double worth = step.reward() + afterwards;
            pass.backward(step.action(), scale * (pass.q(step.action()) - worth), gradient);
            if (at > from) {
                double expected = target.evaluate(step.state()).q(pass.best());
                afterwards = pass.best() == step.action() ? expected + LAMBDA * (worth - expected) : expected;
            }
        }
        return gradient;
    }
}
