package dev.lookahead.experiments.training;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.fixpoint.RestrictedFixpointEngine;
import dev.lookahead.graph.IntList;
import dev.lookahead.heuristic.learned.PropagationReward;
import dev.lookahead.heuristic.learned.StateEncoder;
import dev.lookahead.heuristic.learned.StateGraph;
import dev.lookahead.io.InputException;
import dev.lookahead.search.Problem;
import dev.lookahead.trace.Direction;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.selectors.variables.FirstFail;
import org.chocosolver.solver.variables.IntVar;

/**
 * One dive: a value for the variable with the smallest domain, again and again, with no backtracking.
 *
 * @param objective that of the solution at its end; empty if it failed
 */
record Episode(List<Step> steps, OptionalInt objective) {
    /** {@code action} is the place of the value among the state's candidates. */
    record Step(StateGraph state, int action, double reward) {}

    static Episode dive(
            Problem problem, List<String> kinds, PropagationReward reward, ToIntFunction<StateGraph> policy) {
        if (!problem.hasObjective()) {
            throw new InputException(
                    problem.source().name(), "this model has no objective, so there is nothing to learn from");
        }
        ModelGraph modelGraph = new ModelGraph(problem.model(), problem.declarations());
        RestrictedFixpointEngine engine = new RestrictedFixpointEngine(modelGraph);
        problem.model().getSolver().setEngine(engine);
        StateEncoder encoder = new StateEncoder(modelGraph, engine, kinds);
        Objective objective = new Objective(problem.model());
        Direction direction = Objective.directionOf(problem.model());
        IntVar[] decisions = modelGraph.decisions().toArray(IntVar[]::new);
        FirstFail smallest = new FirstFail(problem.model());
        List<Step> steps = new ArrayList<>();
        try {
            problem.model().getSolver().propagate();
            PropagationReward.Range root = range(objective);
            for (IntVar x = smallest.getVariable(decisions); x != null; ) {
                StateGraph state = encoder.encode(x);
                int action = policy.applyAsInt(state);
                PropagationReward.Range before = range(objective);
                steps.add(new Step(state, action, PropagationReward.FAILURE));
                encoder.forgetPruning();
                x.instantiateTo(state.values().at(state.candidates().at(action)), Cause.Null);
                engine.propagate();
                x = smallest.getVariable(decisions);
                if (x == null) {
                    complete(modelGraph, engine, objective);
                }
                steps.set(
                        steps.size() - 1,
                        new Step(state, action, reward.of(direction, root, before, range(objective), x == null)));
            }
            complete(modelGraph, engine, objective);
            return new Episode(steps, OptionalInt.of(objective.variable().getValue()));
        } catch (ContradictionException failure) {
            return new Episode(steps, OptionalInt.empty());
        }
    }

    /** Fixes the remaining variables, as a search does once the decision variables are fixed. */
    private static void complete(ModelGraph modelGraph, RestrictedFixpointEngine engine, Objective objective)
            throws ContradictionException {
        for (int v = 0; v < modelGraph.graph().variables().size(); v++) {
            IntVar x = modelGraph.variable(v);
            if (!x.isInstantiated()) {
                x.instantiateTo(objective.firstValue(x), Cause.Null);
                engine.propagate();
            }
        }
    }

    private static PropagationReward.Range range(Objective objective) {
        return new PropagationReward.Range(
                objective.variable().getLB(), objective.variable().getUB());
    }

    double totalReward() {
        return steps.stream().mapToDouble(Step::reward).sum();
    }

    IntList actions() {
        return IntList.from(steps.stream().mapToInt(Step::action));
    }

    long memorySize() {
        return steps.stream().mapToLong(step -> step.state().weight()).sum();
    }
}
