package dev.lookahead.fixpoint;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.events.IEventType;
import org.jspecify.annotations.Nullable;

/** An engine that can record a fixpoint step by step. Only replays use it, so searches are not slowed. */
public final class ObservedEngine extends RestrictedFixpointEngine {
    /** Bounds that push each other a unit at a time can take millions of steps. */
    private static final int MOST_STEPS = 100_000;

    private final ModelGraph modelGraph;
    private final BitSet touched = new BitSet();
    private final List<PropagationStep> steps = new ArrayList<>();
    private final Set<Integer> idle = new LinkedHashSet<>();
    private List<Domain> current = List.of();
    private boolean observing;
    private boolean inStep;
    private @Nullable StepListener listener;

    public ObservedEngine(ModelGraph modelGraph) {
        super(modelGraph);
        this.modelGraph = modelGraph;
    }

    /** Reports every step from now on, except those that {@link #observe} records. */
    public void reportTo(StepListener stepListener) {
        listener = stepListener;
    }

    /** Runs {@code work}, which must deal with its own failure, and returns the steps that it took. */
    public Propagation observe(Runnable work) {
        List<Domain> start = IntStream.range(0, modelGraph.graph().variables().size())
                .mapToObj(v -> ChocoDomains.of(modelGraph.variable(v)))
                .toList();
        current = new ArrayList<>(start);
        steps.clear();
        idle.clear();
        touched.clear();
        observing = true;
        try {
            work.run();
        } finally {
            observing = false;
        }
        if (!touched.isEmpty()) {
            endStep(PropagationStep.Cause.REST, ConstraintGraph.NONE, null);
        }
        endIdleStep();
        return new Propagation(start, List.copyOf(steps));
    }

    /** Narrows domains from outside the model, and runs the fixpoint. */
    public void impose(PropagationStep.Cause cause, Narrowing narrowing) throws ContradictionException {
        step(cause, ConstraintGraph.NONE, narrowing);
        propagate();
    }

    @Override
    void applyRestriction(Narrowing restriction) throws ContradictionException {
        step(PropagationStep.Cause.RESTRICTION, ConstraintGraph.NONE, restriction);
    }

    @Override
    protected void propagateEvents() throws ContradictionException {
        step(PropagationStep.Cause.PROPAGATOR, modelGraph.constraintOf(lastProp), super::propagateEvents);
    }

    @Override
    void propagateNogoods() throws ContradictionException {
        step(PropagationStep.Cause.NOGOODS, ConstraintGraph.NONE, super::propagateNogoods);
    }

    @Override
    void propagateFolded(FoldedSum foldedSum) throws ContradictionException {
        step(PropagationStep.Cause.PROPAGATOR, foldedSum.constraint(), foldedSum::propagate);
    }

    @Override
    public void execute(Propagator<?> propagator) throws ContradictionException {
        step(PropagationStep.Cause.PROPAGATOR, modelGraph.constraintOf(propagator), () -> super.execute(propagator));
    }

    @Override
    public void onVariableUpdate(Variable variable, IEventType event, ICause cause) {
        super.onVariableUpdate(variable, event, cause);
        if (listener != null) {
            listener.onNarrowing(variable);
        }
        if (observing && modelGraph.indexOf(variable) != ConstraintGraph.NONE) {
            touched.set(modelGraph.indexOf(variable));
        }
    }

    private void step(PropagationStep.Cause cause, int constraint, Narrowing narrowing) throws ContradictionException {
        // A reified constraint runs its inner propagators from within its own step.
        if (inStep) {
            narrowing.run();
        } else if (observing) {
            recordStep(cause, constraint, narrowing);
        } else if (listener != null) {
            reportStep(listener, cause, constraint, narrowing);
        } else {
            narrowing.run();
        }
    }

    private void reportStep(StepListener to, PropagationStep.Cause cause, int constraint, Narrowing narrowing)
            throws ContradictionException {
        boolean failed = true;
        inStep = true;
        to.onStepStart();
        try {
            narrowing.run();
            failed = false;
        } finally {
            to.onStepEnd(cause, constraint, failed);
            inStep = false;
        }
    }

    private void recordStep(PropagationStep.Cause cause, int constraint, Narrowing narrowing)
            throws ContradictionException {
        inStep = true;
        try {
            narrowing.run();
            if (steps.size() < MOST_STEPS) {
                endStep(cause, constraint, null);
            }
        } catch (ContradictionException failure) {
            if (steps.size() >= MOST_STEPS) {
                endStep(PropagationStep.Cause.REST, ConstraintGraph.NONE, null);
            }
            endStep(cause, constraint, failure);
            throw failure;
        } finally {
            inStep = false;
        }
    }

    private void endStep(PropagationStep.Cause cause, int constraint, @Nullable ContradictionException failure) {
        int emptied = failure == null || failure.v == null ? ConstraintGraph.NONE : modelGraph.vertexOf(failure.v);
        if (emptied != ConstraintGraph.NONE) {
            touched.set(emptied);
        }
        List<PropagationStep.Change> changes = new ArrayList<>();
        for (int v = touched.nextSetBit(0); v >= 0; v = touched.nextSetBit(v + 1)) {
            Domain after = v == emptied ? Domain.EMPTY : ChocoDomains.of(modelGraph.variable(v));
            Domain before = current.set(v, after);
            if (modelGraph.graph().isShown(v)) {
                changes.add(new PropagationStep.Change(v, before, after));
            }
        }
        touched.clear();
        IntList ran = constraint == ConstraintGraph.NONE ? IntList.EMPTY : IntList.of(constraint);
        if ((cause == PropagationStep.Cause.PROPAGATOR || cause == PropagationStep.Cause.NOGOODS)
                && changes.isEmpty()
                && failure == null) {
            idle.addAll(ran);
        } else {
            endIdleStep();
            steps.add(new PropagationStep(cause, ran, List.copyOf(changes), failure != null));
        }
    }

    private void endIdleStep() {
        if (!idle.isEmpty()) {
            steps.add(new PropagationStep(PropagationStep.Cause.IDLE, IntList.from(idle), List.of(), false));
            idle.clear();
        }
    }
}
