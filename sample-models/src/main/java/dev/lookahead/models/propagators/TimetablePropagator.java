package dev.lookahead.models.propagators;

import java.util.Arrays;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.events.IntEventType;

/**
 * Cumulative, by time-tabling on compulsory parts. Choco's own links a task's variables by a monitor, which runs even
 * when the constraint is left out of a fixpoint, and adds heights in {@code int}.
 */
public final class TimetablePropagator extends StatelessPropagator {
    private final IntVar[] starts;
    private final IntVar[] lengths;
    private final IntVar[] heights;
    private final IntVar limit;

    // The compulsory parts. They are copies, since one variable may play several roles and change during a pass.
    private final int[] from;
    private final int[] to;
    private final int[] height;
    private final boolean[] fixed;

    /** Each start and end of a compulsory part, as its time and its task in one number. */
    private final long[] events;

    // The profile has the level levels[k] from times[k] up to times[k + 1].
    private final int[] times;
    private final long[] levels;
    private int steps;

    public TimetablePropagator(IntVar[] starts, IntVar[] lengths, IntVar[] heights, IntVar limit) {
        super(
                "cumulative",
                PropagatorPriority.QUADRATIC,
                Stream.of(starts, lengths, heights).flatMap(Stream::of).toArray(IntVar[]::new),
                limit);
        this.starts = starts;
        this.lengths = lengths;
        this.heights = heights;
        this.limit = limit;
        int n = starts.length;
        from = new int[n];
        to = new int[n];
        height = new int[n];
        fixed = new boolean[n];
        events = new long[2 * n];
        times = new int[2 * n];
        levels = new long[2 * n];
    }

    @Override
    public int getPropagationConditions(int position) {
        return IntEventType.boundAndInst();
    }

    @Override
    boolean pass() throws ContradictionException {
        long peak = buildProfile();
        boolean changed = narrow(limit, peak, Long.MAX_VALUE);
        int capacity = Domains.max(limit);
        for (int i = 0; i < starts.length; i++) {
            if (!fixed[i]) {
                if (Domains.min(lengths[i]) > 0) {
                    changed |= narrow(heights[i], 0, capacity);
                    changed |= narrow(limit, height[i], Long.MAX_VALUE);
                }
                changed |= peak + Domains.max(heights[i]) > capacity && fit(i, capacity);
            }
        }
        return changed;
    }

    /** Returns its peak. */
    private long buildProfile() {
        int count = 0;
        for (int i = 0; i < starts.length; i++) {
            int earliest = Domains.min(starts[i]);
            int length = Domains.min(lengths[i]);
            from[i] = Domains.max(starts[i]);
            to[i] = earliest + length;
            height[i] = Domains.min(heights[i]);
            fixed[i] = earliest == from[i] && length == Domains.max(lengths[i]) && height[i] == Domains.max(heights[i]);
            if (from[i] < to[i]) {
                events[count++] = ((long) from[i] << Integer.SIZE) + i;
                events[count++] = ((long) to[i] << Integer.SIZE) + i;
            }
        }
        Arrays.sort(events, 0, count);
        steps = 0;
        long level = 0;
        long peak = 0;
        for (int k = 0; k < count; k++) {
            int time = (int) (events[k] >> Integer.SIZE);
            int task = (int) events[k];
            level += time == from[task] ? height[task] : -height[task];
            if (k + 1 == count || events[k + 1] >> Integer.SIZE != time) {
                times[steps] = time;
                levels[steps++] = level;
                peak = Math.max(peak, level);
            }
        }
        return peak;
    }

    /** Keeps a task out of the stretches that have no room for it. Returns whether a bound moved. */
    private boolean fit(int task, int capacity) throws ContradictionException {
        IntVar start = starts[task];
        IntVar length = lengths[task];
        int earliest = Domains.min(start);
        int latest = Domains.max(start);
        int shortest = Domains.min(length);
        long latestEnd = (long) latest + Domains.max(length);
        boolean changed = false;
        for (int k = stepAt(earliest); k + 1 < steps && times[k] < latestEnd; k = nextStep(k, start, shortest)) {
            if (from[task] <= times[k] && times[k] < to[task]) {
                changed |= narrow(heights[task], 0, capacity - levels[k] + height[task]);
            } else if (levels[k] + height[task] > capacity) {
                if (shortest > 0) {
                    start.removeInterval(times[k] - shortest + 1, times[k + 1] - 1, this);
                }
                if (Domains.max(start) < times[k + 1]) {
                    changed |= narrow(length, 0, Math.max(0, (long) times[k] - Domains.min(start)));
                }
            }
        }
        return changed || Domains.min(start) > earliest || Domains.max(start) < latest;
    }

    /** An interval domain can lose only its ends, so the steps between those matter to nothing. */
    private int nextStep(int k, IntVar start, int length) {
        boolean skips = !start.hasEnumeratedDomain()
                && times[k + 1] >= (long) Domains.min(start) + length
                && times[k + 1] < Domains.max(start);
        return skips ? stepAt(Domains.max(start)) : k + 1;
    }

    private int stepAt(int time) {
        int found = Arrays.binarySearch(times, 0, steps, time);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }
}
