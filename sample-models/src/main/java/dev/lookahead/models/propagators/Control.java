package dev.lookahead.models.propagators;

import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;

/**
 * The Boolean that a relation is tied to. A relation that simply holds is tied to the constant true.
 *
 * @param negated whether {@code truth} stands for the relation's opposite
 * @param half whether {@code truth} only implies it, so that false leaves it free
 */
public record Control(BoolVar truth, boolean negated, boolean half) {
    public static Control holds(Model model) {
        return equivalent(model.boolVar(true));
    }

    public static Control equivalent(BoolVar truth) {
        return new Control(truth, false, false);
    }

    public static Control implies(BoolVar truth) {
        return new Control(truth, false, true);
    }

    public Control negate() {
        return new Control(truth, !negated, half);
    }

    /** Whether it is settled from the start that the relation is {@code value}. */
    public boolean alwaysForces(boolean value) {
        return truth.isInstantiated() && (truth.getValue() == 1 ? value != negated : !half && value == negated);
    }
}
