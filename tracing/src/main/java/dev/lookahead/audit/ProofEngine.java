package dev.lookahead.audit;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Narrowing;
import dev.lookahead.graph.ConstraintGraph;
import java.util.BitSet;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.propagation.PropagationEngine;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.events.IEventType;

/** Notes the constraints that remove a value or fail. A proof that there is no solution needs no others. */
final class ProofEngine extends PropagationEngine {
    private static final int RUNS_BETWEEN_CHECKS = 256;

    private final ModelGraph modelGraph;
    private final Runnable checkpoint;
    private final BitSet atRoot = new BitSet();
    private final BitSet inTree = new BitSet();
    private int running = ConstraintGraph.NONE;
    private long runs;

    /** The checkpoint may throw. It is also called within a fixpoint, since one can take minutes. */
    ProofEngine(ModelGraph modelGraph, Runnable checkpoint) {
        super(modelGraph.model());
        this.modelGraph = modelGraph;
        this.checkpoint = checkpoint;
    }

    /** The constraints that have acted at the root, or in the latest tree. */
    boolean tookPart(int constraint) {
        return atRoot.get(constraint) || inTree.get(constraint);
    }

    /** Sound only because a restart keeps no nogoods: the last tree is a whole proof. */
    void forgetTree() {
        inTree.clear();
    }

    @Override
    protected void propagateEvents() throws ContradictionException {
        run(lastProp, super::propagateEvents);
    }

    @Override
    public void execute(Propagator<?> propagator) throws ContradictionException {
        run(propagator, () -> super.execute(propagator));
    }

    @Override
    public void onVariableUpdate(Variable variable, IEventType event, ICause cause) {
        super.onVariableUpdate(variable, event, cause);
        note();
    }

    private void run(Propagator<?> propagator, Narrowing work) throws ContradictionException {
        if (++runs % RUNS_BETWEEN_CHECKS == 0) {
            checkpoint.run();
        }
        // A reified constraint runs its inner propagators from within its own turn.
        int outer = running;
        running = outer == ConstraintGraph.NONE ? modelGraph.constraintOf(propagator) : outer;
        try {
            work.run();
        } catch (ContradictionException failure) {
            note();
            throw failure;
        } finally {
            running = outer;
        }
    }

    private void note() {
        if (running != ConstraintGraph.NONE) {
            (modelGraph.model().getSolver().getNodeCount() == 0 ? atRoot : inTree).set(running);
        }
    }
}
