package dev.lookahead.app.cli;

import dev.lookahead.app.flags.Converters;
import dev.lookahead.experiments.study.JobConditions;
import picocli.CommandLine.Option;

/** How long a model may take to load. */
final class LoadLimitFlag {
    /** The default limit is at least this, however short --time-limit is, since a large model can be slow to load. */
    private static final long LEAST_DEFAULT_MILLIS = 60_000;

    @Option(
            names = "--load-limit",
            paramLabel = "TIME",
            converter = Converters.Millis.class,
            description =
                    "Give up if compiling and building a model takes longer (default: 5m; with a shorter --time-limit, that limit but at least 1m; always 5m for a study's jobs).")
    private long millis;

    long millis() {
        return millis(0);
    }

    /** The limit for a command with this time limit (0 for none). A short time limit shortens the default. */
    long millis(long timeLimit) {
        long usual = JobConditions.DEFAULT.loadMillis();
        if (millis > 0) {
            return millis;
        }
        return timeLimit == 0 ? usual : Math.min(usual, Math.max(LEAST_DEFAULT_MILLIS, timeLimit));
    }
}
