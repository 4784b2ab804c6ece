package dev.lookahead.models.propagators;

import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;
import org.chocosolver.util.ESat;

/** Some Boolean has the value that is wanted of it. */
public final class ClausePropagator extends RelationPropagator {
    private final int[] wanted;

    public ClausePropagator(IntVar[] truths, int[] wanted, Control control) {
        super(control, truths);
        this.wanted = wanted;
    }

    @Override
    int wakesOn(int operand) {
        return IntEventType.instantiation();
    }

    @Override
    ESat status() {
        ESat status = ESat.FALSE;
        for (int i = 0; i < wanted.length; i++) {
            int truth = Domains.truth(vars[i]);
            if (truth == Domains.OPEN) {
                status = ESat.UNDEFINED;
            } else if (truth == wanted[i]) {
                return ESat.TRUE;
            }
        }
        return status;
    }

    @Override
    boolean enforce(boolean value) throws ContradictionException {
        if (!value) {
            for (int i = 0; i < wanted.length; i++) {
                vars[i].instantiateTo(1 - wanted[i], this);
            }
            return false;
        }
        int open = -1;
        for (int i = 0; i < wanted.length; i++) {
            int truth = Domains.truth(vars[i]);
            if (truth == Domains.OPEN) {
                if (open >= 0) {
                    return false;
                }
                open = i;
            } else if (truth == wanted[i]) {
                // A short clause has few events left to sleep through.
                return wanted.length > 2;
            }
        }
        if (open < 0) {
            fails();
        }
        vars[open].instantiateTo(wanted[open], this);
        return false;
    }
}
