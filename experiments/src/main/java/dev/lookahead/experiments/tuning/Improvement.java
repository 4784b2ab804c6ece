package dev.lookahead.experiments.tuning;

/** A solution better than those before it. Without an objective, the objective is 0. */
public record Improvement(double seconds, int objective) {}
