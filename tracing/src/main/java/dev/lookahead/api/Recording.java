package dev.lookahead.api;

import dev.lookahead.io.InputException;
import dev.lookahead.search.ApiRun;
import dev.lookahead.search.Problem;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A search that has ended, with its trace. */
public final class Recording {
    private final Trace trace;
    private final RunResult result;
    private final @Nullable IntFunction<Problem> problems;

    Recording(Trace trace, RunResult result, @Nullable IntFunction<Problem> problems) {
        this.trace = trace;
        this.result = result;
        this.problems = problems;
    }

    /** Whether the search was exhausted, so that its last solution is optimal, or there is none. */
    public boolean isComplete() {
        return result.complete();
    }

    /** How many solutions were found. */
    public long solutions() {
        return result.solutions();
    }

    /** How many nodes were opened, as Choco counts them. */
    public long nodes() {
        return result.nodes();
    }

    /** The objective of the last solution; empty without one, or without an objective. */
    public OptionalInt objective() {
        return result.objective();
    }

    /** The last solution, by variable name; empty without one. A name used again gets {@code #2}, {@code #3} and so on. */
    public Map<String, Integer> assignment() {
        Map<String, Integer> values = new LinkedHashMap<>();
        for (int v = 0; v < result.assignment().size(); v++) {
            values.put(trace.graph().variable(v).id(), result.assignment().get(v));
        }
        return Collections.unmodifiableMap(values);
    }

    /** Saves the trace for the {@code lookahead} command, gzipped if the name ends in {@code .gz}. */
    public void save(Path file) throws IOException {
        try {
            TraceFiles.save(trace, file);
        } catch (InputException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** How Lookahead's own modules reach what is inside. What it returns is no part of the API. */
    public Object internals() {
        return new ApiRun(trace, problems);
    }
}
