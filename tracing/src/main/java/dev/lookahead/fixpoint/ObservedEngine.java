package dev.lookahead.fixpoint;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.Step;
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

/** An engine that can also write down a fixpoint step by step. Searches do without it, and pay nothing for it. */
public final class ObservedEngine extends FilteringEngine {
    /** Bounds that push each other a unit at a time can take millions of steps. */
    private static final int MOST_STEPS = 100_000;

    private final Network network;
    private final BitSet touched = new BitSet();
    private final List<Step> steps = new ArrayList<>();
    private final Set<Integer> idle = new LinkedHashSet<>();
    private List<Domain> current = List.of();
    private boolean observing;
    private boolean inStep;

    /** Something that narrows domains, and may fail. */
    @FunctionalInterface
    public interface Narrowing {
        void run() throws ContradictionException;
    }

    public ObservedEngine(Network network) {
        super(network);
        this.network = network;
    }

    /** Runs {@code work}, which must deal with its own failure, and returns the steps that it took. */
    public Propagation observe(Runnable work) {
        List<Domain> start = IntStream.range(0, network.graph().variables().size())
                .mapToObj(v -> Domains.of(network.variable(v)))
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
            endStep(Step.Cause.REST, ConstraintGraph.NONE, null);
        }
        endIdleStep();
        return new Propagation(start, List.copyOf(steps));
    }

    /** Narrows domains from outside the model, and runs the fixpoint. */
    public void impose(Step.Cause cause, Narrowing narrowing) throws ContradictionException {
        step(cause, ConstraintGraph.NONE, narrowing);
        propagate();
    }

    @Override
    protected void propagateEvents() throws ContradictionException {
        step(Step.Cause.PROPAGATOR, network.constraintOf(lastProp), super::propagateEvents);
    }

    @Override
    void propagateNogoods() throws ContradictionException {
        step(Step.Cause.NOGOODS, ConstraintGraph.NONE, super::propagateNogoods);
    }

    @Override
    public void execute(Propagator<?> propagator) throws ContradictionException {
        step(Step.Cause.PROPAGATOR, network.constraintOf(propagator), () -> super.execute(propagator));
    }

    @Override
    public void onVariableUpdate(Variable variable, IEventType event, ICause cause) {
        super.onVariableUpdate(variable, event, cause);
        if (observing && network.indexOf(variable) != ConstraintGraph.NONE) {
            touched.set(network.indexOf(variable));
        }
    }

    private void step(Step.Cause cause, int constraint, Narrowing narrowing) throws ContradictionException {
        // A reified constraint runs its inner propagators from within its own step.
        if (!observing || inStep) {
            narrowing.run();
            return;
        }
        inStep = true;
        try {
            narrowing.run();
            if (steps.size() < MOST_STEPS) {
                endStep(cause, constraint, null);
            }
        } catch (ContradictionException failure) {
            if (steps.size() >= MOST_STEPS) {
                endStep(Step.Cause.REST, ConstraintGraph.NONE, null);
            }
            endStep(cause, constraint, failure);
            throw failure;
        } finally {
            inStep = false;
        }
    }

    private void endStep(Step.Cause cause, int constraint, @Nullable ContradictionException failure) {
        int emptied = failure == null || failure.v == null ? ConstraintGraph.NONE : network.vertexOf(failure.v);
        if (emptied != ConstraintGraph.NONE) {
            touched.set(emptied);
        }
        List<Step.Change> changes = new ArrayList<>();
        for (int v = touched.nextSetBit(0); v >= 0; v = touched.nextSetBit(v + 1)) {
            Domain after = v == emptied ? Domain.EMPTY : Domains.of(network.variable(v));
            Domain before = current.set(v, after);
            if (network.graph().isShown(v)) {
                changes.add(new Step.Change(v, before, after));
            }
        }
        touched.clear();
        IntList ran = constraint == ConstraintGraph.NONE ? IntList.EMPTY : IntList.of(constraint);
        if ((cause == Step.Cause.PROPAGATOR || cause == Step.Cause.NOGOODS) && changes.isEmpty() && failure == null) {
            idle.addAll(ran);
        } else {
            endIdleStep();
            steps.add(new Step(cause, ran, List.copyOf(changes), failure != null));
        }
    }

    private void endIdleStep() {
        if (!idle.isEmpty()) {
            steps.add(new Step(Step.Cause.IDLE, IntList.from(idle), List.of(), false));
            idle.clear();
        }
    }
}
