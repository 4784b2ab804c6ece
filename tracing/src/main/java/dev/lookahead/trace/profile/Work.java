package dev.lookahead.trace.profile;

/**
 * What some constraints did.
 *
 * @param runs how often one of their propagators ran
 * @param prunings the runs that removed a value or failed
 * @param removals the values that they removed, not counting those of a constraint's private variables
 * @param failures the fixpoints that failed in them
 */
public record Work(long runs, long prunings, long removals, long failures, long nanos) {
    public static final Work NONE = new Work(0, 0, 0, 0, 0);

    public Work plus(Work other) {
        return new Work(
                runs + other.runs,
                prunings + other.prunings,
                removals + other.removals,
                failures + other.failures,
                nanos + other.nanos);
    }

    public Work withFailures(long count) {
        return new Work(runs, prunings, removals, count, nanos);
    }

    public double seconds() {
        return nanos / 1e9;
    }
}
