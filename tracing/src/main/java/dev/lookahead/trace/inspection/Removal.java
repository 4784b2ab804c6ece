package dev.lookahead.trace.inspection;

import dev.lookahead.trace.Domain;

/** Values that a variable lost on the way to a node: in the branch of which node, and at which step of it. */
public record Removal(int node, int index, PropagationStep step, Domain values) {}
