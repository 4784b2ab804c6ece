package dev.lookahead.experiments.tuning;

import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.StartingValue;
import dev.lookahead.trace.RunResult;
import java.util.List;
import java.util.function.Consumer;

/** What probe and solve asks of a solver. */
@FunctionalInterface
public interface TuningSolver {
    /** Builds a fresh model, which takes time. Throws an {@link InputException} if the settings do not suit it. */
    Search prepare(RunSettings settings);

    /** A search that is ready to run, once. */
    interface Search {
        /** Ends after {@code mostMillis}, if its own limits have not ended it before. */
        RunResult run(long mostMillis, Consumer<RunResult> onSolution);

        /** For any thread. */
        RunResult progress();

        /** For any thread, also before it runs. */
        void stop();

        /** A solution's values for the decision variables. */
        default List<StartingValue> asWarmStart(RunResult solution) {
            return List.of();
        }

        /** The modeller's names for the variables whose range had to be assumed. */
        default List<String> assumedNames() {
            return List.of();
        }
    }
}
