package dev.lookahead.search;

import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.TraceHeader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * Model files, for the Java API. Their readers are in a module above this one, so this is found as a service. Every
 * failure is an {@link dev.lookahead.io.InputException}.
 */
public interface ModelReader {
    /** Opens a file or a sample, with its data files. The options are {@code format} and {@code problem}. */
    Problem open(List<String> locations, Map<String, String> options);

    /** Builds a fresh copy of a model. It reads no file and runs no command. */
    Problem build(ModelSource source);

    /** What a search's last solution violates, by its format's own checker. A checker that cannot judge throws. */
    Optional<String> violation(TraceHeader header, RunResult result);

    static ModelReader load() {
        return ServiceLoader.load(ModelReader.class, ModelReader.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "model files need lookahead-sample-models, or lookahead-app, on the class path"));
    }
}
