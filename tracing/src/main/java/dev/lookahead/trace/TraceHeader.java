package dev.lookahead.trace;

import dev.lookahead.graph.ConstraintGraph;

/** What is known before the search starts. */
public record TraceHeader(ModelSource source, RunSettings settings, Direction direction, ConstraintGraph graph) {}
