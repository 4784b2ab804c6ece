package dev.lookahead.models.bounds;

import dev.lookahead.models.propagators.Interval;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds of integer variables, which may be infinite, and rules that narrow them. A solver's variables cannot serve,
 * since they must be given a finite range first.
 */
public final class BoundStore {
    /** Up to here a double holds every integer. A larger bound is rounded outwards. */
    static final double EXACT = 0x1p52;

    private record Rule(int cost, Runnable narrowing) {}

    private record Change(int variable, Interval before) {}

    private final List<Interval> bounds = new ArrayList<>();
    private final List<List<Integer>> rulesOn = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final Deque<Integer> queue = new ArrayDeque<>();
    private final BitSet queued = new BitSet();
    private @Nullable Deque<Change> trail;
    private boolean failed;
    private long size;
    private long work;

    /** Adds a variable, and returns its index. */
    public int add(double lo, double hi) {
        bounds.add(new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        rulesOn.add(new ArrayList<>(2));
        narrow(bounds.size() - 1, lo, hi);
        return bounds.size() - 1;
    }

    /** Adds a rule, which runs again whenever a variable of its scope changes. */
    public void rule(int[] scope, Runnable narrowing) {
        IntStream.of(scope).forEach(variable -> rulesOn.get(variable).add(rules.size()));
        rules.add(new Rule(scope.length + 1, narrowing));
        size += scope.length + 1;
        schedule(rules.size() - 1);
    }

    public Interval of(int variable) {
        return bounds.get(variable);
    }

    public double lo(int variable) {
        double lo = of(variable).lo();
        return lo < -EXACT ? Double.NEGATIVE_INFINITY : lo;
    }

    public double hi(int variable) {
        double hi = of(variable).hi();
        return hi > EXACT ? Double.POSITIVE_INFINITY : hi;
    }

    public boolean isFixed(int variable) {
        return lo(variable) == hi(variable);
    }

    /** Whether the rules contradict each other. The bounds then mean nothing. */
    public boolean hasFailed() {
        return failed;
    }

    public void fail() {
        failed = true;
    }

    public void narrow(int variable, Interval range) {
        narrow(variable, range.lo(), range.hi());
    }

    public void narrow(int variable, double lo, double hi) {
        Interval before = of(variable);
        double newLo = lo >= -EXACT ? Math.max(before.lo(), Math.min(Math.ceil(lo), EXACT)) : before.lo();
        double newHi = hi <= EXACT ? Math.min(before.hi(), Math.max(Math.floor(hi), -EXACT)) : before.hi();
        if (newLo > newHi) {
            fail();
        } else if (newLo > before.lo() || newHi < before.hi()) {
            if (trail != null) {
                trail.push(new Change(variable, before));
            }
            bounds.set(variable, new Interval(newLo, newHi));
            rulesOn.get(variable).forEach(this::schedule);
        }
    }

    /** The total size of all rules' scopes. */
    long size() {
        return size;
    }

    /** The work done so far: the total size of the scopes of all rule runs. */
    long work() {
        return work;
    }

    /** Runs the rules until nothing changes, or until the work is spent: {@code x < y < x} would go on for ever. */
    void propagate(long mostWork) {
        long end = work + mostWork;
        while (!queue.isEmpty()) {
            int next = queue.removeFirst();
            queued.clear(next);
            if (!failed && work < end) {
                work += rules.get(next).cost();
                rules.get(next).narrowing().run();
            }
        }
    }

    /** The bounds that would change under an assumption; empty if it fails. Nothing stays changed. */
    Optional<Map<Integer, Interval>> suppose(Runnable assumption, long mostWork) {
        Deque<Change> changes = new ArrayDeque<>();
        trail = changes;
        assumption.run();
        propagate(mostWork);
        Map<Integer, Interval> changed = new TreeMap<>();
        changes.forEach(change -> changed.put(change.variable(), of(change.variable())));
        changes.forEach(change -> bounds.set(change.variable(), change.before()));
        boolean possible = !failed;
        failed = false;
        trail = null;
        return possible ? Optional.of(changed) : Optional.empty();
    }

    private void schedule(int rule) {
        if (!queued.get(rule)) {
            queued.set(rule);
            queue.addLast(rule);
        }
    }
}
