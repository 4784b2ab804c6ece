package dev.lookahead.fixpoint;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import java.util.function.Consumer;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.propagation.PropagationEngine;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Choco's propagation engine with the restricted fixpoint built in: while an active set is in force, events never reach
 * the other constraints. That costs an array read per event and leaves nothing on the trail.
 */
public class RestrictedFixpointEngine extends PropagationEngine {
    /** What it costs to run a propagator at all, in units of reading one of its variables. */
    private static final int WORK_PER_RUN = 8;

    private final ModelGraph modelGraph;
    // A constraint is active if its stamp equals the current one, so changing the active set needs no clearing.
    private final long[] stamps;
    private final @Nullable FoldedSum sum;
    private long stamp;
    private @Nullable IntList inForce;
    private @Nullable FoldedSum folded;
    private boolean sumIsDue;
    private final Nogoods nogoods = new Nogoods();
    private @Nullable PickWeights picks;
    private final PruningListeners prunings = new PruningListeners();
    private volatile boolean halted;
    private long work;

    public RestrictedFixpointEngine(ModelGraph modelGraph) {
        super(modelGraph.model());
        this.modelGraph = modelGraph;
        stamps = new long[modelGraph.graph().constraints().size()];
        sum = FoldedSum.of(modelGraph);
    }

    /** The nogoods are not constraints of the model, so RF does not run them. */
    public final Nogoods nogoods() {
        return nogoods;
    }

    /** A measure of all propagation so far that, unlike time, does not depend on the machine or its load. */
    public final long work() {
        return work;
    }

    /** Makes the current or the next fixpoint throw {@link SearchAborted}. Any thread may call it. */
    public final void halt() {
        halted = true;
    }

    /** From now on, keeps pick/dom's weights. */
    public final PickWeights trackPickWeights() {
        picks = new PickWeights(modelGraph);
        onPruning(picks::onPruning);
        modelGraph.model().getSolver().plugMonitor(picks);
        return picks;
    }

    /** Adds a listener for each propagator run that removes a value or fails, except a propagator's initial run. */
    public final void onPruning(Consumer<Propagator<?>> listener) {
        prunings.add(listener);
        setInsight(prunings);
    }

    public final void restrictTo(IntList activeSet) {
        stamp++;
        for (int i = 0; i < activeSet.size(); i++) {
            stamps[activeSet.at(i)] = stamp;
        }
        inForce = activeSet;
        folded = null;
    }

    /** A faster restriction, for look-aheads that read only {@code x} and the objective; see {@link FoldedSum}. */
    public final void restrictTo(IntList activeSet, IntVar x) {
        restrictTo(activeSet);
        if (sum != null && isActive(sum.constraint()) && sum.fold(activeSet, x)) {
            folded = sum;
        }
    }

    /** The active set in force; null while all constraints run. */
    public final @Nullable IntList activeSet() {
        return inForce;
    }

    public final void liftRestriction() {
        inForce = null;
        folded = null;
    }

    @Override
    public final void propagate() throws ContradictionException {
        checkNotHalted();
        super.propagate();
        while (nogoods.isDue()) {
            if (inForce != null && !nogoods.areChosen()) {
                nogoods.flush();
            } else {
                propagateNogoods();
                super.propagate();
            }
        }
    }

    void propagateNogoods() throws ContradictionException {
        nogoods.propagate();
    }

    @Override
    protected void propagateEvents() throws ContradictionException {
        checkNotHalted();
        work += WORK_PER_RUN + lastProp.getNbVars();
        super.propagateEvents();
    }

    @Override
    public void execute(Propagator<?> propagator) throws ContradictionException {
        checkNotHalted();
        super.execute(propagator);
    }

    /** Throws {@link SearchAborted} after a {@link #halt}. */
    public final void checkNotHalted() {
        if (halted) {
            throw new SearchAborted();
        }
    }

    @Override
    public final void flush() {
        super.flush();
        nogoods.flush();
    }

    /** Runs a look-ahead's fixpoint, including the folded sum if there is one. */
    final void settle() throws ContradictionException {
        sumIsDue = false;
        propagate();
        while (sumIsDue && folded != null) {
            sumIsDue = false;
            propagateFolded(folded);
            propagate();
        }
    }

    void propagateFolded(FoldedSum foldedSum) throws ContradictionException {
        foldedSum.propagate();
    }

    /** Imposes a look-ahead's restriction, without propagating it. */
    void applyRestriction(Narrowing restriction) throws ContradictionException {
        restriction.run();
    }

    @Override
    public final void schedule(Propagator<?> propagator, int position, int mask) {
        if (propagator instanceof GuardedPropagator guarded && !guarded.isAffectedBy(position)) {
            return;
        }
        if (inForce == null) {
            if (picks != null) {
                picks.onWaking(propagator, position);
            }
            wake(propagator, position, mask);
        } else if (isActive(modelGraph.constraintOf(propagator))) {
            if (folded != null && folded.replaces(propagator)) {
                sumIsDue = true;
            } else {
                wake(propagator, position, mask);
            }
        }
    }

    /** A propagator that is already queued needs no more work, unless it asks which variables changed. */
    private void wake(Propagator<?> propagator, int position, int mask) {
        if (!propagator.isScheduled() || propagator.reactToFineEvent()) {
            super.schedule(propagator, position, mask);
        }
    }

    private boolean isActive(int constraint) {
        return constraint != ConstraintGraph.NONE && stamps[constraint] == stamp;
    }
}
