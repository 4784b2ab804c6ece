package dev.lookahead.heuristic;

import dev.lookahead.settings.VariableOrder;
import org.chocosolver.solver.variables.IntVar;

/**
 * A variable heuristic's names, its explanation, and how to build it for a model. To add one, extend this class or
 * {@link AdaptiveOrder}, and list it in {@link BuiltInHeuristics}. One instance serves every search, so state belongs in
 * what {@link #create} returns.
 */
public abstract class VariableHeuristicDefinition extends VariableOrder {
    protected VariableHeuristicDefinition(String keyword, String title) {
        super(keyword, title);
    }

    protected abstract VariableHeuristic create(HeuristicContext context, IntVar[] variables);
}
