package dev.lookahead.models.propagators;

import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** Each of the values occurs only after the one before it has. */
public final class PrecedencePropagator extends StatelessPropagator {
    private final int[] values;

    public PrecedencePropagator(IntVar[] list, int[] values) {
        super("precedence", PropagatorPriority.LINEAR, list);
        this.values = values;
    }

    @Override
    boolean pass() throws ContradictionException {
        boolean changed = false;
        for (int k = 1; k < values.length; k++) {
            int candidate = -1;
            for (int i = 0; i < vars.length; i++) {
                if (candidate < 0) {
                    changed |= vars[i].removeValue(values[k], this);
                    candidate = vars[i].contains(values[k - 1]) ? i : -1;
                } else if (vars[i].isInstantiatedTo(values[k])) {
                    changed |= vars[candidate].instantiateTo(values[k - 1], this);
                    break;
                } else if (vars[i].contains(values[k - 1])) {
                    break;
                }
            }
        }
        return changed;
    }
}
