package dev.lookahead.fixpoint;

import dev.lookahead.graph.ConstraintGraph;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorContradiction;
import org.chocosolver.solver.search.loop.monitors.IMonitorDownBranch;
import org.chocosolver.solver.variables.IntVar;

/**
 * The weights of pick/dom (Audemard, Lecoutre and Prud'homme, 2023). A variable is <em>picked</em> when a change of its
 * domain wakes a propagator that then removes something; each pick on the way to a failed branch counts one. Choco
 * 4.10.17's engine no longer tells its own version which variable that was, so all its weights stay zero.
 */
public final class PickWeights implements IMonitorContradiction, IMonitorDownBranch {
    private final ModelGraph modelGraph;
    private final double[] weights;
    // By a propagator's id: the position of the variable that woke it last.
    private final int[] wokenBy;
    private int[] picked = new int[64];
    private int count;
    private boolean inBranch;

    PickWeights(ModelGraph modelGraph) {
        this.modelGraph = modelGraph;
        weights = new double[modelGraph.graph().variables().size()];
        wokenBy = new int[modelGraph.idLimit()];
    }

    /** Each variable's weight, by its position in the array. */
    public IntToDoubleFunction of(IntVar[] variables) {
        int[] vertices = Stream.of(variables).mapToInt(modelGraph::vertexOf).toArray();
        return position -> 1 + weights[vertices[position]];
    }

    void onWaking(Propagator<?> propagator, int position) {
        wokenBy[propagator.getId()] = position;
    }

    @Override
    public void beforeDownBranch(boolean left) {
        count = 0;
        inBranch = true;
    }

    @Override
    public void afterDownBranch(boolean left) {
        inBranch = false;
    }

    void onPruning(Propagator<?> propagator) {
        // Bounds can converge one unit at a time, so the list needs a limit.
        if (inBranch && count < 1 << 20) {
            picked = count < picked.length ? picked : Arrays.copyOf(picked, 2 * count);
            picked[count++] = modelGraph.vertexOf(propagator.getVar(wokenBy[propagator.getId()]));
        }
    }

    @Override
    public void onContradiction(ContradictionException failure) {
        for (int i = 0; i < count; i++) {
            if (picked[i] != ConstraintGraph.NONE) {
                weights[picked[i]]++;
            }
        }
    }
}
