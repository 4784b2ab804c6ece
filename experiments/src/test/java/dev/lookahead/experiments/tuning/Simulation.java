package dev.lookahead.experiments.tuning;

import dev.lookahead.graph.IntList;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.StartingValue;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.chocosolver.solver.search.strategy.Search;

/** A solver whose searches follow a script, on a clock that only they move. */
final class Simulation implements TuningSolver {
    static final RunSettings DEFAULT = RunSettings.DEFAULT.withVariable(VariableOrder.DOM_WDEG);

    private final Function<RunSettings, List<Improvement>> script;
    private long millis;
    private long building;
    private Direction direction = Direction.MINIMIZE;
    private Predicate<RunSettings> exhausts = settings -> false;

    /** The script gives the solutions that a search would find if it had the time. */
    Simulation(Function<RunSettings, List<Improvement>> script) {
        this.script = script;
    }

    Simulation building(long each) {
        building = each;
        return this;
    }

    Simulation towards(Direction other) {
        direction = other;
        return this;
    }

    Simulation exhausting(Predicate<RunSettings> which) {
        exhausts = which;
        return this;
    }

    ProbeAndSolve tuner(long seconds, TuneSettings settings, long seed) {
        RunSettings shared = DEFAULT.withSeed(seed).withLimits(new Limits(1000 * seconds, 0, 0));
        return new ProbeAndSolve(direction, shared, settings, building, this, () -> millis * 1_000_000);
    }

    @Override
    public Search prepare(RunSettings settings) {
        millis += building;
        List<Improvement> solutions = script.apply(settings);
        return new Search() {
            private RunResult now = result(false, 0, 0, OptionalInt.empty());

            @Override
            public RunResult run(long mostMillis, Consumer<RunResult> onSolution) {
                long start = millis;
                long length = Math.min(mostMillis, settings.limits().millis());
                for (Improvement each : solutions) {
                    if (each.seconds() * 1000 <= length) {
                        millis = start + Math.round(each.seconds() * 1000);
                        now = result(
                                false,
                                now.solutions() + 1,
                                each.seconds(),
                                direction == Direction.SATISFY
                                        ? OptionalInt.empty()
                                        : OptionalInt.of(each.objective()));
                        onSolution.accept(now);
                    }
                }
                millis = start + length;
                return result(exhausts.test(settings), now.solutions(), length / 1000.0, now.objective());
            }

            @Override
            public List<StartingValue> asWarmStart(RunResult solution) {
                return List.of(new StartingValue("x", solution.objective().orElse(0)));
            }

            @Override
            public RunResult progress() {
                return now;
            }

            @Override
            public void stop() {
                // A scripted search is over before anything could stop it.
            }
        };
    }

    private static RunResult result(boolean complete, long solutions, double seconds, OptionalInt objective) {
        return new RunResult(complete, solutions, 10, 0, 0, seconds, objective, IntList.EMPTY);
    }
}
