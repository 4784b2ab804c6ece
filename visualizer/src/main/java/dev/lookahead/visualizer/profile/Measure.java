package dev.lookahead.visualizer.profile;

import dev.lookahead.trace.profile.Profile;
import dev.lookahead.trace.profile.Workload;
import java.util.Comparator;
import java.util.function.ToLongFunction;

/** What a profile can be sorted by and shown as heat: a column of its table. */
public enum Measure {
    TIME("Share", "time", work -> work.total().nanos()),
    SEARCH_REMOVALS(
            "Removed", "values removed in the search", work -> work.search().removals()),
    SEARCH_FAILURES("Failures", "failures in the search", work -> work.search().failures()),
    SEARCH_TIME("Time", "time in the search", work -> work.search().nanos()),
    LOOK_AHEAD_REMOVALS(
            "Removed",
            "values removed in look-aheads",
            work -> work.lookAheads().removals()),
    LOOK_AHEAD_FAILURES(
            "Failures", "failures in look-aheads", work -> work.lookAheads().failures()),
    LOOK_AHEAD_TIME("Time", "time in look-aheads", work -> work.lookAheads().nanos());

    private final String title;
    private final String meaning;

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final ToLongFunction<Workload> amount;

    Measure(String title, String meaning, ToLongFunction<Workload> amount) {
        this.title = title;
        this.meaning = meaning;
        this.amount = amount;
    }

    String title() {
        return title;
    }

    public String meaning() {
        return meaning;
    }

    long of(Workload work) {
        return amount.applyAsLong(work);
    }

    String text(Workload work) {
        return this == TIME || this == SEARCH_TIME || this == LOOK_AHEAD_TIME
                ? ProfileFigures.time(of(work))
                : ProfileFigures.count(of(work));
    }

    /** The most first; among equals, the slowest. */
    public Comparator<Profile.Row> order() {
        return Comparator.comparingLong((Profile.Row row) -> of(row.work()))
                .thenComparingLong(row -> TIME.of(row.work()))
                .reversed();
    }
}
