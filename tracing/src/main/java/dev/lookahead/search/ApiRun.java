package dev.lookahead.search;

import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.Trace;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The trace of a model built in code, and the means to build that model again, if there is one. */
public record ApiRun(Trace trace, @Nullable IntFunction<Problem> byRevision) {
    /** Builds the model as this run had it. */
    public @Nullable Supplier<Problem> problems() {
        IntFunction<Problem> factory = byRevision;
        return factory == null
                ? null
                : () -> factory.apply(trace.header().source().revision());
    }

    /** The model of this run, or of another trace of it, which an earlier Lookahead may have recorded. */
    public Optional<Problem> build(ModelSource source) {
        ModelSource own = trace.header().source();
        return byRevision != null
                        && source.name().equals(own.name())
                        && source.format().equals(own.format())
                ? Optional.of(byRevision.apply(source.revision()))
                : Optional.empty();
    }
}
