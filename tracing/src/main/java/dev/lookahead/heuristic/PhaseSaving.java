package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.trace.Choice;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.variables.IntVar;

/** Solution phase saving (Demirović, Chu and Stuckey, 2018): the value in the last solution, while it is still possible. */
public final class PhaseSaving implements ValueHeuristic, IMonitorSolution {
    private final ValueHeuristic otherwise;
    private final ModelGraph modelGraph;
    private int[] saved = new int[0];

    public PhaseSaving(ValueHeuristic otherwise, ModelGraph modelGraph) {
        this.otherwise = otherwise;
        this.modelGraph = modelGraph;
        modelGraph.model().getSolver().plugMonitor(this);
    }

    @Override
    public void onSolution() {
        saved = IntStream.range(0, modelGraph.graph().variables().size())
                .map(v -> modelGraph.variable(v).getLB())
                .toArray();
    }

    @Override
    public Pick pick(IntVar x) {
        int index = modelGraph.indexOf(x);
        if (saved.length == 0 || !x.contains(saved[index])) {
            return otherwise.pick(x);
        }
        return Pick.because(Choice.Reason.PHASE_SAVING, saved[index]);
    }
}
