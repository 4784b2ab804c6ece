package dev.lookahead.search;

import dev.lookahead.fixpoint.Declarations;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.Scenery;
import dev.lookahead.trace.VariableOrder;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.selectors.values.IntValueSelector;
import org.jspecify.annotations.Nullable;

/**
 * A Choco model that is ready to be searched, once.
 *
 * @param greedy the problem's hand-written value heuristic, or null
 * @param defaultOrder the variable heuristic to use unless the user names one
 */
public record Problem(
        Model model,
        Declarations declarations,
        ModelSource source,
        @Nullable IntValueSelector greedy,
        VariableOrder defaultOrder,
        Scenery scenery) {
    public Problem withDefaultOrder(VariableOrder order) {
        return new Problem(model, declarations, source, greedy, order, scenery);
    }
}
