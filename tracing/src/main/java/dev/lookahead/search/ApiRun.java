package dev.lookahead.search;

import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.Trace;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The trace of a model built in code, and a way to rebuild that model if the user gave one. */
public record ApiRun(Trace trace, @Nullable IntFunction<Problem> byRevision) {
    /** Builds the model as this run had it. */
    public @Nullable Supplier<Problem> problems() {
        IntFunction<Problem> factory = byRevision;
        return factory == null
                ? null
                : () -> factory.apply(trace.header().source().revision());
    }

    /** Builds the model for a trace of it, which an earlier version of Lookahead may have recorded. */
    public Optional<Problem> build(ModelSource source) {
        ModelSource own = trace.header().source();
        return byRevision != null
                        && source.name().equals(own.name())
                        && source.format().equals(own.format())
                ? Optional.of(byRevision.apply(source.revision()))
                : Optional.empty();
    }
}
