package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.trace.Choice;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.variables.IntVar;

/** Solution phase saving (Demirović, Chu and Stuckey, 2018): the value in the last solution, while it is still possible. */
public final class PhaseSaving implements ValueHeuristic, IMonitorSolution {
    private final ValueHeuristic otherwise;
    private final ModelGraph network;
    private int[] saved = new int[0];

    public PhaseSaving(ValueHeuristic otherwise, ModelGraph network) {
        this.otherwise = otherwise;
        this.network = network;
        network.model().getSolver().plugMonitor(this);
    }

    @Override
    public void onSolution() {
        saved = IntStream.range(0, network.graph().variables().size())
                .map(v -> network.variable(v).getLB())
                .toArray();
    }

    @Override
    public Pick pick(IntVar x) {
        int index = network.indexOf(x);
        if (saved.length == 0 || !x.contains(saved[index])) {
            return otherwise.pick(x);
        }
        return Pick.because(Choice.Reason.PHASE_SAVING, saved[index]);
    }
}
