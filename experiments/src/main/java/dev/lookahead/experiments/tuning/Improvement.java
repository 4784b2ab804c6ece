package dev.lookahead.experiments.tuning;

/** A solution better than those before it. For a satisfaction problem, {@code objective} is 0. */
public record Improvement(double seconds, int objective) {}
