package dev.lookahead.models.propagators;

import java.util.Arrays;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/**
 * Cumulative, by time-tabling on compulsory parts. Choco's own links a task's variables by a monitor, which runs even
 * when the constraint is left out of a fixpoint, and adds heights in {@code int}.
 */
public final class TimetablePropagator extends StatelessPropagator {
    private final IntVar[] starts;
    private final IntVar[] lengths;
    private final IntVar[] heights;
    private final IntVar limit;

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
    }

    @Override
    boolean pass() throws ContradictionException {
        int n = starts.length;
        // A copy, since one variable may play several parts and change while the profile is in use.
        int[] from = new int[n];
        int[] to = new int[n];
        int[] height = new int[n];
        int[] times = new int[2 * n];
        int count = 0;
        for (int i = 0; i < n; i++) {
            from[i] = starts[i].getUB();
            to[i] = starts[i].getLB() + lengths[i].getLB();
            height[i] = heights[i].getLB();
            if (from[i] < to[i]) {
                times[count++] = from[i];
                times[count++] = to[i];
            }
        }
        times = Arrays.stream(times, 0, count).sorted().distinct().toArray();
        long[] profile = new long[times.length];
        for (int i = 0; i < n; i++) {
            if (from[i] < to[i]) {
                profile[Arrays.binarySearch(times, from[i])] += height[i];
                profile[Arrays.binarySearch(times, to[i])] -= height[i];
            }
        }
        long peak = 0;
        for (int k = 0; k < profile.length; k++) {
            profile[k] += k == 0 ? 0 : profile[k - 1];
            peak = Math.max(peak, profile[k]);
        }
        boolean changed = narrow(limit, peak, Long.MAX_VALUE);
        for (int i = 0; i < n; i++) {
            if (lengths[i].getLB() > 0) {
                changed |= narrow(heights[i], 0, limit.getUB());
                changed |= narrow(limit, height[i], Long.MAX_VALUE);
            }
            boolean fixed = starts[i].isInstantiated() && lengths[i].isInstantiated() && heights[i].isInstantiated();
            if (!fixed && peak + heights[i].getUB() > limit.getUB()) {
                changed |= fit(i, from[i], to[i], height[i], times, profile);
            }
        }
        return changed;
    }

    /** Keeps a task out of the stretches that have no room for it. It is counted in the profile over {@code from..to}. */
    private boolean fit(int task, int from, int to, int height, int[] times, long[] profile)
            throws ContradictionException {
        IntVar start = starts[task];
        IntVar length = lengths[task];
        boolean changed = false;
        for (int k = 0; k + 1 < times.length; k++) {
            if (from <= times[k] && times[k] < to) {
                changed |= narrow(heights[task], 0, limit.getUB() - profile[k] + height);
            } else if (profile[k] + height > limit.getUB()) {
                if (length.getLB() > 0) {
                    changed |= start.removeInterval(times[k] - length.getLB() + 1, times[k + 1] - 1, this);
                }
                if (start.getUB() < times[k + 1]) {
                    changed |= narrow(length, 0, Math.max(0, (long) times[k] - start.getLB()));
                }
            }
        }
        return changed;
    }
}
