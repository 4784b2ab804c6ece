package dev.lookahead.audit;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.search.Problem;
import dev.lookahead.trace.inspection.Core;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.search.loop.monitors.IMonitorRestart;
import org.chocosolver.solver.search.restart.GeometricalCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.jspecify.annotations.Nullable;

/**
 * A fresh copy of a problem with only some of its constraints, and no objective, to be searched once. Taking a
 * constraint's parts out removes all its effect, because no reader narrows a domain or shares a part between two.
 */
final class SubModel {
    private static final long FAILURES_IN_FIRST_TREE = 200;

    private final ModelGraph modelGraph;
    private final IntList kept;
    private final ProofEngine engine;
    private final Runnable checkpoint;

    SubModel(Problem problem, IntList kept, Runnable checkpoint) {
        this.kept = kept;
        this.checkpoint = checkpoint;
        Model model = problem.model();
        modelGraph = new ModelGraph(model, problem.declarations());
        Set<Integer> wanted = new HashSet<>(kept);
        model.unpost(Stream.of(model.getCstrs())
                .filter(part -> !wanted.contains(modelGraph.constraintOf(part.getPropagator(0))))
                .toArray(Constraint[]::new));
        model.clearObjective();
        engine = new ProofEngine(modelGraph, checkpoint);
        model.getSolver().setEngine(engine);
    }

    /** Searches, trying each variable's hinted value first. A solution's values overwrite the hints. */
    Core.Verdict solve(long mostFailures, Map<Integer, Integer> hints) {
        Solver solver = modelGraph.model().getSolver();
        IntVar[] variables = constrained();
        if (variables.length > 0) {
            solver.setSearch(Search.lastConflict(new Splitting(variables, hints)));
            solver.addRestarter(new Restarter(
                    new GeometricalCutoff(FAILURES_IN_FIRST_TREE, 3),
                    limit -> solver.getFailCount() >= limit,
                    Integer.MAX_VALUE,
                    false));
        } else {
            solver.setSearch(Search.inputOrderLBSearch(modelGraph.model().intVar(0)));
        }
        solver.plugMonitor(new IMonitorRestart() {
            @Override
            public void afterRestart() {
                engine.forgetTree();
            }
        });
        solver.addStopCriterion(() -> {
            checkpoint.run();
            return solver.getFailCount() > mostFailures;
        });
        if (solver.solve()) {
            Stream.of(variables).forEach(x -> hints.put(modelGraph.indexOf(x), x.getValue()));
            return Core.Verdict.SATISFIABLE;
        }
        return solver.getSearchState() == SearchState.TERMINATED ? Core.Verdict.UNSATISFIABLE : Core.Verdict.UNKNOWN;
    }

    long failures() {
        return modelGraph.model().getSolver().getFailCount();
    }

    /** After a search that found no solution: whether its proof used the constraint. */
    boolean tookPart(int constraint) {
        return engine.tookPart(constraint);
    }

    /** The variables of the kept constraints and of tasks. Branching on others would repeat a proof for each value. */
    private IntVar[] constrained() {
        Stream<IntVar> inTasks = modelGraph.model().getHook(Model.TASK_SET_HOOK_NAME) instanceof List<?> tasks
                ? tasks.stream()
                        .map(Task.class::cast)
                        .flatMap(task -> Stream.of(task.getStart(), task.getDuration(), task.getEnd()))
                        .filter(x -> modelGraph.indexOf(x) != ConstraintGraph.NONE)
                : Stream.empty();
        Stream<IntVar> inScopes = kept.ints()
                .flatMap(constraint ->
                        modelGraph.graph().constraint(constraint).scope().ints())
                .sorted()
                .mapToObj(modelGraph::variable);
        return Stream.concat(inScopes, inTasks).distinct().toArray(IntVar[]::new);
    }

    /** dom/wdeg. An interval is halved, since refuting its values one by one could take for ever. */
    private final class Splitting extends AbstractStrategy<IntVar> {
        private final DomOverWDeg<IntVar> order;
        private final Map<Integer, Integer> hints;

        Splitting(IntVar[] variables, Map<Integer, Integer> hints) {
            super(variables);
            this.hints = hints;
            order = new DomOverWDeg<>(variables, 0);
        }

        @Override
        public boolean init() {
            return order.init();
        }

        @Override
        public @Nullable Decision<IntVar> getDecision() {
            return computeDecision(order.getVariable(vars));
        }

        @Override
        public @Nullable Decision<IntVar> computeDecision(@Nullable IntVar x) {
            if (x == null || x.isInstantiated()) {
                return null;
            }
            DecisionPath path = modelGraph.model().getSolver().getDecisionPath();
            int hint = hints.getOrDefault(modelGraph.indexOf(x), x.getLB());
            if (x.hasEnumeratedDomain()) {
                return path.makeIntDecision(
                        x, DecisionOperatorFactory.makeIntEq(), x.contains(hint) ? hint : x.getLB());
            }
            int middle = (int) Math.floorDiv((long) x.getLB() + x.getUB(), 2L);
            return hint <= middle
                    ? path.makeIntDecision(x, DecisionOperatorFactory.makeIntSplit(), middle)
                    : path.makeIntDecision(x, DecisionOperatorFactory.makeIntReverseSplit(), middle + 1);
        }
    }
}
