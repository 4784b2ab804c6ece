package dev.lookahead.fixpoint;

import dev.lookahead.trace.Domain;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** Reads Choco's domains. */
public final class Domains {
    private Domains() {}

    public static Domain of(IntVar variable) {
        int high = variable.getUB();
        if (variable.getDomainSize() == (long) high - variable.getLB() + 1) {
            return Domain.range(variable.getLB(), high);
        }
        Domain.Builder domain = new Domain.Builder();
        for (int value = variable.getLB(); value <= high; value = variable.nextValue(value)) {
            domain.add(value, value);
        }
        return domain.build();
    }

    /** Whether only the bounds are kept, so that no value can be removed from between them. */
    public static boolean isInterval(IntVar variable) {
        // A scaled view calls itself enumerated whatever lies beneath it.
        return !variable.isBool() && !((IntVar) Network.beneath(variable)).hasEnumeratedDomain();
    }

    /** Imposes the left or right branch of a decision; see {@link Choice#split()}. */
    public static void branch(IntVar x, int value, boolean split, boolean left, ICause cause)
            throws ContradictionException {
        if (split && left) {
            x.updateUpperBound(value, cause);
        } else if (split) {
            x.updateLowerBound(value + 1, cause);
        } else if (left) {
            x.instantiateTo(value, cause);
        } else {
            x.removeValue(value, cause);
        }
    }
}
