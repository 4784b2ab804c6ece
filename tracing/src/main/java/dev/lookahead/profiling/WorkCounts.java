package dev.lookahead.profiling;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.trace.inspection.PropagationStep;
import dev.lookahead.trace.profile.Profile;
import dev.lookahead.trace.profile.Work;
import java.util.Arrays;

/** The running totals of one kind of fixpoint: an account for each constraint, and for each {@link Profile.Other}. */
final class WorkCounts {
    private final int constraints;
    private final long[] runs;
    private final long[] prunings;
    private final long[] removals;
    private final long[] failures;
    private final long[] nanos;
    private final int engine;

    WorkCounts(int constraints) {
        this.constraints = constraints;
        int accounts = constraints + Profile.Other.values().length;
        runs = new long[accounts];
        prunings = new long[accounts];
        removals = new long[accounts];
        failures = new long[accounts];
        nanos = new long[accounts];
        engine = accountOf(Profile.Other.ENGINE);
    }

    /** A constraint's account is its index; these come after them. */
    @SuppressWarnings("EnumOrdinal") // An index that is never stored.
    int accountOf(Profile.Other other) {
        return constraints + other.ordinal();
    }

    int accountOf(int constraint, boolean isNogood) {
        if (constraint != ConstraintGraph.NONE) {
            return constraint;
        }
        return accountOf(isNogood ? Profile.Other.NOGOODS : Profile.Other.BRANCHING);
    }

    void addStep(PropagationStep.Cause cause, int constraint, long time, long removed, boolean pruned, boolean failed) {
        int account = accountOf(constraint, cause == PropagationStep.Cause.NOGOODS);
        runs[account]++;
        prunings[account] += pruned ? 1 : 0;
        removals[account] += removed;
        failures[account] += failed ? 1 : 0;
        nanos[account] += time;
    }

    void addEngineTime(long time) {
        runs[engine]++;
        nanos[engine] += time;
    }

    /** For two passes over the same nodes: keeps each account's shorter time. */
    void keepQuicker(WorkCounts again) {
        Arrays.setAll(nanos, account -> Math.min(nanos[account], again.nanos[account]));
    }

    /** An account's totals, less one reading of the clock for each time that was added. */
    Work work(int account, double clockCost) {
        return new Work(
                account == engine ? 0 : runs[account],
                prunings[account],
                removals[account],
                failures[account],
                Math.max(0, nanos[account] - Math.round(runs[account] * clockCost)));
    }
}
