package dev.lookahead.race;

import dev.lookahead.settings.RunSettings;
import java.util.Optional;

/** Where the races are run. */
public interface Racetrack {
    /** Searches for this much processor time, or until the search is complete. Empty if it was cancelled. */
    Optional<TimedRun> run(RunSettings settings, double seconds);

    /** The seconds that all runs so far have taken by the clock, with building their models. */
    double elapsed();

    /** The time limit with which a run would take this long by the clock, to judge by the runs so far. */
    double limitFor(double clockSeconds);
}
