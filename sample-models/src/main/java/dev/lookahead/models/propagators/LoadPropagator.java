package dev.lookahead.models.propagators;

import java.util.Arrays;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;

/**
 * Each load is the weight of the items that take its value: {@code bin_packing_load}, and with weights of one,
 * {@code global_cardinality} and {@code count}. It needs no Boolean for each pair of an item and a value.
 */
public final class LoadPropagator extends StatelessPropagator {
    private static final int NO_BIN = -1;

    private final IntVar[] items;
    private final int[] weights;
    private final int[] values;
    private final IntVar[] loads;
    private final int[] binOfValue;
    private final long[] packed;
    private final long[] possible;
    private final int[] heaviest;
    private final int[] open;
    /** A bit for each total that some of a bin's candidates add up to. A bin with more room is not examined. */
    private final long[] sums = new long[16];

    /** The values ascend and lie close together, and no weight is negative. */
    public LoadPropagator(IntVar[] items, int[] weights, int[] values, IntVar[] loads) {
        super("load", PropagatorPriority.QUADRATIC, items, loads);
        this.items = items;
        this.weights = weights;
        this.values = values;
        this.loads = loads;
        binOfValue = new int[values[values.length - 1] - values[0] + 1];
        Arrays.fill(binOfValue, NO_BIN);
        for (int bin = 0; bin < values.length; bin++) {
            binOfValue[values[bin] - values[0]] = bin;
        }
        packed = new long[values.length];
        possible = new long[values.length];
        heaviest = new int[values.length];
        open = new int[items.length];
    }

    @Override
    public int getPropagationConditions(int position) {
        return position < items.length ? IntEventType.all() : IntEventType.boundAndInst();
    }

    @Override
    boolean pass() throws ContradictionException {
        int count = addUp();
        for (int bin = 0; bin < loads.length; bin++) {
            narrow(loads[bin], packed[bin], packed[bin] + possible[bin]);
            if (heaviest[bin] > 1) {
                narrowToSubsetSums(bin, count);
            }
        }
        boolean changed = false;
        for (int bin = 0; bin < loads.length; bin++) {
            long room = Domains.max(loads[bin]) - packed[bin];
            long spare = packed[bin] + possible[bin] - Domains.min(loads[bin]);
            for (int k = 0; k < count && heaviest[bin] > Math.min(room, spare); k++) {
                IntVar item = items[open[k]];
                int weight = weights[open[k]];
                if (weight > Math.min(room, spare) && Domains.contains(item, values[bin])) {
                    changed |= weight > room && item.removeValue(values[bin], this);
                    changed |= weight > spare && item.instantiateTo(values[bin], this);
                }
            }
        }
        return changed;
    }

    /** A load is what the bin holds and some of the items that could join it (after Shaw, 2004). */
    private void narrowToSubsetSums(int bin, int count) throws ContradictionException {
        int need = (int) (Domains.min(loads[bin]) - packed[bin]);
        int room = (int) (Domains.max(loads[bin]) - packed[bin]);
        if (room >= Long.SIZE * sums.length) {
            return;
        }
        int words = room / Long.SIZE + 1;
        Arrays.fill(sums, 0, words, 0);
        sums[0] = 1;
        for (int k = 0; k < count && !(isSum(need) && isSum(room)); k++) {
            if (Domains.contains(items[open[k]], values[bin])) {
                addToSums(weights[open[k]], words);
            }
        }
        while (need <= room && !isSum(need)) {
            need++;
        }
        while (room > need && !isSum(room)) {
            room--;
        }
        narrow(loads[bin], packed[bin] + need, packed[bin] + room);
    }

    private boolean isSum(int total) {
        return (sums[total / Long.SIZE] >>> total & 1) != 0;
    }

    private void addToSums(int weight, int words) {
        int whole = weight / Long.SIZE;
        int bits = weight % Long.SIZE;
        for (int word = words - 1; word >= whole; word--) {
            long carried = bits == 0 || word == whole ? 0 : sums[word - whole - 1] >>> (Long.SIZE - bits);
            sums[word] |= sums[word - whole] << bits | carried;
        }
    }

    /** Weighs what each bin holds and what it still could. Returns how many items are open. */
    private int addUp() {
        Arrays.fill(packed, 0);
        Arrays.fill(possible, 0);
        Arrays.fill(heaviest, 0);
        int first = values[0];
        int last = values[values.length - 1];
        int count = 0;
        for (int i = 0; i < items.length; i++) {
            IntVar item = items[i];
            int min = Domains.min(item);
            int max = Domains.max(item);
            if (min == max) {
                if (min >= first && min <= last && binOfValue[min - first] != NO_BIN) {
                    packed[binOfValue[min - first]] += weights[i];
                }
                continue;
            }
            open[count++] = i;
            for (int value = Domains.next(item, first - 1); value <= last; value = Domains.next(item, value)) {
                int bin = binOfValue[value - first];
                if (bin != NO_BIN) {
                    possible[bin] += weights[i];
                    heaviest[bin] = Math.max(heaviest[bin], weights[i]);
                }
            }
        }
        return count;
    }
}
