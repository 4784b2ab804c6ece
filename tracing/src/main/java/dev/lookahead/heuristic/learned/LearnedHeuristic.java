package dev.lookahead.heuristic.learned;

import dev.lookahead.fixpoint.FilteringEngine;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.heuristic.ValueHeuristic;
import dev.lookahead.trace.ScoredItem;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.loop.monitors.IMonitorDownBranch;
import org.chocosolver.solver.variables.IntVar;

/** The learned heuristic of Marty et al. (2023): the value with the highest Q-value. */
public final class LearnedHeuristic implements ValueHeuristic, IMonitorDownBranch {
    private final QNetwork trained;
    private final StateEncoder encoder;

    public LearnedHeuristic(QNetwork trained, ModelGraph network, FilteringEngine engine) {
        this.trained = trained;
        encoder = new StateEncoder(network, engine, trained.kinds());
        network.model().getSolver().plugMonitor(this);
    }

    @Override
    public void beforeDownBranch(boolean left) {
        encoder.forgetPruning();
    }

    @Override
    public Pick pick(IntVar x) {
        StateGraph state = encoder.encode(x);
        QNetwork.Pass pass = trained.evaluate(state);
        List<ScoredItem> scores = IntStream.range(0, state.candidates().size())
                .mapToObj(
                        i -> ScoredItem.of(state.values().at(state.candidates().at(i)), pass.q(i)))
                .toList();
        return Pick.scored(scores.get(pass.best()).item(), scores);
    }
}
