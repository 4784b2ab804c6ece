package dev.lookahead.models.propagators;

import dev.lookahead.fixpoint.GuardedPropagator;
import java.util.Arrays;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;
import org.jspecify.annotations.Nullable;

/**
 * A relation and its {@link Control} in one propagator. Choco reifies with three propagators and a view, which all wake at
 * each change. No variable may occur twice.
 */
public abstract class RelationPropagator extends GuardedPropagator {
    private final @Nullable BoolVar truth;
    private final int operands;
    private final boolean startsTrue;
    private final boolean negated;
    private final boolean half;

    RelationPropagator(Control control, IntVar... operands) {
        super(scope(control, operands), priority(operands.length));
        this.operands = operands.length;
        truth = control.truth().isInstantiated() ? null : control.truth();
        startsTrue = control.truth().isInstantiatedTo(1);
        negated = control.negated();
        half = control.half();
    }

    private static IntVar[] scope(Control control, IntVar[] operands) {
        IntVar[] scope = Arrays.copyOf(operands, operands.length + 1, IntVar[].class);
        scope[operands.length] = control.truth();
        return control.truth().isInstantiated() && operands.length > 0 ? Arrays.copyOf(scope, operands.length) : scope;
    }

    private static PropagatorPriority priority(int operands) {
        return switch (operands) {
            case 0, 1 -> PropagatorPriority.UNARY;
            case 2 -> PropagatorPriority.BINARY;
            case 3 -> PropagatorPriority.TERNARY;
            default -> PropagatorPriority.LINEAR;
        };
    }

    /** Whether the relation holds for all the values left, for none, or is not known to. It is known once all are fixed. */
    abstract ESat status();

    /**
     * Makes the relation {@code value}, up to a fixpoint. Returns true only if no later change can undo that, so that the
     * propagator may sleep.
     */
    abstract boolean enforce(boolean value) throws ContradictionException;

    /** The changes of an operand that matter, as a mask of {@link IntEventType}. */
    abstract int wakesOn(int operand);

    /** Posts it as a constraint of its own. */
    public final void post() {
        new Constraint("relation", this).post();
    }

    @Override
    public final int getPropagationConditions(int position) {
        return position < operands ? wakesOn(position) : IntEventType.instantiation();
    }

    @Override
    public final void propagate(int events) throws ContradictionException {
        if (truth == null || truth.isInstantiated()) {
            boolean on = isOn();
            if ((half && !on) || enforce(on != negated)) {
                setPassive();
            }
            return;
        }
        ESat status = status();
        if (status != ESat.UNDEFINED) {
            boolean on = (status == ESat.TRUE) != negated;
            if (!on || !half) {
                truth.instantiateTo(on ? 1 : 0, this);
            }
            setPassive();
        }
    }

    private boolean isOn() {
        return truth == null ? startsTrue : truth.getLB() == 1;
    }

    @Override
    public final ESat isEntailed() {
        if (truth != null && !truth.isInstantiated()) {
            return ESat.UNDEFINED;
        }
        if (half && !isOn()) {
            return ESat.TRUE;
        }
        ESat status = status();
        return status == ESat.UNDEFINED ? status : ESat.eval((status == ESat.TRUE) == (isOn() != negated));
    }
}
