package dev.lookahead.models.propagators;

import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;

/**
 * Tasks of fixed, positive lengths do not overlap. It checks for overload, and applies detectable precedences and edge
 * finding (Carlier and Pinson; Vilím), each in its quadratic form, which is the quicker one for a few dozen tasks.
 */
public final class DisjunctivePropagator extends StatelessPropagator {
    private final int[] lengths;
    private final long[] earliest;
    private final long[] deadline;
    private final long[] raised;
    private final long[] workFrom;
    /** The tasks by earliest start, forwards and backwards in time. They are kept because they stay nearly sorted. */
    private final int[] forwards;

    private final int[] backwards;

    public DisjunctivePropagator(IntVar[] starts, int[] lengths) {
        super("disjunctive", PropagatorPriority.QUADRATIC, starts);
        this.lengths = lengths;
        earliest = new long[starts.length];
        deadline = new long[starts.length];
        raised = new long[starts.length];
        workFrom = new long[starts.length];
        forwards = IntStream.range(0, starts.length).toArray();
        backwards = forwards.clone();
    }

    @Override
    public int getPropagationConditions(int position) {
        return IntEventType.boundAndInst();
    }

    @Override
    boolean pass() throws ContradictionException {
        boolean changed = filter(true);
        return filter(false) || changed;
    }

    /** Raises the earliest starts; or, with time mirrored, lowers the deadlines. The arrays are in order of earliest start. */
    private boolean filter(boolean forward) throws ContradictionException {
        int[] order = forward ? forwards : backwards;
        for (int k = 0; k < order.length; k++) {
            int task = order[k];
            long start = Domains.min(vars[task]);
            long end = (long) Domains.max(vars[task]) + lengths[task];
            int place = k;
            for (; place > 0 && earliest[place - 1] > (forward ? start : -end); place--) {
                order[place] = order[place - 1];
                earliest[place] = earliest[place - 1];
                deadline[place] = deadline[place - 1];
            }
            order[place] = task;
            earliest[place] = forward ? start : -end;
            deadline[place] = forward ? end : -start;
        }
        boolean changed = false;
        // Tasks whose windows overlap no later one's form a block, which is filtered alone.
        long reach = Long.MIN_VALUE;
        for (int from = 0, k = 0; k < order.length; k++) {
            reach = Math.max(reach, deadline[k]);
            if (k + 1 == order.length || earliest[k + 1] >= reach) {
                changed |= k > from && filterBlock(order, from, k + 1, forward);
                from = k + 1;
            }
        }
        return changed;
    }

    private boolean filterBlock(int[] order, int from, int to, boolean forward) throws ContradictionException {
        for (int k = from; k < to; k++) {
            raised[k] = Math.max(earliest[k], endOfPredecessors(order, from, to, k));
        }
        for (int k = from; k < to; k++) {
            findEdges(order, from, to, deadline[k]);
        }
        boolean changed = false;
        for (int k = from; k < to; k++) {
            if (raised[k] > earliest[k]) {
                IntVar start = vars[order[k]];
                changed |= forward
                        ? narrow(start, raised[k], Long.MAX_VALUE)
                        : narrow(start, Long.MIN_VALUE, -raised[k] - lengths[order[k]]);
            }
        }
        return changed;
    }

    /** When the tasks that must start before task {@code k} can end are done, at the earliest. */
    private long endOfPredecessors(int[] order, int from, int to, int k) {
        long earliestEnd = earliest[k] + lengths[order[k]];
        long end = Long.MIN_VALUE;
        for (int j = from; j < to; j++) {
            int length = lengths[order[j]];
            if (j != k && deadline[j] - length < earliestEnd) {
                end = Math.max(end, earliest[j]) + length;
            }
        }
        return end;
    }

    /** A task that would overload the tasks due by {@code due} must come after them all. */
    private void findEdges(int[] order, int from, int to, long due) throws ContradictionException {
        long work = 0;
        long end = Long.MIN_VALUE;
        for (int k = to - 1; k >= from; k--) {
            if (deadline[k] <= due) {
                work += lengths[order[k]];
                end = Math.max(end, earliest[k] + work);
            }
            workFrom[k] = work;
        }
        if (end > due) {
            fails();
        }
        long endFromEarlier = Long.MIN_VALUE;
        for (int k = from; k < to; k++) {
            long endFromHere = Math.max(endFromEarlier, earliest[k] + workFrom[k]);
            if (deadline[k] <= due) {
                endFromEarlier = endFromHere;
            } else if (endFromHere + lengths[order[k]] > due) {
                raised[k] = Math.max(raised[k], end);
            }
        }
    }
}
