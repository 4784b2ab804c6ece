package dev.lookahead.settings;

import static dev.lookahead.settings.Setting.Group.HEURISTIC;
import static dev.lookahead.settings.Setting.Group.LIMIT;
import static dev.lookahead.settings.Setting.Group.PARAMETER;
import static dev.lookahead.settings.Setting.Group.RF_WIDENING;
import static dev.lookahead.settings.Setting.Group.SEARCH_CONTROL;
import static java.util.stream.Collectors.joining;

import dev.lookahead.io.Keywords;
import dev.lookahead.text.Phrases;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Every search setting. To add one, declare it here, list it in {@link #ALL}, and read it with {@link RunSettings#get}.
 * Its flag, dialog field, key in a trace header and part in a run's description follow from the declaration.
 */
public final class Settings {
    private static final String NO_OBJECTIVE = "on a model without an objective";
    private static final String OR_OWN = " Or your own, as FILE.java.";
    private static final String NO_RF = withoutValue(ValueSelection::isRestricted);

    public static final Setting<ValueSelection> VALUE = Setting.of(
                    "value", HEURISTIC, SettingType.valueHeuristic(), ValueSelection.RLA_RF)
            .flag(
                    "--value",
                    "NAME",
                    "Value heuristic: " + choices(ValueSelection.values(), Keywords::of, ValueSelection.RLA_RF)
                            + OR_OWN)
            .field(DialogField.Choice.of("Values by", ValueSelection.values(), ValueSelection::title))
            .noEffect(
                    NO_OBJECTIVE + ": there is no bound to look ahead to, so the smallest value is taken",
                    (run, goal) ->
                            goal == ProblemKind.SATISFACTION && run.value().needsObjective())
            .phrase(Settings::valuePhrase)
            .inEveryTrace()
            .build();

    /** Unset for the network that is shipped for the problem. */
    public static final Setting<WeightsFile> WEIGHTS = Setting.of("weights", PARAMETER, SettingType.WEIGHTS_FILE, null)
            .flag("--weights", "FILE", "Your own network for --value learned, from 'lookahead train'.")
            .field(new DialogField.File("Learned weights", "the shipped network"))
            .noEffect(
                    withoutValue(ValueSelection::usesNetwork),
                    (run, goal) -> !run.value().usesNetwork())
            .build();

    /** Unset for the model's own default; a trace always names one. */
    public static final Setting<VariableOrder> VARIABLE = Setting.of(
                    "variable", HEURISTIC, SettingType.variableHeuristic(), null)
            .flag(
                    "--variable",
                    "NAME",
                    "Variable heuristic: " + choices(VariableOrder.values(), Keywords::of, VariableOrder.DOM_WDEG)
                            + OR_OWN)
            .field(DialogField.Choice.of("Variables by", VariableOrder.values(), VariableOrder::title)
                    .orUnset(VariableOrder.values().length, "The model's default"))
            .phrase(Settings::variablePhrase)
            .inEveryTrace()
            .build();

    /** Unset to leave it to {@link VariableOrder#usuallyHasLastConflict()}. */
    public static final Setting<Boolean> LAST_CONFLICT = Setting.of(
                    "lastConflict", SEARCH_CONTROL, SettingType.NEGATABLE, null)
            .flag(
                    "--last-conflict",
                    "Return to the variable that failed last (default: with the heuristics that learn).")
            .field(DialogField.Choice.of("Last conflict", new Boolean[] {true, false}, on -> on ? "On" : "Off")
                    .orUnset(0, "With heuristics that learn"))
            .phrase(Settings::lastConflictPhrase)
            .build();

    public static final Setting<RestartPolicy> RESTARTS = Setting.of(
                    "restarts", SEARCH_CONTROL, SettingType.keyword(RestartPolicy.class), RestartPolicy.NONE)
            .flag(
                    "--restarts",
                    "NAME",
                    "none (default), luby or geometric, with nogoods; or lds, iterated limited discrepancy search.")
            .field(DialogField.Choice.of("Restarts", RestartPolicy.values(), RestartPolicy::title))
            .phrase(run -> switch (run.restarts()) {
                case NONE -> "";
                case LUBY -> "Luby restarts from " + run.cutoff();
                case GEOMETRIC -> "geometric restarts from " + run.cutoff();
                case LDS -> "limited discrepancies";
            })
            .build();

    public static final Setting<Integer> CUTOFF = Setting.of("cutoff", SEARCH_CONTROL, SettingType.POSITIVE, 10)
            .flag("--cutoff", "N", "The failures before the first restart (default: 10).")
            .field(new DialogField.Count("Failures in the first tree", 1))
            .enabledIf((run, goal) -> run.restarts().hasCutoff())
            .noEffect(
                    "without --restarts luby or geometric",
                    (run, goal) -> !run.restarts().hasCutoff())
            .build();

    public static final Setting<Boolean> PHASE_SAVING = Setting.of(
                    "phaseSaving", SEARCH_CONTROL, SettingType.NEGATABLE, false)
            .flag("--phase-saving", "Try each variable's value in the last solution first.")
            .field(new DialogField.Check("Phase saving", "the last solution's values first"))
            .noEffect(
                    "on a search that ends at its first solution",
                    (run, goal) -> run.phaseSaving() && endsAtFirstSolution(run, goal))
            .phrase(run -> run.phaseSaving() ? "phase saving" : "")
            .build();

    public static final Setting<Boolean> FALLBACK = Setting.of("fallback", SEARCH_CONTROL, SettingType.NEGATABLE, false)
            .flag("--fallback", "Do without look-aheads while they cost more than they tell, or lead to no solution.")
            .field(new DialogField.Check("Fallback", "only look-aheads that pay"))
            .noEffect(
                    withoutValue(ValueSelection::looksAhead),
                    (run, goal) -> run.get(Settings.FALLBACK) && !run.value().looksAhead())
            .phrase(run -> run.fallsBack() ? "fallback" : "")
            .build();

    public static final Setting<Optimizer> OPTIMIZER = Setting.of(
                    "optimizer", SEARCH_CONTROL, SettingType.keyword(Optimizer.class), Optimizer.DECREASING)
            .flag("--optimizer", "NAME", choices(Optimizer.values(), Keywords::of, Optimizer.DECREASING))
            .field(DialogField.Choice.of(
                    "Optimiser", Optimizer.values(), each -> Phrases.capitalised(Keywords.of(each))))
            .noEffect(NO_OBJECTIVE, Settings::hasNoObjective)
            .phrase(run -> run.optimizer() == Optimizer.DECREASING ? "" : Keywords.of(run.optimizer()) + " optimiser")
            .build();

    public static final Setting<Boolean> SAC = Setting.of("sac", SEARCH_CONTROL, SettingType.SWITCH, false)
            .flag("--sac", "Enforce singleton arc consistency before the search.")
            .field(new DialogField.Check("Preprocessing", "singleton arc consistency"))
            .phrase(run -> run.sac() ? "SAC" : "")
            .build();

    public static final Setting<Integer> BETTER_THAN = Setting.of(
                    "betterThan", SEARCH_CONTROL, SettingType.INTEGER, null)
            .flag("--better-than", "N", "Accept only solutions with a better objective than N.")
            .field(new DialogField.OptionalNumber("Better than"))
            .enabledIf((run, goal) -> goal != ProblemKind.SATISFACTION)
            .phrase(run -> run.betterThan().isPresent()
                    ? "better than " + run.betterThan().getAsInt()
                    : "")
            .build();

    public static final Setting<Long> TIME_LIMIT = Setting.of("timeLimitMillis", LIMIT, SettingType.MILLIS, 0L)
            .flag("--time-limit", "TIME", "Stop after this much search: 500ms, 10s, 5m, 1h.")
            .field(new DialogField.LongCount("Time limit, in seconds (0 for none)", 1000))
            .inEveryTrace()
            .build();

    public static final Setting<Long> NODE_LIMIT = Setting.of("nodeLimit", LIMIT, SettingType.LIMIT, 0L)
            .flag("--node-limit", "N", "Stop after N nodes.")
            .field(new DialogField.LongCount("Node limit (0 for none)", 1))
            .inEveryTrace()
            .build();

    public static final Setting<Long> SOLUTION_LIMIT = Setting.of("solutionLimit", LIMIT, SettingType.LIMIT, 0L)
            .flag("--solution-limit", "N", "Stop after N solutions.")
            .field(new DialogField.LongCount("Solution limit (0 for none)", 1))
            .inEveryTrace()
            .build();

    public static final Setting<Long> SEED = Setting.of("seed", PARAMETER, SettingType.LONG, 0L)
            .flag("--seed", "N", "For random choices, and for ties between variables (default: 0).")
            .field(new DialogField.LongCount("Seed", 1))
            .noEffect("with these heuristics, which leave nothing to chance", (run, goal) -> !drawsRandomNumbers(run))
            .phrase(run -> "seed " + run.seed())
            .inEveryTrace()
            .build();

    public static final Setting<Boolean> ALL_SOLUTIONS = Setting.of("all", LIMIT, SettingType.SWITCH, false)
            .flag("--all", "Find every solution of a satisfaction problem.")
            .field(new DialogField.Check("All solutions", "of a satisfaction problem"))
            .noEffect("on a model with an objective", (run, goal) -> goal == ProblemKind.OPTIMISATION)
            .build();

    public static final Setting<Integer> BIVS_LIMIT = Setting.of("bivsLimit", PARAMETER, SettingType.NOT_NEGATIVE, 100)
            .flag("--bivs-limit", "N", "Above N values BIVS tries only the bounds; 0 for no limit (default: 100).")
            .field(new DialogField.Count("BIVS limit (0 for none)", 0))
            .noEffect(NO_OBJECTIVE, Settings::hasNoObjective)
            .noEffect(
                    withoutValue(ValueSelection::usesBivsLimit),
                    (run, goal) -> !run.value().usesBivsLimit())
            .inEveryTrace()
            .build();

    public static final Setting<List<String>> RF_KEEP = Setting.of("rfKeep", RF_WIDENING, SettingType.NAMES, List.of())
            .flag("--rf-keep", "NAME", "Constraints, or kinds of constraint, that RF always runs.")
            .field(new DialogField.Names("RF always keeps", "constraints or kinds, with commas"))
            .noEffect(NO_OBJECTIVE, Settings::hasNoObjective)
            .noEffect(NO_RF, (run, goal) -> !run.value().isRestricted())
            .phrase(run -> widening(run).keep().isEmpty()
                    ? ""
                    : "keeping " + Phrases.list(widening(run).keep(), 4))
            .build();

    public static final Setting<Integer> RF_SLACK = Setting.of("rfSlack", RF_WIDENING, SettingType.NOT_NEGATIVE, 0)
            .flag("--rf-slack", "K", "RF also runs paths up to K constraints longer than the shortest (default: 0).")
            .field(new DialogField.Count("RF's slack, in constraints", 0))
            .noEffect(NO_OBJECTIVE, Settings::hasNoObjective)
            .noEffect(NO_RF, (run, goal) -> !run.value().isRestricted())
            .phrase(run ->
                    widening(run).slack() == 0 ? "" : "slack " + widening(run).slack())
            .build();

    public static final Setting<List<ManualBranch>> MANUAL_BRANCHES = Setting.of(
                    "steering", PARAMETER, SettingType.BRANCHES, List.of())
            .flag("--branch", "NODE:VARIABLE=VALUE", "At this node, branch so, whatever the heuristics say.")
            .phrase(run ->
                    run.manualBranches().stream().map(ManualBranch::describe).collect(joining(", ")))
            .build();

    public static final Setting<List<StartingValue>> WARM_START = Setting.of(
                    "warmStart", PARAMETER, SettingType.STARTING_VALUES, List.of())
            .flag("--warm-start", "VARIABLE=VALUE", "Until there is a solution, try this value first.")
            .phrase(run -> run.warmStart().isEmpty() ? "" : "warm start")
            .build();

    /** In the order of {@code --help} and of a run's description. */
    public static final List<Setting<?>> ALL = List.of(
            VALUE,
            WEIGHTS,
            VARIABLE,
            LAST_CONFLICT,
            RESTARTS,
            CUTOFF,
            PHASE_SAVING,
            FALLBACK,
            OPTIMIZER,
            SAC,
            BETTER_THAN,
            TIME_LIMIT,
            NODE_LIMIT,
            SOLUTION_LIMIT,
            SEED,
            ALL_SOLUTIONS,
            BIVS_LIMIT,
            RF_KEEP,
            RF_SLACK,
            MANUAL_BRANCHES,
            WARM_START);

    private Settings() {}

    /** All the settings: these first, and then the rest. */
    public static List<Setting<?>> startingWith(Setting<?>... first) {
        return Stream.concat(Stream.of(first), ALL.stream()).distinct().toList();
    }

    /** Such as "a, b (default) or c." */
    private static <T> String choices(T[] all, Function<T, String> keyword, T byDefault) {
        List<String> words = Stream.of(all)
                .map(each -> keyword.apply(each) + (each.equals(byDefault) ? " (default)" : ""))
                .toList();
        int last = words.size() - 1;
        return String.join(", ", words.subList(0, last)) + " or " + words.get(last) + ".";
    }

    /** Such as "without --value bivs or bivs-rf". */
    private static String withoutValue(Predicate<ValueSelection> needed) {
        return Stream.of(ValueSelection.values())
                .filter(needed)
                .map(ValueSelection::keyword)
                .collect(joining(" or ", "without --value ", ""));
    }

    private static String valuePhrase(RunSettings run) {
        WeightsFile weights = run.value().usesNetwork() ? run.weights() : null;
        return run.value().title() + (weights == null ? "" : " (" + weights.name() + ")");
    }

    private static String variablePhrase(RunSettings run) {
        VariableOrder order = run.variable();
        String title = order == null ? "" : order.title();
        boolean keepsCase =
                title.matches("\\p{Lu}+") || (order != null && order.rule().isPresent());
        return keepsCase ? title : Phrases.uncapitalised(title);
    }

    private static String lastConflictPhrase(RunSettings run) {
        boolean usual = run.withLastConflict(null).hasLastConflict();
        return run.hasLastConflict() == usual ? "" : usual ? "no last conflict" : "last conflict";
    }

    /** The widening that is in force. */
    private static RfWidening widening(RunSettings run) {
        return run.value().isRestricted() ? run.widening() : RfWidening.NONE;
    }

    private static boolean hasNoObjective(RunSettings run, ProblemKind goal) {
        return goal == ProblemKind.SATISFACTION;
    }

    private static boolean endsAtFirstSolution(RunSettings run, ProblemKind goal) {
        long solutions = run.limits().solutions();
        return solutions == 1 || (goal == ProblemKind.SATISFACTION && solutions == 0 && !run.all());
    }

    private static boolean drawsRandomNumbers(RunSettings run) {
        VariableOrder order = run.variable();
        return run.value().usesSeed() || order == null || order.usesSeed();
    }
}
