package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.FilteringEngine;
import dev.lookahead.fixpoint.Network;
import dev.lookahead.neural.QNetwork;
import dev.lookahead.neural.State;
import dev.lookahead.trace.Scored;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.loop.monitors.IMonitorDownBranch;
import org.chocosolver.solver.variables.IntVar;

/** The learned heuristic of Marty et al. (2023): the value with the highest Q-value. */
final class Learned implements ValueHeuristic, IMonitorDownBranch {
    private final QNetwork trained;
    private final StateEncoder encoder;

    Learned(QNetwork trained, Network network, FilteringEngine engine) {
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
        State state = encoder.encode(x);
        QNetwork.Pass pass = trained.evaluate(state);
        List<Scored> scores = IntStream.range(0, state.candidates().size())
                .mapToObj(i -> Scored.of(state.values().at(state.candidates().at(i)), pass.q(i)))
                .toList();
        return Pick.scored(scores.get(pass.best()).item(), scores);
    }
}
