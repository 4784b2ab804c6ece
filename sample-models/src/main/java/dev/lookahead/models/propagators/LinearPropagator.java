package dev.lookahead.models.propagators;

import org.chocosolver.memory.IStateInt;
import org.chocosolver.memory.IStateLong;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Compares {@code Σ weights·terms} with a constant, on bounds and in {@code long}. No weight may be zero. */
abstract class LinearPropagator extends RelationPropagator {
    /** A shorter sum is quicker to add up again than to keep on the trail. */
    private static final int FEWEST_TO_SET_ASIDE = 6;

    /** The first {@link #open} are still read. The others are fixed, and lie beyond them until the search backtracks. */
    final IntVar[] terms;

    final long[] weights;
    private final long constant;
    private final @Nullable IStateInt notSetAside;
    private final @Nullable IStateLong setAside;

    int open;

    /** The bounds of the sum less the constant. */
    long least;

    long most;

    /** How far one term can move the sum, at most. */
    long widest;

    LinearPropagator(IntVar[] terms, long[] weights, long constant, Control control) {
        super(control, terms);
        this.terms = terms.clone();
        this.weights = weights.clone();
        this.constant = constant;
        boolean isLong = terms.length >= FEWEST_TO_SET_ASIDE;
        notSetAside = isLong ? model.getEnvironment().makeInt(terms.length) : null;
        setAside = isLong ? model.getEnvironment().makeLong(0) : null;
    }

    /** Reads the terms into {@link #least}, {@link #most} and {@link #widest}. */
    final void addUp() {
        int count = notSetAside == null ? terms.length : notSetAside.get();
        long fixed = setAside == null ? 0 : setAside.get();
        long low = 0;
        long widths = 0;
        long wide = 0;
        for (int i = count - 1; i >= 0; i--) {
            IntVar term = terms[i];
            long weight = weights[i];
            long from = weight * Domains.min(term);
            long to = weight * Domains.max(term);
            if (from == to && notSetAside != null) {
                fixed += from;
                count--;
                terms[i] = terms[count];
                weights[i] = weights[count];
                terms[count] = term;
                weights[count] = weight;
            } else {
                long width = Math.abs(to - from);
                low += Math.min(from, to);
                widths += width;
                wide = Math.max(wide, width);
            }
        }
        if (notSetAside != null && setAside != null) {
            notSetAside.set(count);
            setAside.set(fixed);
        }
        open = count;
        least = low + fixed - constant;
        most = least + widths;
        widest = wide;
    }

    /**
     * Narrows each term so that it lies at most {@code up} above its least contribution to the sum, and at most {@code down}
     * below its greatest.
     */
    final void limit(long up, long down) throws ContradictionException {
        if (up < 0 || down < 0) {
            fails();
        }
        long room = Math.min(up, down);
        for (int i = 0; i < open && widest > room; i++) {
            IntVar term = terms[i];
            long size = Math.abs(weights[i]);
            int min = Domains.min(term);
            int max = Domains.max(term);
            long width = size * ((long) max - min);
            if (width > room) {
                long above = weights[i] > 0 ? up : down;
                long below = weights[i] > 0 ? down : up;
                term.updateBounds(
                        width > below ? (int) (max - steps(below, size)) : min,
                        width > above ? (int) (min + steps(above, size)) : max,
                        this);
            }
        }
    }

    /** Most weights are one, and a division is slow. */
    private static long steps(long room, long size) {
        return size == 1 ? room : room / size;
    }
}
