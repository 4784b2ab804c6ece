package dev.lookahead.models;

import dev.lookahead.search.ModelReader;
import dev.lookahead.search.Problem;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.TraceHeader;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Offers {@link Models} to the Java API, as a service. */
public final class AllFormats implements ModelReader {
    @Override
    public Problem open(List<String> locations, Map<String, String> options) {
        return Models.open(locations, options);
    }

    @Override
    public Problem build(ModelSource source) {
        return Models.build(source);
    }

    @Override
    public Optional<String> violation(TraceHeader header, RunResult result) {
        return new ResultCheck(header, result).violation();
    }
}
