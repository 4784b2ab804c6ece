package dev.lookahead.visualizer.session;

import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.RunSettings;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Inspector;
import java.util.Map;

/** All that the window asks of solvers and model files. Calls may be slow, and throw an {@link InputException}. */
public interface Backend {
    /** The bundled models: each one's location, and what it is. */
    Map<String, String> samples();

    /** Reads a trace, or starts to search a model with these settings. */
    Run open(String location, RunSettings settings);

    /** Starts another search of a trace's model. */
    Run search(ModelSource model, RunSettings settings);

    /** Builds a second model for a trace. */
    Inspector inspector(Trace trace);
}
