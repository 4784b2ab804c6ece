package dev.lookahead.app.bench;

import dev.lookahead.fixpoint.ActiveSets;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.fixpoint.RestrictedFixpointEngine;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.heuristic.HeuristicContext;
import dev.lookahead.heuristic.ValueHeuristic;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.chocosolver.memory.IEnvironment;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.monitors.IMonitorDownBranch;
import org.chocosolver.solver.search.loop.monitors.IMonitorOpenNode;
import org.chocosolver.solver.search.loop.monitors.IMonitorUpBranch;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainBest;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMin;
import org.chocosolver.solver.search.strategy.selectors.values.IntValueSelector;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;

/** The searches that the speed benchmark sets against each other: ours, and those made of Choco's own parts. */
final class Rivals {
    private Rivals() {}

    static Race.Entry ours(String file, ValueSelection value, int bivsLimit, Limits limits) {
        Problem problem = Benchmarks.corpus(file);
        TracedSearch search = new TracedSearch(
                problem,
                RunSettings.DEFAULT.withValue(value).withBivsLimit(bivsLimit).withLimits(limits));
        return new Race.Entry(problem.model().getSolver(), search::run);
    }

    /** The default search, with Choco's own engine, strategy and decisions. */
    static Race.Entry choco(Problem problem, IntValueSelector values, Limits limits) {
        Model model = problem.model();
        ModelGraph network = new ModelGraph(model, problem.declarations());
        IntVar[] decisions = problem.declarations().decisions().toArray(IntVar[]::new);
        IntVar[] others = IntStream.range(0, network.graph().variables().size())
                .filter(v -> network.graph().variable(v).role() != GraphVariable.Role.DECISION)
                .mapToObj(network::variable)
                .toArray(IntVar[]::new);
        Objective objective = new Objective(model);
        Solver solver = model.getSolver();
        solver.setSearch(
                Search.lastConflict(Search.intVarSearch(new DomOverWDeg<>(decisions, 0), values, decisions)),
                Search.intVarSearch(
                        new InputOrder<>(model),
                        x -> x == objective.variable() ? objective.value(objective.lowestCost()) : x.getLB(),
                        others));
        solver.plugMonitor(new Stop(solver, limits));
        return new Race.Entry(solver, () -> {
            try {
                while (solver.solve()) {
                    // To the limit.
                }
            } catch (CancellationException atTheLimit) {
                // As planned.
            }
        });
    }

    /** Times only the choice of values, by BIVS+RF as we make it. */
    static Race.Entry filtering(String file, Limits limits) {
        Problem problem = Benchmarks.corpus(file);
        ModelGraph network = new ModelGraph(problem.model(), problem.declarations());
        ValueHeuristic heuristic = new HeuristicContext(
                        network,
                        new RestrictedFixpointEngine(network),
                        RunSettings.DEFAULT,
                        problem.source(),
                        problem.hints())
                .create(ValueSelection.BIVS_RF);
        return choosing(problem, x -> heuristic.pick(x).value(), limits);
    }

    /**
     * The same by the slides' method: in a saved state, each propagator that is next to the active set and not in it is
     * made passive. It is given our active sets for nothing.
     */
    static Race.Entry passivating(String file, Limits limits) {
        Problem problem = Benchmarks.corpus(file);
        ModelGraph network = new ModelGraph(problem.model(), problem.declarations());
        ActiveSets activeSets = new ActiveSets(network, RfWidening.NONE);
        IEnvironment environment = problem.model().getEnvironment();
        IntValueSelector bivs = bivs();
        BitSet active = new BitSet();
        return choosing(
                problem,
                x -> {
                    IntList activeSet = activeSets.of(network.indexOf(x));
                    if (activeSet == null) {
                        return x.getLB();
                    }
                    active.clear();
                    activeSet.ints().forEach(active::set);
                    environment.worldPush();
                    for (int c = 0; c < activeSet.size(); c++) {
                        IntList scope =
                                network.graph().constraint(activeSet.at(c)).scope();
                        for (int v = 0; v < scope.size(); v++) {
                            passivate(network.variable(scope.at(v)), network, active);
                        }
                    }
                    int value = bivs.selectValue(x);
                    environment.worldPop();
                    return value;
                },
                limits);
    }

    private static void passivate(Variable neighbour, ModelGraph network, BitSet active) {
        if (neighbour.isInstantiated()) {
            return;
        }
        neighbour.forEachPropagator((any, propagator) -> {
            if (propagator.isActive() && !active.get(network.constraintOf(propagator))) {
                propagator.setPassive();
            }
        });
        for (int view = 0; view < neighbour.getNbViews(); view++) {
            passivate(neighbour.getView(view), network, active);
        }
    }

    /** Choco's BIVS, which leaves out a domain of exactly its limit. */
    static IntValueSelector bivs() {
        return new IntDomainBest(
                RunSettings.DEFAULT.bivsLimit() + 1,
                new IntDomainMin(),
                x -> true,
                DecisionOperatorFactory.makeIntEq(),
                (x, value) -> false);
    }

    private static Race.Entry choosing(Problem problem, IntValueSelector values, Limits limits) {
        long[] nanos = {0};
        Race.Entry entry = choco(
                problem,
                x -> {
                    long start = System.nanoTime();
                    int value = values.selectValue(x);
                    nanos[0] += System.nanoTime() - start;
                    return value;
                },
                limits);
        return new Race.Entry(entry.solver(), entry.search(), () -> nanos[0]);
    }

    /** Stops where ours does, after the branch that follows the limit. Choco's own limits can stop a step sooner. */
    private static final class Stop implements IMonitorDownBranch, IMonitorOpenNode, IMonitorUpBranch {
        private final Solver solver;
        private final Limits limits;
        private boolean met;

        Stop(Solver solver, Limits limits) {
            this.solver = solver;
            this.limits = limits;
        }

        @Override
        public void beforeDownBranch(boolean left) {
            met = (limits.nodes() > 0 && solver.getNodeCount() >= limits.nodes())
                    || (limits.solutions() > 0 && solver.getSolutionCount() >= limits.solutions());
        }

        @Override
        public void beforeOpenNode() {
            if (met) {
                throw new CancellationException();
            }
        }

        @Override
        public void beforeUpBranch() {
            beforeOpenNode();
        }
    }
}
