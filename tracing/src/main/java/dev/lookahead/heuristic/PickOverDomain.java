package dev.lookahead.heuristic;

import org.chocosolver.solver.variables.IntVar;

/** pick/dom: the variable whose changes most often led to a failure, per value. See {@link PickWeights}. */
final class PickOverDomain extends AdaptiveOrder {
    PickOverDomain() {
        super("pick", "pick/dom", "picks per value");
    }

    @Override
    protected VariableHeuristic create(HeuristicContext context, IntVar[] variables) {
        return byScore(context, context.lookAheadRunner().engine().trackPickWeights()::perValue);
    }
}
