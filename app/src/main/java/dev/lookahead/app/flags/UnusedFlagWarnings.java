package dev.lookahead.app.flags;

import dev.lookahead.settings.NamedHeuristic;
import dev.lookahead.settings.ProblemKind;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Settings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Direction;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Warnings for the flags that were given, but can have no effect. */
public final class UnusedFlagWarnings {

    private final List<String> given;

    /** The flags go by their long names. */
    public UnusedFlagWarnings(Collection<String> given) {
        this.given = given.stream().distinct().toList();
    }

    public static UnusedFlagWarnings of(CommandLine.ParseResult parsed) {
        return new UnusedFlagWarnings(
                parsed.matchedOptions().stream().map(OptionSpec::longestName).toList());
    }

    /** Leaves out flags that the command also uses outside its searches. */
    public UnusedFlagWarnings except(String... flags) {
        return new UnusedFlagWarnings(
                given.stream().filter(flag -> !List.of(flags).contains(flag)).toList());
    }

    /** Warns of those of these flags that were given; {@code when} ends the sentence, as in "with --json". */
    public List<String> among(String when, String... flags) {
        return Stream.of(flags)
                .filter(given::contains)
                .map(flag -> warning(flag, when))
                .toList();
    }

    /** Warns of the search flags that were given with a trace, except those that named its rules' files. */
    public List<String> onTrace(RunSettings recorded) {
        return except(recorded.rules().stream()
                        .filter(NamedHeuristic::canRun)
                        .map(UnusedFlagWarnings::flagOf)
                        .toArray(String[]::new))
                .withoutSearch("on a trace");
    }

    /** The flag that names such a heuristic. */
    public static String flagOf(NamedHeuristic heuristic) {
        return (heuristic instanceof ValueSelection ? Settings.VALUE : Settings.VARIABLE)
                .flag()
                .name();
    }

    /** Warns of every search flag, for a file that is not searched, such as a trace. */
    public List<String> withoutSearch(String when) {

        return given.stream()
                .filter(flag -> flag.equals("--problem") || SearchFlags.isSearchFlag(flag))
                .map(flag -> warning(flag, when))
                .toList();
    }

    /** Warns of the flags that none of the searches uses. The direction is null if the model is not yet known. */
    public List<String> inSearches(List<RunSettings> searches, @Nullable Direction direction) {
        return given.stream()
                .filter(flag -> searches.stream()
                        .allMatch(search -> whyNoEffect(flag, search, direction).isPresent()))
                .flatMap(flag -> searches.stream()
                        .limit(1)
                        .map(search -> warning(
                                flag, whyNoEffect(flag, search, direction).orElseThrow())))
                .toList();
    }

    private static String warning(String flag, String when) {
        return flag + " has no effect " + when + ".";
    }

    private static Optional<String> whyNoEffect(String flag, RunSettings search, @Nullable Direction direction) {
        ProblemKind goal = direction == null ? ProblemKind.UNKNOWN : direction.goal();
        return SearchFlags.setting(flag).flatMap(setting -> setting.whyNoEffect(search, goal));
    }
}
