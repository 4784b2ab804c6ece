package dev.lookahead.fixpoint;

import dev.lookahead.trace.Domain;
import org.chocosolver.solver.Cause;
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

    /** Removes rising values; from an interval domain, those that reach to one of its ends. */
    public static void remove(IntVar x, int[] values) throws ContradictionException {
        for (int value : values) {
            x.removeValue(value, Cause.Null);
        }
        for (int i = values.length - 1; i >= 0; i--) {
            x.removeValue(values[i], Cause.Null);
        }
    }
}
