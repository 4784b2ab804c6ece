package dev.lookahead.search;

import dev.lookahead.fixpoint.Objective;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.settings.Optimizer;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.VariableRanking;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * The increasing and the dichotomic optimiser, as decisions on the objective at the top of each tree. The left branch
 * aims at a target; if it is exhausted, the right one has a better bound, and a new target. Like Choco's, they begin once
 * there is a solution, so that a search that is cut short has one.
 */
final class ObjectiveSplitting extends AbstractStrategy<IntVar> {
    private final Objective objective;
    private final RunSettings settings;
    private final TreeRecording recording;

    ObjectiveSplitting(Objective objective, RunSettings settings, TreeRecording recording) {
        super(new IntVar[] {objective.variable()});
        this.objective = objective;
        this.settings = settings;
        this.recording = recording;
    }

    @Override
    public @Nullable Decision<IntVar> getDecision() {
        IntVar variable = objective.variable();
        Solver solver = variable.getModel().getSolver();
        boolean atTop = !(solver.getDecisionPath().getLastDecision() instanceof Branch last)
                || (last.isOnRight() && last.pick().reason() == Choice.Reason.OPTIMIZER);
        if (!atTop
                || variable.isInstantiated()
                || (solver.getSolutionCount() == 0 && settings.betterThan().isEmpty())) {
            return null;
        }
        long target = settings.optimizer() == Optimizer.INCREASING
                ? objective.lowestCost()
                : objective.costBefore(Math.floorDiv(objective.lowestCost() + objective.highestCost(), 2) + 1);
        recording.beforeChoice();
        Pick pick =
                Pick.because(Choice.Reason.OPTIMIZER, objective.value(target)).as(objective.atMostCost());
        return recording.onChoice(new Branch(variable, pick, null), VariableRanking.NONE);
    }
}
