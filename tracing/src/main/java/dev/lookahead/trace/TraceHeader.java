package dev.lookahead.trace;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is known before the search starts. */
public record TraceHeader(
        ModelSource source,
        RunSettings settings,
        Direction direction,
        ConstraintGraph graph,
        ProblemPicture problemPicture,
        List<EncodedVariable> encoded) {
    private static final String FOREIGN = "cp-profiler";

    /** For another solver's search, of which only the tree is known. It has no {@link #knownSettings}. */
    public static TraceHeader foreign(String name) {
        return new TraceHeader(
                new ModelSource(name, FOREIGN, Map.of(), new byte[0]),
                RunSettings.DEFAULT.withValue(ValueSelection.MIN).withVariable(VariableOrder.INPUT),
                Direction.SATISFY,
                new ConstraintGraph(List.of(), List.of(), ConstraintGraph.NONE, List.of()),
                ProblemPicture.NONE,
                List.of());
    }

    /**
     * Whether the model is known: its graph, its variables' domains, and decisions in its terms. Without it the trace is
     * a tree of {@link SearchNode.Foreign} nodes.
     */
    public boolean hasModel() {
        return !source.format().equals(FOREIGN);
    }

    public boolean hasObjective() {
        return direction != Direction.SATISFY;
    }

    /** Whether the search made look-aheads with the restricted fixpoint, so that it can be audited. */
    public boolean usesRf() {
        return hasObjective() && settings.value().isRestricted();
    }

    /** The settings that the search ran with; empty if the solver did not say. */
    public Optional<RunSettings> knownSettings() {
        return hasModel() ? Optional.of(settings) : Optional.empty();
    }

    /** Whether the solver may jump back over nodes, and report them as skipped. */
    public boolean canSkipNodes() {
        return !hasModel();
    }

    /** Whether a result that is not complete means that part of the tree was left unsearched. */
    public boolean reportsCompleteness() {
        return hasModel();
    }
}
