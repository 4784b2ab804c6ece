package dev.lookahead.fixpoint;

import dev.lookahead.trace.Domain;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** Reads Choco's domains. */
public final class ChocoDomains {
    private ChocoDomains() {}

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

    /** The variable's values, or only its two bounds if it is an interval or has more than {@code most} values. */
    public static int[] valuesOrBounds(IntVar x, int most) {
        int size = x.getDomainSize();
        if (size > 2 && (size > most || isInterval(x))) {
            return new int[] {x.getLB(), x.getUB()};
        }
        return values(x);
    }

    public static int[] values(IntVar x) {
        int[] values = new int[x.getDomainSize()];
        values[0] = x.getLB();
        for (int i = 1; i < values.length; i++) {
            values[i] = x.nextValue(values[i - 1]);
        }
        return values;
    }

    /** Whether only the bounds are kept, so that no value can be removed from between them. */
    public static boolean isInterval(IntVar variable) {
        // A scaled view claims to be enumerated even if its underlying variable is not.
        return !variable.isBool() && !((IntVar) ModelGraph.underlying(variable)).hasEnumeratedDomain();
    }

    /**
     * Removes values, given in increasing order. An interval domain loses only those that extend to one of its bounds.
     */
    public static void remove(IntVar x, int[] values) throws ContradictionException {
        for (int value : values) {
            x.removeValue(value, Cause.Null);
        }
        for (int i = values.length - 1; i >= 0; i--) {
            x.removeValue(values[i], Cause.Null);
        }
    }
}
