package dev.lookahead.trace.inspection;

import java.util.Optional;

/**
 * A node, recomputed.
 *
 * @param branch what led from the parent to the node; for the root, the model's first propagation
 * @param lookAhead the look-ahead that was asked for, if any
 * @param differs whether the outcome is not the recorded one, as happens with propagators that draw random numbers
 */
public record Inspection(Propagation branch, Optional<Propagation> lookAhead, boolean differs) {}
