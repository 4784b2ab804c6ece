package dev.lookahead.fixpoint;

import dev.lookahead.trace.Split;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** What a decision's left branch says. */
public record Literal(IntVar variable, Split split, int value) {
    /** Imposes the left branch, or the right. */
    public void impose(boolean left, ICause cause) throws ContradictionException {
        if (split == Split.VALUE && left) {
            variable.instantiateTo(value, cause);
        } else if (split == Split.VALUE) {
            variable.removeValue(value, cause);
        } else if ((split == Split.AT_MOST) == left) {
            variable.updateUpperBound(left ? value : value - 1, cause);
        } else {
            variable.updateLowerBound(left ? value : value + 1, cause);
        }
    }

    boolean holds() {
        return switch (split) {
            case VALUE -> variable.isInstantiatedTo(value);
            case AT_MOST -> variable.getUB() <= value;
            case AT_LEAST -> variable.getLB() >= value;
        };
    }

    boolean isImpossible() {
        return switch (split) {
            case VALUE -> !variable.contains(value);
            case AT_MOST -> variable.getLB() > value;
            case AT_LEAST -> variable.getUB() < value;
        };
    }
}
