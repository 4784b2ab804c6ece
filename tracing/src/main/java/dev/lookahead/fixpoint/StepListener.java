package dev.lookahead.fixpoint;

import dev.lookahead.trace.inspection.PropagationStep;
import org.chocosolver.solver.variables.Variable;

/** Is told of each step of a fixpoint as it happens, at far less cost than a recorded {@link PropagationStep}. */
public interface StepListener {
    void onStepStart();

    /** A domain has shrunk, within a step or outside any. Views are reported as well as what they are views of. */
    void onNarrowing(Variable variable);

    /** {@code constraint} is {@link ConstraintGraph#NONE} unless one of the model's constraints ran. */
    void onStepEnd(PropagationStep.Cause cause, int constraint, boolean failed);
}
