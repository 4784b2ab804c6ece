package dev.lookahead.trace;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import java.util.List;
import java.util.Map;

/** What is known before the search starts. */
public record TraceHeader(
        ModelSource source,
        RunSettings settings,
        Direction direction,
        ConstraintGraph graph,
        ProblemPicture problemPicture,
        List<EncodedVariable> encoded) {
    private static final String FOREIGN = "cp-profiler";

    /** For another solver's search, of which only the tree is known. Its settings mean nothing. */
    public static TraceHeader foreign(String name) {
        return new TraceHeader(
                new ModelSource(name, FOREIGN, Map.of(), new byte[0]),
                RunSettings.DEFAULT.withValue(ValueSelection.MIN).withVariable(VariableOrder.INPUT),
                Direction.SATISFY,
                new ConstraintGraph(List.of(), List.of(), ConstraintGraph.NONE, List.of()),
                ProblemPicture.NONE,
                List.of());
    }

    /** Whether the trace's nodes are {@link SearchNode.Foreign}. */
    public boolean isForeign() {
        return source.format().equals(FOREIGN);
    }
}
