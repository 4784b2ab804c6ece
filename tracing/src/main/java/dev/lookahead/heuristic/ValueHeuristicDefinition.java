package dev.lookahead.heuristic;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.explanation.DecisionExplainer;

/**
 * A value heuristic's names, its explanation, and how to build it for a model. To add one, extend this class and list
 * it in {@link BuiltInHeuristics}. One instance serves every search, so state belongs in what {@link #create} returns.
 */
public abstract class ValueHeuristicDefinition extends ValueSelection implements DecisionExplainer {
    protected ValueHeuristicDefinition(String keyword, String title) {
        super(keyword, title);
    }

    public static ValueHeuristicDefinition of(ValueSelection selection) {
        return (ValueHeuristicDefinition) selection;
    }

    protected abstract ValueHeuristic create(HeuristicContext context);
}
