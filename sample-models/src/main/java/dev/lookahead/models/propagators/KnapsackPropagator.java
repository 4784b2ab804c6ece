package dev.lookahead.models.propagators;

import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;

/**
 * Bounds a knapsack's profit by Dantzig's relaxation, in which the last item that is packed may be cut, and
 * removes a least or greatest count with which that bound is too low. It runs beside the two sums. Choco's own computes in
 * {@code int} and {@code double}.
 */
public final class KnapsackPropagator extends StatelessPropagator {
    private final IntVar[] counts;
    private final int[] weights;
    private final int[] profits;
    private final IntVar weight;
    private final IntVar profit;
    /** The items, the most profitable for its weight first. */
    private final int[] order;

    // The open items in that order, with the weight and the profit of all that can be added before each.
    private final int[] open;
    private final long[] weightBefore;
    private final long[] profitBefore;
    private int count;

    /** No count, weight or profit may be negative. */
    public KnapsackPropagator(IntVar[] counts, int[] weights, int[] profits, IntVar weight, IntVar profit) {
        super("knapsack", PropagatorPriority.LINEAR, counts, weight, profit);
        this.counts = counts;
        this.weights = weights;
        this.profits = profits;
        this.weight = weight;
        this.profit = profit;
        order = IntStream.range(0, counts.length)
                .filter(i -> profits[i] > 0)
                .boxed()
                .sorted((i, j) -> Long.compare((long) profits[j] * weights[i], (long) profits[i] * weights[j]))
                .mapToInt(i -> i)
                .toArray();
        open = new int[order.length];
        weightBefore = new long[order.length + 1];
        profitBefore = new long[order.length + 1];
    }

    @Override
    public int getPropagationConditions(int position) {
        return IntEventType.boundAndInst();
    }

    @Override
    boolean pass() throws ContradictionException {
        long room = Domains.max(weight);
        long packed = 0;
        for (int i = 0; i < counts.length; i++) {
            room -= (long) weights[i] * Domains.min(counts[i]);
            packed += (long) profits[i] * Domains.min(counts[i]);
        }
        if (room < 0) {
            fails();
        }
        listOpenItems();
        narrow(profit, Long.MIN_VALUE, packed + gain(room));
        long needed = Domains.min(profit) - packed;
        boolean changed = false;
        for (int k = 0; k < count && needed > 0; k++) {
            IntVar x = counts[open[k]];
            long size = weightBefore[k + 1] - weightBefore[k];
            long worth = profitBefore[k + 1] - profitBefore[k];
            // To leave out an item that the relaxation packs is to give its room to those after it.
            boolean isNeeded = weightBefore[k] <= room && gain(room + size) - worth < needed;
            boolean isTooDear = weightBefore[k + 1] > room && (size > room || gain(room - size) + worth < needed);
            changed |= narrow(x, Domains.min(x) + (isNeeded ? 1L : 0L), Domains.max(x) - (isTooDear ? 1L : 0L));
        }
        return changed;
    }

    private void listOpenItems() {
        count = 0;
        for (int i : order) {
            long more = (long) Domains.max(counts[i]) - Domains.min(counts[i]);
            if (more > 0) {
                open[count] = i;
                weightBefore[count + 1] = weightBefore[count] + more * weights[i];
                profitBefore[count + 1] = profitBefore[count] + more * profits[i];
                count++;
            }
        }
    }

    /** The most that the open items add in this much room. */
    private long gain(long room) {
        int whole = 0;
        for (int beyond = count + 1; beyond - whole > 1; ) {
            int middle = (whole + beyond) >>> 1;
            whole = weightBefore[middle] <= room ? middle : whole;
            beyond = weightBefore[middle] <= room ? beyond : middle;
        }
        if (whole == count) {
            return profitBefore[count];
        }
        long left = room - weightBefore[whole];
        long size = weights[open[whole]];
        return profitBefore[whole] + left / size * profits[open[whole]] + left % size * profits[open[whole]] / size;
    }
}
