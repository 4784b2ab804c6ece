package dev.lookahead.race;

import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.SettingsFlags;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.inspection.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntBiFunction;

/** Races without a solver: each candidate's objective is a given function of its seed. Time passes only in the runs. */
final class SimulatedTrack implements Racetrack {
    static final Candidate RF = candidate(ValueSelection.RLA_RF);
    static final Candidate UNRESTRICTED = candidate(ValueSelection.RLA);
    static final Candidate BIVS = candidate(ValueSelection.BIVS_RF);
    static final Candidate MIN = candidate(ValueSelection.MIN);
    static final Candidate MAX = candidate(ValueSelection.MAX);

    /** The objective of a run that finds no solution. */
    static final int NONE = -1;

    private final ToIntBiFunction<ValueSelection, Long> objective;
    private final double loading;
    private double elapsed;

    SimulatedTrack(double loading, ToIntBiFunction<ValueSelection, Long> objective) {
        this.loading = loading;
        this.objective = objective;
    }

    private static Candidate candidate(ValueSelection value) {
        RunSettings settings = RunSettings.DEFAULT.withValue(value);
        return new Candidate(value.title(), settings, SettingsFlags.of(settings));
    }

    Races race(Direction direction, double budget, Progress progress, Consumer<Races> onChange) {
        return new RaceSchedule(Races.before(direction, RF, UNRESTRICTED, budget), this, progress, onChange)
                .run(() -> List.of(UNRESTRICTED, BIVS, MIN, MAX));
    }

    Races race() {
        return race(Direction.MINIMIZE, 40, new Progress(), soFar -> {});
    }

    @Override
    public Optional<TimedRun> run(RunSettings settings, double seconds) {
        elapsed += loading + seconds;
        int value = objective.applyAsInt(settings.value(), settings.seed());
        return Optional.of(new TimedRun(
                settings.seed(),
                value == NONE ? List.of() : List.of(new TimedRun.Improvement(seconds / 2, 50, value)),
                seconds,
                settings.value().isRestricted() ? 500 : 100,
                false));
    }

    @Override
    public double elapsed() {
        return elapsed;
    }

    @Override
    public double limitFor(double clockSeconds) {
        return clockSeconds - loading;
    }
}
