package dev.lookahead.app.cli;

import dev.lookahead.app.flags.FlagSpelling;
import dev.lookahead.search.Problem;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Settings;
import dev.lookahead.trace.Direction;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The standard flags of a FlatZinc solver, and the search that they ask for. */
final class FlatZincFlags {
    /** What the solver configurations declare. Without -p among them, MiniZinc accepts that flag and drops it. */
    static final List<String> STANDARD = List.of("-a", "-i", "-n", "-f", "-r", "-s", "-t", "-v");

    @Option(names = "-a", description = "Print all solutions; with an objective, each better one.")
    private boolean all;

    @Option(names = "-i", description = "With an objective, print each better solution.")
    private boolean intermediate;

    @Option(names = "-n", paramLabel = "N", description = "Stop after printing N solutions; 0 for all.")
    private @Nullable Long count;

    @Option(names = "-f", description = "Free search: --preset strong, whatever the search annotation says.")
    private boolean free;

    @Option(names = "-r", paramLabel = "N", description = "The random seed.")
    private @Nullable Long seed;

    @Option(names = "-s", description = "Print statistics.")
    private boolean statistics;

    @Option(names = "-t", paramLabel = "MS", description = "Stop after this many milliseconds, loading included.")
    private long millis;

    @Option(names = "-v", description = "Name the heuristics on standard error.")
    private boolean verbose;

    @Option(names = "-p", paramLabel = "N", description = "Ignored: the search has one thread.")
    @SuppressWarnings("UnusedVariable") // Scripts for other solvers pass it.
    private int threads;

    boolean wantsStatistics() {
        return statistics;
    }

    boolean isVerbose() {
        return verbose;
    }

    boolean hasTimeLimit() {
        return millis != 0;
    }

    /** After how many different solutions to stop; 0 for no such limit. */
    long solutionLimit() {
        return count == null ? 0 : Math.max(0, count);
    }

    boolean printsEverySolution(Direction direction) {
        return direction == Direction.SATISFY || all || intermediate || count != null;
    }

    /** Lookahead's own flags decide first, then these, and then the model's search annotation if it has one. */
    RunSettings settings(FlagSpelling own, Problem problem) {
        List<String> words = new ArrayList<>(own.words());
        if (!own.has("--preset")) {
            if (free || problem.hints().annotation().isEmpty()) {
                words.add("--preset=strong");
            } else {
                Stream.of("--variable", "--value")
                        .filter(flag -> !own.has(flag))
                        .forEach(flag -> words.add(flag + "=annotation"));
            }
        }
        RunSettings settings = FlagSpelling.read("flatzinc", words).settings();
        if (seed != null) {
            settings = settings.with(Settings.SEED, seed);
        }
        if ((all || count != null) && !problem.hasObjective()) {
            settings = settings.withAll(true);
        }
        return hasTimeLimit() ? settings.with(Settings.TIME_LIMIT, Math.max(1, millis - uptimeMillis())) : settings;
    }

    static long uptimeMillis() {
        return ManagementFactory.getRuntimeMXBean().getUptime();
    }
}
