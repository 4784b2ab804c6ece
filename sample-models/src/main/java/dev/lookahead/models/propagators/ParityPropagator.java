package dev.lookahead.models.propagators;

import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/** An odd number of the Booleans are true. Of two, this says that they differ. */
public final class ParityPropagator extends RelationPropagator {
    private static final int SEVERAL = -2;
    private static final int NONE = -1;

    private final int count;
    /** Where an open Boolean was last seen. It only saves time. */
    private int start;

    private boolean isOdd;

    public ParityPropagator(IntVar[] truths, Control control) {
        super(control, truths);
        count = truths.length;
    }

    @Override
    int wakesOn(int operand) {
        return IntEventType.instantiation();
    }

    /** The only open Boolean, {@link #NONE} or {@link #SEVERAL}. Unless several are, it sets {@link #isOdd} from the others. */
    private int findOpen() {
        int open = NONE;
        int sum = 0;
        for (int k = 0, i = start; k < count; k++, i = i + 1 == count ? 0 : i + 1) {
            int truth = Domains.truth(vars[i]);
            if (truth != Domains.OPEN) {
                sum += truth;
            } else if (open == NONE) {
                open = i;
            } else {
                start = open;
                return SEVERAL;
            }
        }
        isOdd = sum % 2 == 1;
        return open;
    }

    @Override
    ESat status() {
        return findOpen() == NONE ? ESat.eval(isOdd) : ESat.UNDEFINED;
    }

    @Override
    boolean enforce(boolean value) throws ContradictionException {
        int open = findOpen();
        if (open >= 0) {
            vars[open].instantiateTo(isOdd == value ? 0 : 1, this);
        } else if (open == NONE && isOdd != value) {
            fails();
        }
        return false;
    }
}
