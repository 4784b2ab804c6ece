package dev.lookahead.models.propagators;

import java.util.Set;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** No value is taken twice, the excepted ones aside. Choco's own decides by chance how hard to filter. */
public final class AllDifferentExceptPropagator extends StatelessPropagator {
    private final Set<Integer> except;

    public AllDifferentExceptPropagator(IntVar[] list, Set<Integer> except) {
        super("allDifferent", PropagatorPriority.LINEAR, list);
        this.except = except;
    }

    @Override
    boolean pass() throws ContradictionException {
        boolean changed = false;
        for (int i = 0; i < vars.length; i++) {
            if (vars[i].isInstantiated() && !except.contains(vars[i].getValue())) {
                for (int j = 0; j < vars.length; j++) {
                    changed |= j != i && vars[j].removeValue(vars[i].getValue(), this);
                }
            }
        }
        return changed;
    }
}
