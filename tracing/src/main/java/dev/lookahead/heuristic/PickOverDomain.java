package dev.lookahead.heuristic;

import java.util.function.IntToDoubleFunction;
import org.chocosolver.solver.variables.IntVar;

/** pick/dom: the variable whose changes most often led to a failure, per value. See {@link PickWeights}. */
final class PickOverDomain extends AdaptiveOrder {
    PickOverDomain() {
        super("pick", "pick/dom", "picks per value");
    }

    @Override
    protected VariableHeuristic create(HeuristicContext context, IntVar[] variables) {
        IntToDoubleFunction weight =
                context.lookAheadRunner().engine().trackPickWeights().of(variables);
        return byScore(context, (position, x) -> weight.applyAsDouble(position) / x.getDomainSize());
    }
}
