package dev.lookahead.api;

import dev.lookahead.search.Problem;
import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.TraceHeader;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Where a {@link Lookahead} gets the model for each search: from the user's code, or from a file. */
sealed interface ModelSupply permits CodedModel, FileModel {
    Problem toRecord();

    Problem toInstall();

    ModelSupply branchingOn(Function<Model, IntVar[]> variables);

    /** Builds the model again, for a revision of its trace; null if only the trace's own source can, or nothing. */
    @Nullable
    IntFunction<Problem> factory();

    /** Throws if a checker rejects the last solution. Returns a warning if it could not judge. */
    List<String> check(TraceHeader header, RunResult result);
}
