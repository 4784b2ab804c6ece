package dev.lookahead.search;

import dev.lookahead.fixpoint.Objective;
import dev.lookahead.heuristic.ValueHeuristic;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.selectors.variables.VariableSelector;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** One phase of the search: picks a variable, asks a value heuristic, and tells the recording. */
final class Brancher extends AbstractStrategy<IntVar> {
    private final VariableSelector<IntVar> selector;
    private final ValueHeuristic heuristic;
    private final @Nullable Objective objective;
    private final TreeRecording recording;

    Brancher(
            IntVar[] variables,
            VariableSelector<IntVar> selector,
            ValueHeuristic heuristic,
            @Nullable Objective objective,
            TreeRecording recording) {
        super(variables);
        this.selector = selector;
        this.heuristic = heuristic;
        this.objective = objective;
        this.recording = recording;
    }

    @Override
    public boolean init() {
        return selector.init();
    }

    @Override
    public void remove() {
        selector.remove();
    }

    @Override
    public @Nullable Decision<IntVar> getDecision() {
        return computeDecision(selector.getVariable(vars));
    }

    @Override
    public @Nullable Decision<IntVar> computeDecision(@Nullable IntVar x) {
        if (x == null || x.isInstantiated()) {
            return null;
        }
        recording.beforeChoice();
        Branch branch = new Branch(x, heuristic.pick(x), objective);
        recording.onChoice(branch);
        return branch;
    }
}
