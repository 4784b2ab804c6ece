package dev.lookahead.app.flags;

import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Tactics;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Direction;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Warnings for the flags that were given, but can have no effect. */
public final class UnusedFlagWarnings {
    private static final String NO_OBJECTIVE = "on a model without an objective";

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

    /** For a file that is no model to read and search. */
    public List<String> withoutSearch(String when) {
        CommandSpec search = CommandSpec.forAnnotatedObject(new SearchFlags());
        return given.stream()
                .filter(flag -> flag.equals("--problem") || search.findOption(flag) != null)
                .map(flag -> warning(flag, when))
                .toList();
    }

    /** Warns of the flags that none of the searches uses. The direction is null if the model is not yet known. */
    public List<String> inSearches(List<RunSettings> searches, @Nullable Direction direction) {
        return given.stream()
                .filter(flag -> searches.stream()
                        .allMatch(search -> whyIdle(flag, search, direction).isPresent()))
                .flatMap(flag -> searches.stream()
                        .limit(1)
                        .map(search ->
                                warning(flag, whyIdle(flag, search, direction).orElseThrow())))
                .toList();
    }

    private static String warning(String flag, String when) {
        return flag + " has no effect " + when + ".";
    }

    private static Optional<String> whyIdle(String flag, RunSettings search, @Nullable Direction direction) {
        Tactics tactics = search.tactics();
        ValueSelection value = search.value();
        boolean satisfying = direction == Direction.SATISFY;
        long solutions = search.limits().solutions();
        boolean firstOnly = solutions == 1 || (satisfying && solutions == 0 && !search.all());
        return switch (flag) {
            case "--cutoff" ->
                when(
                        tactics.restarts() != Tactics.Restarts.LUBY && tactics.restarts() != Tactics.Restarts.GEOMETRIC,
                        "without --restarts luby or geometric");
            case "--weights" -> when(value != ValueSelection.LEARNED, "without --value learned");
            case "--value" ->
                when(
                        satisfying && value.looksAhead(),
                        NO_OBJECTIVE + ": there is no bound to look ahead to, so the smallest value is taken");
            case "--bivs-limit" ->
                when(satisfying, NO_OBJECTIVE)
                        .or(() -> when(value.unrestricted() != ValueSelection.BIVS, "without --value bivs or bivs-rf"));
            case "--rf-keep", "--rf-slack" ->
                when(satisfying, NO_OBJECTIVE)
                        .or(() -> when(!value.isRestricted(), "without --value bivs-rf or rla-rf"));
            case "--all" -> when(direction != null && !satisfying, "on a model with an objective");
            case "--optimizer" -> when(satisfying, NO_OBJECTIVE);
            case "--phase-saving" ->
                when(firstOnly && tactics.phaseSaving(), "on a search that ends at its first solution");
            case "--seed" -> when(!drawsRandomNumbers(search), "with these heuristics, which leave nothing to chance");
            default -> Optional.empty();
        };
    }

    /** An annotation may ask for a random heuristic; all variable heuristics that score break their ties at random. */
    private static boolean drawsRandomNumbers(RunSettings search) {
        return search.value() == ValueSelection.RANDOM
                || search.value() == ValueSelection.ANNOTATION
                || (search.variable() != VariableOrder.INPUT && search.variable() != VariableOrder.DOM);
    }

    private static Optional<String> when(boolean idle, String why) {
        return idle ? Optional.of(why) : Optional.empty();
    }
}
