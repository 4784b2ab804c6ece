package dev.lookahead.models.propagators;

import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** {@code result = cells[index - start]}. Choco's own decides by chance how hard to filter. */
public final class ElementPropagator extends StatelessPropagator {
    private static final int MOST_VALUES = 256;

    private final IntVar result;
    private final IntVar[] cells;
    private final IntVar index;
    private final int start;

    public ElementPropagator(IntVar result, IntVar[] cells, IntVar index, int start) {
        super("element", PropagatorPriority.LINEAR, cells, result, index);
        this.result = result;
        this.cells = cells;
        this.index = index;
        this.start = start;
    }

    @Override
    boolean pass() throws ContradictionException {
        boolean changed = narrow(index, start, start + cells.length - 1L);
        changed |= keep(index, i -> meet(cells[i - start], result));
        int lo = Integer.MAX_VALUE;
        int hi = Integer.MIN_VALUE;
        for (int i = index.getLB(); i <= index.getUB(); i = index.nextValue(i)) {
            lo = Math.min(lo, cells[i - start].getLB());
            hi = Math.max(hi, cells[i - start].getUB());
        }
        changed |= narrow(result, lo, hi);
        if (result.getDomainSize() <= MOST_VALUES) {
            changed |= keep(result, this::isOffered);
        }
        if (index.isInstantiated()) {
            IntVar chosen = cells[index.getValue() - start];
            changed |= narrow(chosen, result.getLB(), result.getUB());
            if (chosen.getDomainSize() <= MOST_VALUES) {
                changed |= keep(chosen, result::contains);
            }
        }
        return changed;
    }

    private boolean isOffered(int value) {
        for (int i = index.getLB(); i <= index.getUB(); i = index.nextValue(i)) {
            if (cells[i - start].contains(value)) {
                return true;
            }
        }
        return false;
    }

    private static boolean meet(IntVar a, IntVar b) {
        int last = Math.min(a.getUB(), b.getUB());
        int value = a.nextValue(b.getLB() - 1);
        while (value <= last && !b.contains(value)) {
            value = a.nextValue(b.nextValue(value) - 1);
        }
        return value <= last;
    }
}
