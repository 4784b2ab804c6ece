package dev.lookahead.search;

import dev.lookahead.trace.Trace;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The trace of a model built in code, and the means to build that model again, if there is one. */
public record OwnRun(Trace trace, @Nullable Supplier<Problem> problems) {}
