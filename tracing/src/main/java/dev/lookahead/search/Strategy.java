package dev.lookahead.search;

import static java.util.Objects.requireNonNull;

import dev.lookahead.fixpoint.Network;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.fixpoint.Prober;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.heuristic.Heuristics;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.heuristic.ValueHeuristic;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.RunSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.search.strategy.strategy.LastConflict;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** The search strategy: the decision variables first, then whatever they leave open. */
final class Strategy {
    private final Network network;
    private final Heuristics heuristics;
    private final TreeRecording recording;
    private final @Nullable Objective objective;

    Strategy(Network network, Heuristics heuristics, TreeRecording recording) {
        this.network = network;
        this.heuristics = heuristics;
        this.recording = recording;
        Prober prober = heuristics.prober();
        objective = prober == null ? null : prober.objective();
    }

    void install(List<IntVar> decisions, RunSettings settings) {
        Model model = network.model();
        ValueHeuristic heuristic = heuristics.create(settings.value());
        List<AbstractStrategy<IntVar>> phases = new ArrayList<>();
        if (!settings.steering().isEmpty() && network.graph().declaredCount() > 0) {
            phases.add(new Steering(network, settings.steering(), recording));
        }
        if (!decisions.isEmpty()) {
            IntVar[] variables = decisions.toArray(IntVar[]::new);
            phases.add(
                    switch (requireNonNull(settings.variable())) {
                        case INPUT -> inOrder(variables, heuristic);
                        case DOM_WDEG ->
                            new LastConflict<>(
                                    model,
                                    new Brancher(
                                            variables,
                                            new DomOverWDeg<>(variables, settings.seed()),
                                            heuristic,
                                            objective,
                                            recording),
                                    1);
                    });
        }
        // The graph lists the modeller's variables first, so auxiliary ones are branched on last of all.
        IntVar[] others = IntStream.range(0, network.graph().variables().size())
                .filter(v -> network.graph().variable(v).role() != GraphVariable.Role.DECISION)
                .mapToObj(network::variable)
                .toArray(IntVar[]::new);
        if (others.length > 0 || phases.isEmpty()) {
            phases.add(inOrder(others.length > 0 ? others : new IntVar[] {model.intVar(0)}, this::complete));
        }
        model.getSolver().setSearch(phases.toArray(AbstractStrategy<?>[]::new));
    }

    private Brancher inOrder(IntVar[] variables, ValueHeuristic heuristic) {
        return new Brancher(variables, new InputOrder<>(network.model()), heuristic, objective, recording);
    }

    private Pick complete(IntVar x) {
        boolean isObjective = objective != null && x.equals(objective.variable());
        return Pick.because(
                Choice.Reason.COMPLETION,
                isObjective ? requireNonNull(objective).value(objective.lowestCost()) : x.getLB());
    }

    /**
     * Call at a solution of a satisfaction problem. Other values for the auxiliary variables would only give the
     * modeller the same solution again, so their second branches are dropped.
     */
    void skipAuxiliaryAlternatives() {
        DecisionPath path = network.model().getSolver().getDecisionPath();
        for (int i = path.size() - 1; i > 0; i--) {
            Decision<?> decision = path.getDecision(i);
            if (network.graph()
                            .variable(network.indexOf(decision.getDecisionVariable()))
                            .role()
                    != GraphVariable.Role.AUXILIARY) {
                return;
            }
            if (decision.hasNext()) {
                decision.setRefutable(false);
            }
        }
    }
}
