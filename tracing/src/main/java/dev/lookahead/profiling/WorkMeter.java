package dev.lookahead.profiling;

import static java.util.Objects.requireNonNull;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.StepListener;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.inspection.PropagationStep;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.view.IView;
import org.jspecify.annotations.Nullable;

/** Counts and times the steps of a second model's fixpoints, into whichever {@link WorkCounts} are in use. */
final class WorkMeter implements StepListener {
    private final ModelGraph modelGraph;
    // Each counted variable's domain size, restored on backtrack; null for views and for private variables.
    private final @Nullable IStateInt[] sizes;
    private @Nullable WorkCounts counts;
    private long lastReading;
    private long removed;
    private boolean narrowed;

    /** The model must be in its initial state. */
    WorkMeter(ModelGraph modelGraph) {
        this.modelGraph = modelGraph;
        ConstraintGraph graph = modelGraph.graph();
        sizes = new IStateInt[graph.variables().size()];
        for (int v = 0; v < sizes.length; v++) {
            IntVar x = modelGraph.variable(v);
            if (!(x instanceof IView) && graph.isShown(graph.vertexOf(v))) {
                sizes[v] = modelGraph.model().getEnvironment().makeInt(x.getDomainSize());
            }
        }
    }

    /** Adds every step, and all the time, to these counts until {@link #stop}. */
    void start(WorkCounts target) {
        counts = target;
        lastReading = System.nanoTime();
    }

    void stop() {
        requireNonNull(counts).addEngineTime(lap());
        counts = null;
    }

    @Override
    public void onStepStart() {
        removed = 0;
        narrowed = false;
        if (counts != null) {
            counts.addEngineTime(lap());
        }
    }

    @Override
    public void onNarrowing(Variable variable) {
        narrowed = true;
        int index = modelGraph.indexOf(variable);
        IStateInt size = index == ConstraintGraph.NONE ? null : sizes[index];
        if (size != null) {
            int now = variable.getDomainSize();
            removed += size.get() - now;
            size.set(now);
        }
    }

    @Override
    public void onStepEnd(PropagationStep.Cause cause, int constraint, boolean failed) {
        if (counts != null) {
            counts.addStep(cause, constraint, lap(), removed, narrowed || failed, failed);
        }
    }

    private long lap() {
        long before = lastReading;
        lastReading = System.nanoTime();
        return lastReading - before;
    }

    /** What one reading of the clock takes, in nanoseconds. A quick propagator takes no longer, so it must be deducted. */
    static double clockCost() {
        int readings = 1000;
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 100; round++) {
            long start = System.nanoTime();
            long end = start;
            for (int i = 0; i < readings; i++) {
                end = System.nanoTime();
            }
            least = Math.min(least, end - start);
        }
        return (double) least / readings;
    }
}
