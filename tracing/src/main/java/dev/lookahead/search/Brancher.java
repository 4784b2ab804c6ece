package dev.lookahead.search;

import dev.lookahead.fixpoint.Network;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.heuristic.ValueHeuristic;
import dev.lookahead.heuristic.VariableHeuristic;
import dev.lookahead.trace.Ranking;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** One phase of the search: picks a variable, asks a value heuristic, and tells the recording. */
final class Brancher extends AbstractStrategy<IntVar> {
    private final VariableHeuristic order;
    private final ValueHeuristic heuristic;
    private final Network network;
    private final @Nullable Objective objective;
    private final TreeRecording recording;

    Brancher(
            IntVar[] variables,
            VariableHeuristic order,
            ValueHeuristic heuristic,
            Network network,
            TreeRecording recording) {
        super(variables);
        this.order = order;
        this.heuristic = heuristic;
        this.network = network;
        this.recording = recording;
        objective = network.graph().objective() == ConstraintGraph.NONE ? null : new Objective(network.model());
    }

    @Override
    public boolean init() {
        return order.selector().init();
    }

    @Override
    public void remove() {
        order.selector().remove();
    }

    @Override
    public @Nullable Decision<IntVar> getDecision() {
        Ranking ranking = ranking();
        IntVar x = order.selector().getVariable(vars);
        return x == null ? null : decide(x, ranking.wonBy(network.indexOf(x)));
    }

    /** Only last conflict calls this. */
    @Override
    public Decision<IntVar> computeDecision(IntVar x) {
        Ranking ranking = ranking();
        return decide(x, new Ranking(ranking.candidates(), ranking.ties(), true));
    }

    private Ranking ranking() {
        return recording.isOn() ? order.rank(vars, network) : Ranking.NONE;
    }

    private Branch decide(IntVar x, Ranking ranking) {
        recording.beforeChoice();
        return recording.onChoice(new Branch(x, heuristic.pick(x), objective), ranking);
    }
}
