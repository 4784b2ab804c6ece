package dev.lookahead.search;

import dev.lookahead.fixpoint.GuardedPropagator;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.delta.IIntDeltaMonitor;
import org.chocosolver.util.ESat;
import org.chocosolver.util.procedure.IntProcedure;
import org.jspecify.annotations.Nullable;

/**
 * {@code result = table[index - start]}, for an enumerated index. It removes what Choco's element does. That reads the whole
 * index at each change; this walks in from both ends of the sorted table, which is all that an interval result needs.
 */
final class LookUpPropagator extends GuardedPropagator {
    private final IntVar result;
    private final IntVar index;
    private final int[] table;
    private final int start;
    /** The index's values, in order of their entries. */
    private final int[] sorted;

    private final IStateInt first;
    private final IStateInt last;

    /** What the index has lost since the last run. Only a result that can have holes needs it. */
    private final @Nullable IIntDeltaMonitor lost;
    /** The result's size after the last run; while that holds, only the index has changed. */
    private final IStateInt resultSize;
    /** Links the index's values that have equal entries in a ring. */
    private final int[] nextWithSameEntry;

    private final int lowest;
    private final BitSet offered = new BitSet();

    LookUpPropagator(IntVar result, int[] table, IntVar index, int start) {
        super(new IntVar[] {result, index}, PropagatorPriority.BINARY);
        this.result = result;
        this.index = index;
        this.table = table;
        this.start = start;
        sorted = IntStream.range(0, table.length)
                .mapToLong(i -> ((long) table[i] << Integer.SIZE) + i)
                .sorted()
                .mapToInt(both -> (int) both + start)
                .toArray();
        first = model.getEnvironment().makeInt(0);
        last = model.getEnvironment().makeInt(table.length - 1);
        lost = result.hasEnumeratedDomain() ? index.monitorDelta(this) : null;
        resultSize = model.getEnvironment().makeInt(0);
        nextWithSameEntry = lost == null ? new int[0] : rings();
        lowest = result.getLB();
    }

    private int[] rings() {
        int[] next = new int[table.length];
        for (int k = 0, head = 0; k < sorted.length; k++) {
            boolean closes = k + 1 == sorted.length || entry(sorted[k + 1]) != entry(sorted[k]);
            next[sorted[k] - start] = sorted[closes ? head : k + 1];
            head = closes ? k + 1 : head;
        }
        return next;
    }

    @Override
    public boolean isAffectedBy(int position) {
        return position == 0
                || lost != null
                || !index.contains(sorted[first.get()])
                || !index.contains(sorted[last.get()]);
    }

    private int entry(int value) {
        return table[value - start];
    }

    @Override
    public void propagate(int events) throws ContradictionException {
        index.updateBounds(start, start + table.length - 1, this);
        if (!index.isInstantiated()) {
            if (lost == null) {
                filterBounds();
            } else {
                filterValues(lost);
            }
        }
        if (index.isInstantiated()) {
            result.instantiateTo(entry(index.getValue()), this);
        } else if (result.isInstantiated()) {
            setPassive();
        }
    }

    private void filterBounds() throws ContradictionException {
        int least = result.getLB();
        int most = result.getUB();
        int from = first.get();
        int to = last.get();
        while (from <= to && (entry(sorted[from]) < least || !index.contains(sorted[from]))) {
            from++;
        }
        while (from <= to && (entry(sorted[to]) > most || !index.contains(sorted[to]))) {
            to--;
        }
        if (from > to) {
            result.contradiction(this, "no entry is left");
        }
        result.updateBounds(entry(sorted[from]), entry(sorted[to]), this);
        if (from == to) {
            index.instantiateTo(sorted[from], this);
            return;
        }
        for (int k = first.get(); k < from; k++) {
            index.removeValue(sorted[k], this);
        }
        for (int k = last.get(); k > to; k--) {
            index.removeValue(sorted[k], this);
        }
        first.set(from);
        last.set(to);
    }

    private void filterValues(IIntDeltaMonitor lostIndices) throws ContradictionException {
        if (result.getDomainSize() == resultSize.get()) {
            lostIndices.forEachRemVal((IntProcedure) this::onLost);
        } else {
            compareDomains();
            lostIndices.startMonitoring();
        }
        resultSize.set(result.getDomainSize());
    }

    /** Removes the entry of a value that the index has lost, unless another value has it too. */
    private void onLost(int value) throws ContradictionException {
        int other = nextWithSameEntry[value - start];
        while (other != value && !index.contains(other)) {
            other = nextWithSameEntry[other - start];
        }
        if (other == value) {
            result.removeValue(entry(value), this);
        }
    }

    private void compareDomains() throws ContradictionException {
        offered.clear();
        int distinct = 0;
        boolean allFit = true;
        for (int i = index.getLB(); i != Integer.MAX_VALUE; i = index.nextValue(i)) {
            int entry = entry(i);
            if (!result.contains(entry)) {
                allFit = false;
            } else if (!offered.get(entry - lowest)) {
                offered.set(entry - lowest);
                distinct++;
            }
        }
        if (distinct == 0) {
            result.contradiction(this, "no entry is left");
        }
        if (distinct < result.getDomainSize()) {
            result.updateBounds(lowest + offered.nextSetBit(0), lowest + offered.length() - 1, this);
        }
        for (int value = result.getLB(); distinct < result.getDomainSize(); ) {
            int next = lowest + offered.nextSetBit(value - lowest + 1);
            if (next > value + 1) {
                result.removeInterval(value + 1, next - 1, this);
            }
            value = next;
        }
        for (int i = index.getLB(); !allFit && i != Integer.MAX_VALUE; i = index.nextValue(i)) {
            if (!result.contains(entry(i))) {
                index.removeValue(i, this);
            }
        }
    }

    @Override
    public ESat isEntailed() {
        if (!isCompletelyInstantiated()) {
            return ESat.UNDEFINED;
        }
        long place = (long) index.getValue() - start;
        return ESat.eval(place >= 0 && place < table.length && table[(int) place] == result.getValue());
    }
}
