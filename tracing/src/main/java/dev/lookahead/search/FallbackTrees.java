package dev.lookahead.search;

import dev.lookahead.heuristic.TreeSchedule;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * The trees that seek any solution follow the model's own search, since modellers tend to write one that reaches one.
 * The nogoods let each such tree go on where the last one stopped.
 */
final class FallbackTrees extends AbstractStrategy<IntVar> {
    private final Brancher modelsOwn;
    private final TreeSchedule trees;

    FallbackTrees(Brancher modelsOwn, TreeSchedule trees) {
        super(modelsOwn.getVariables());
        this.modelsOwn = modelsOwn;
        this.trees = trees;
    }

    @Override
    public boolean init() {
        return modelsOwn.init();
    }

    @Override
    public void remove() {
        modelsOwn.remove();
    }

    @Override
    public @Nullable Decision<IntVar> getDecision() {
        return trees.seeksAnySolution() ? modelsOwn.getDecision() : null;
    }
}
