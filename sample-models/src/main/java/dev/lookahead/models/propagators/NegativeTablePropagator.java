package dev.lookahead.models.propagators;

import java.util.List;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** Forbids tuples, which may hold stars, by removing the one value that would complete each. */
public final class NegativeTablePropagator extends StatelessPropagator {
    /** In a tuple, any value. */
    public static final int STAR = Integer.MAX_VALUE - 1;

    private final List<int[]> rows;

    public NegativeTablePropagator(IntVar[] scope, List<int[]> rows) {
        super("conflicts", PropagatorPriority.QUADRATIC, scope);
        this.rows = rows;
    }

    @Override
    boolean pass() throws ContradictionException {
        boolean changed = false;
        for (int[] row : rows) {
            int open = -1;
            boolean harmless = false;
            for (int i = 0; i < row.length && !harmless; i++) {
                if (row[i] != STAR && !vars[i].isInstantiatedTo(row[i])) {
                    harmless = open >= 0 || !vars[i].contains(row[i]);
                    open = i;
                }
            }
            if (open < 0) {
                fails();
            }
            changed |= !harmless && vars[open].removeValue(row[open], this);
        }
        return changed;
    }
}
