package dev.lookahead.tuning;

import dev.lookahead.trace.InputException;
import dev.lookahead.trace.RunSettings;

/**
 * How to share out a run's time.
 *
 * @param percent of the time limit that goes to probing
 * @param longMillis how long to repeat each probe for once the run is over, or 0 not to
 */
public record TuneSettings(Candidates candidates, Probing probing, int percent, long longMillis) {
    public static final TuneSettings DEFAULT = new TuneSettings(Candidates.UNNAMED, Probing.BAYESIAN, 20, 0);

    /** The time limit where none is given. */
    public static final long DEFAULT_MILLIS = 60_000;

    /** Throws an {@link InputException} for search flags that make no sense across several searches. */
    public static void requireTunable(RunSettings search, String who) {
        if (search.limits().nodes() > 0 || search.limits().solutions() > 0) {
            throw new InputException(who, "tune shares out time, so its one limit is --time-limit");
        }
        if (search.all() || !search.steering().isEmpty()) {
            throw new InputException(who, "--all and --branch speak of one search tree, and tune makes many");
        }
    }
}
