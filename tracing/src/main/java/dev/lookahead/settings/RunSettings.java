package dev.lookahead.settings;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything, besides the model, that decides a search: a value for each of the {@link Settings}. Immutable. */
public final class RunSettings {
    /** As in the paper of Delecluse and Schaus. */
    public static final RunSettings DEFAULT = new RunSettings(Map.of());

    /** Holds only the values that differ from their defaults, so that equal settings have equal maps. */
    private final Map<Setting<?>, Object> changed;

    private RunSettings(Map<Setting<?>, Object> changed) {
        this.changed = changed;
    }

    /** For a setting that has a default. */
    public <T> T get(Setting<T> setting) {
        return requireNonNull(find(setting), setting.key());
    }

    /** Null if the setting is unset. */
    @SuppressWarnings("unchecked") // Each value was put in under a setting of its type.
    public <T> @Nullable T find(Setting<T> setting) {
        Object value = changed.get(setting);
        return value == null ? setting.byDefault() : (T) value;
    }

    /** Null restores the default. Manual branches name nodes of one tree, so any setting but a limit drops them. */
    public <T> RunSettings with(Setting<T> setting, @Nullable T value) {
        RunSettings base = setting.group() == Setting.Group.LIMIT ? this : put(Settings.MANUAL_BRANCHES, null);
        return base.put(setting, value);
    }

    /** Sets several at once, and keeps the manual branches. Each value must be of its setting's type. */
    public RunSettings withValues(Map<Setting<?>, Object> values) {
        RunSettings all = this;
        for (Map.Entry<Setting<?>, Object> each : values.entrySet()) {
            all = all.put(each.getKey(), each.getValue());
        }
        return all;
    }

    public RunSettings withDefaults(Predicate<Setting<?>> which) {
        RunSettings reset = this;
        for (Setting<?> setting : Settings.ALL) {
            reset = which.test(setting) ? reset.with(setting, null) : reset;
        }
        return reset;
    }

    public boolean hasDefaults(Setting.Group group) {
        return changed.keySet().stream().noneMatch(setting -> setting.group() == group);
    }

    /** Such as "RLA+RF, dom/wdeg, phase saving, seed 0". */
    public String describe() {
        return describe(Settings.ALL.stream());
    }

    /** One group's part of the description; empty if there is nothing to mention. */
    public String describe(Setting.Group group) {
        return describe(Settings.ALL.stream().filter(setting -> setting.group() == group));
    }

    public ValueSelection value() {
        return get(Settings.VALUE);
    }

    public @Nullable VariableOrder variable() {
        return find(Settings.VARIABLE);
    }

    /** The value and the variable heuristic, as far as they are users' rules. */
    public List<NamedHeuristic> rules() {
        return Stream.<NamedHeuristic>concat(Stream.of(value()), Stream.ofNullable(variable()))
                .filter(heuristic -> heuristic.rule().isPresent())
                .toList();
    }

    /** False if a rule is only text in a trace. */
    public boolean canRun() {
        return rules().stream().allMatch(NamedHeuristic::canRun);
    }

    /** Lets a trace's rules run, as far as the user's flags name their files. Throws if a file has another text. */
    public void allowRules(RunSettings named) {
        allow(value(), named.value());
        allow(variable(), named.variable());
    }

    private static void allow(@Nullable NamedHeuristic recorded, @Nullable NamedHeuristic named) {
        if (recorded != null && named != null) {
            recorded.rule().ifPresent(rule -> named.rule().ifPresent(rule::allow));
        }
    }

    public @Nullable WeightsFile weights() {
        return find(Settings.WEIGHTS);
    }

    public RestartPolicy restarts() {
        return get(Settings.RESTARTS);
    }

    public int cutoff() {
        return get(Settings.CUTOFF);
    }

    public boolean phaseSaving() {
        return get(Settings.PHASE_SAVING);
    }

    /** Whether the value heuristic looks ahead, and is passed over while that does not pay. */
    public boolean fallsBack() {
        return get(Settings.FALLBACK) && value().looksAhead();
    }

    public RunSettings withFallback(boolean other) {
        return with(Settings.FALLBACK, other);
    }

    public List<StartingValue> warmStart() {
        return get(Settings.WARM_START);
    }

    public RunSettings withWarmStart(List<StartingValue> other) {
        return with(Settings.WARM_START, other);
    }

    public Optimizer optimizer() {
        return get(Settings.OPTIMIZER);
    }

    public boolean sac() {
        return get(Settings.SAC);
    }

    public long seed() {
        return get(Settings.SEED);
    }

    public boolean all() {
        return get(Settings.ALL_SOLUTIONS);
    }

    public int bivsLimit() {
        return get(Settings.BIVS_LIMIT);
    }

    public List<ManualBranch> manualBranches() {
        return get(Settings.MANUAL_BRANCHES);
    }

    public boolean hasLastConflict() {
        VariableOrder variable = variable();
        return Objects.requireNonNullElse(
                find(Settings.LAST_CONFLICT), variable == null || variable.usuallyHasLastConflict());
    }

    public OptionalInt betterThan() {
        Integer bound = find(Settings.BETTER_THAN);
        return bound == null ? OptionalInt.empty() : OptionalInt.of(bound);
    }

    public Limits limits() {
        return new Limits(get(Settings.TIME_LIMIT), get(Settings.NODE_LIMIT), get(Settings.SOLUTION_LIMIT));
    }

    public RfWidening widening() {
        return new RfWidening(get(Settings.RF_KEEP), get(Settings.RF_SLACK));
    }

    public RunSettings withValue(ValueSelection other) {
        return with(Settings.VALUE, other);
    }

    public RunSettings withVariable(@Nullable VariableOrder other) {
        return with(Settings.VARIABLE, other);
    }

    public RunSettings withWeights(@Nullable WeightsFile other) {
        return with(Settings.WEIGHTS, other);
    }

    public RunSettings withRestarts(RestartPolicy other) {
        return with(Settings.RESTARTS, other);
    }

    public RunSettings withCutoff(int other) {
        return with(Settings.CUTOFF, other);
    }

    public RunSettings withPhaseSaving(boolean other) {
        return with(Settings.PHASE_SAVING, other);
    }

    public RunSettings withOptimizer(Optimizer other) {
        return with(Settings.OPTIMIZER, other);
    }

    public RunSettings withSac(boolean other) {
        return with(Settings.SAC, other);
    }

    public RunSettings withSeed(long other) {
        return with(Settings.SEED, other);
    }

    public RunSettings withAll(boolean other) {
        return with(Settings.ALL_SOLUTIONS, other);
    }

    public RunSettings withBivsLimit(int other) {
        return with(Settings.BIVS_LIMIT, other);
    }

    public RunSettings withManualBranches(List<ManualBranch> other) {
        return with(Settings.MANUAL_BRANCHES, other);
    }

    public RunSettings withLastConflict(@Nullable Boolean other) {
        return with(Settings.LAST_CONFLICT, other);
    }

    public RunSettings withBetterThan(OptionalInt other) {
        return with(Settings.BETTER_THAN, other.isPresent() ? other.getAsInt() : null);
    }

    public RunSettings withLimits(Limits other) {
        return with(Settings.TIME_LIMIT, other.millis())
                .with(Settings.NODE_LIMIT, other.nodes())
                .with(Settings.SOLUTION_LIMIT, other.solutions());
    }

    public RunSettings withWidening(RfWidening other) {
        return with(Settings.RF_KEEP, other.keep()).with(Settings.RF_SLACK, other.slack());
    }

    /** The same search up to a node, and then another decision. */
    public RunSettings withManualBranch(ManualBranch branch) {
        return withManualBranches(Stream.concat(
                        manualBranches().stream().filter(earlier -> earlier.node() < branch.node()), Stream.of(branch))
                .toList());
    }

    /** The learned heuristic in the search that it was made for: smallest domain, and limited discrepancies. */
    public RunSettings learned() {
        return withValue(ValueSelection.LEARNED).withVariable(VariableOrder.DOM).withRestarts(RestartPolicy.LDS);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RunSettings settings && changed.equals(settings.changed);
    }

    @Override
    public int hashCode() {
        return changed.hashCode();
    }

    @Override
    public String toString() {
        return Settings.ALL.stream()
                .filter(changed::containsKey)
                .map(setting -> setting + "=" + changed.get(setting))
                .collect(joining(", ", "RunSettings[", "]"));
    }

    private RunSettings put(Setting<?> setting, @Nullable Object value) {
        Map<Setting<?>, Object> copy = new HashMap<>(changed);
        if (value == null || value.equals(setting.byDefault())) {
            copy.remove(setting);
        } else {
            copy.put(setting, value);
        }
        return new RunSettings(copy);
    }

    private String describe(Stream<Setting<?>> settings) {
        return settings.map(setting -> setting.phrase(this))
                .filter(phrase -> !phrase.isEmpty())
                .collect(joining(", "));
    }
}
