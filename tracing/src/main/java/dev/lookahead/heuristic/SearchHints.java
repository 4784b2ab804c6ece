package dev.lookahead.heuristic;

import dev.lookahead.settings.VariableOrder;
import java.util.List;
import org.chocosolver.solver.search.strategy.selectors.values.IntValueSelector;
import org.jspecify.annotations.Nullable;

/**
 * What a model says about searching it.
 *
 * @param greedy the problem's hand-written value heuristic, or null
 * @param annotation its search annotation; empty without one
 * @param defaultOrder the variable heuristic to use unless the user names one
 */
public record SearchHints(
        @Nullable IntValueSelector greedy, List<SearchPhase> annotation, VariableOrder defaultOrder) {}
