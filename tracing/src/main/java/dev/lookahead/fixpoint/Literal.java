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
        // Nogoods ask this all the time, and a switch on the enum is several times slower.
        return split == Split.VALUE
                ? variable.isInstantiatedTo(value)
                : split == Split.AT_MOST ? variable.getUB() <= value : variable.getLB() >= value;
    }

    boolean isImpossible() {
        return split == Split.VALUE
                ? !variable.contains(value)
                : split == Split.AT_MOST ? variable.getLB() > value : variable.getUB() < value;
    }
}
