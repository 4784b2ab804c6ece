package dev.lookahead.experiments.tuning;

import dev.lookahead.io.InputException;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RunSettings;

/**
 * What a tuning run probes, and how it divides its time.
 *
 * @param percent of the time limit that goes to probing
 * @param longMillis how long to repeat each probe for once the run is over, or 0 not to
 */
public record TuneSettings(Candidates candidates, ProbeSelection probing, int percent, long longMillis) {
    public static final TuneSettings DEFAULT = new TuneSettings(Candidates.UNSPECIFIED, ProbeSelection.BAYESIAN, 20, 0);

    /** What the searches share, and the default pair, unless the user asks for another preset. */
    public static final Preset PRESET = Preset.STRONG;

    /** The time limit where none is given. */
    public static final long DEFAULT_MILLIS = 60_000;

    /** Throws an {@link InputException} for search flags that make no sense across several searches. */
    public static void requireTunable(RunSettings search, String who) {
        if (search.limits().nodes() > 0 || search.limits().solutions() > 0) {
            throw new InputException(who, "tune shares out time, so its one limit is --time-limit");
        }
        if (search.all() || !search.manualBranches().isEmpty()) {
            throw new InputException(who, "--all and --branch speak of one search tree, and tune makes many");
        }
    }
}
