package dev.lookahead.search;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.heuristic.ValueHeuristic;
import dev.lookahead.heuristic.VariableHeuristic;
import dev.lookahead.trace.VariableRanking;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** One phase of the search: picks a variable, asks a value heuristic, and tells the recording. */
final class Brancher extends AbstractStrategy<IntVar> {
    private final VariableHeuristic order;
    private final ValueHeuristic heuristic;
    private final ModelGraph modelGraph;
    private final @Nullable Objective objective;
    private final TreeRecording recording;

    Brancher(
            IntVar[] variables,
            VariableHeuristic order,
            ValueHeuristic heuristic,
            ModelGraph modelGraph,
            TreeRecording recording) {
        super(variables);
        this.order = order;
        this.heuristic = heuristic;
        this.modelGraph = modelGraph;
        this.recording = recording;
        objective = modelGraph.graph().objective() == ConstraintGraph.NONE ? null : new Objective(modelGraph.model());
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
        VariableRanking ranking = ranking();
        IntVar x = order.selector().getVariable(vars);
        if (x == null) {
            return null;
        }
        return decide(
                x,
                recording.isOn() && order.selector() instanceof VariableHeuristic.ScoringSelector scoring
                        ? scoring.lastRanking()
                        : ranking.wonBy(modelGraph.indexOf(x)));
    }

    /** Only last conflict calls this. */
    @Override
    public Decision<IntVar> computeDecision(IntVar x) {
        VariableRanking ranking = ranking();
        return decide(x, new VariableRanking(ranking.candidates(), ranking.ties(), true, ranking.order()));
    }

    private VariableRanking ranking() {
        return recording.isOn() ? order.rank(vars, modelGraph) : VariableRanking.NONE;
    }

    private Branch decide(IntVar x, VariableRanking ranking) {
        recording.beforeChoice();
        return recording.onChoice(new Branch(x, heuristic.pick(x), objective), ranking);
    }
}
