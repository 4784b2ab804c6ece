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
    /** The cell that last offered a value. It only saves time. */
    private int offering;

    public ElementPropagator(IntVar result, IntVar[] cells, IntVar index, int start) {
        super("element", PropagatorPriority.LINEAR, cells, result, index);
        this.result = result;
        this.cells = cells;
        this.index = index;
        this.start = start;
    }

    @Override
    public boolean isAffectedBy(int position) {
        return position >= cells.length || Domains.contains(index, position + start);
    }

    @Override
    boolean pass() throws ContradictionException {
        boolean changed = narrow(index, start, start + cells.length - 1L);
        int lo = Integer.MAX_VALUE;
        int hi = Integer.MIN_VALUE;
        int least = Domains.min(result);
        int most = Domains.max(result);
        boolean hasHoles = Domains.hasHoles(result);
        boolean oneOffersAll = false;
        for (int i = Domains.min(index); i != Integer.MAX_VALUE; i = Domains.next(index, i)) {
            IntVar cell = cells[i - start];
            int min = Domains.min(cell);
            int max = Domains.max(cell);
            boolean solid = min == max || !Domains.hasHoles(cell);
            boolean meets = min <= most && max >= least && ((solid && !hasHoles) || meet(cell, result));
            if (!meets && index.removeValue(i, this)) {
                changed = true;
            } else {
                lo = Math.min(lo, min);
                hi = Math.max(hi, max);
                oneOffersAll |= solid && min <= least && max >= most;
            }
        }
        changed |= narrow(result, lo, hi);
        if (!oneOffersAll && result.getDomainSize() <= MOST_VALUES) {
            changed |= keep(result, this::isOffered);
        }
        if (index.isInstantiated()) {
            IntVar chosen = cells[index.getValue() - start];
            changed |= narrow(chosen, Domains.min(result), Domains.max(result));
            if (Domains.hasHoles(result) && chosen.getDomainSize() <= MOST_VALUES) {
                changed |= keep(chosen, result::contains);
            }
        }
        return changed;
    }

    private boolean isOffered(int value) {
        if (Domains.contains(cells[offering], value) && Domains.contains(index, offering + start)) {
            return true;
        }
        for (int i = Domains.min(index); i != Integer.MAX_VALUE; i = Domains.next(index, i)) {
            if (Domains.contains(cells[i - start], value)) {
                offering = i - start;
                return true;
            }
        }
        return false;
    }

    private static boolean meet(IntVar a, IntVar b) {
        int last = Math.min(Domains.max(a), Domains.max(b));
        int value = Domains.next(a, Domains.min(b) - 1);
        while (value <= last && !Domains.contains(b, value)) {
            value = Domains.next(a, Domains.next(b, value) - 1);
        }
        return value <= last;
    }
}
