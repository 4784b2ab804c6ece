package dev.lookahead;

import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Trace;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;

/** What the tests share about running searches. */
public final class Searches {
    /** Every heuristic that works on any model. */
    public static final List<ValueSelection> GENERAL = Stream.of(ValueSelection.values())
            .filter(value -> value != ValueSelection.GREEDY && !value.usesNetwork())
            .toList();

    private Searches() {}

    public static Trace trace(Problem problem, RunSettings settings) {
        TracedSearch search = new TracedSearch(problem, settings);
        Trace trace = search.record();
        search.run();
        return trace;
    }

    public static List<SearchNode> nodes(Trace trace) {
        return IntStream.range(0, trace.size()).mapToObj(trace::node).toList();
    }

    /** Pigeons with a hole too few and only pairwise constraints: a long search that finds nothing. */
    public static Problem pigeons(int count) {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("pigeons"));
        IntVar[] holes = builder.model().intVarArray("p", count, 1, count - 1);
        builder.declare(holes);
        builder.model().allDifferent(holes, "NEQS").post();
        return builder.build();
    }
}
