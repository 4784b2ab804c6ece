package dev.lookahead.settings;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything, besides the model, that decides a search.
 *
 * @param variable the variable heuristic, or null for the model's own default; a trace always names one
 * @param bivsLimit the domain size above which BIVS tries only the two bounds; 0 for none
 * @param all whether a satisfaction problem goes on after its first solution
 * @param weights the learned heuristic's network, or null for the one that is shipped for the problem
 * @param steering decisions made by hand; they name nodes of one tree, so a setting that changes the tree drops them
 */
public record RunSettings(
        ValueSelection value,
        @Nullable VariableOrder variable,
        long seed,
        int bivsLimit,
        boolean all,
        Limits limits,
        RfWidening widening,
        Tactics tactics,
        @Nullable WeightsFile weights,
        List<ManualBranch> manualBranches) {
    public static final RunSettings DEFAULT = new RunSettings(
            ValueSelection.RLA_RF, null, 0, 100, false, Limits.NONE, RfWidening.NONE, Tactics.PLAIN, null, List.of());

    public boolean hasLastConflict() {
        return Objects.requireNonNullElse(
                tactics.lastConflict(), variable == null || variable.usuallyHasLastConflict());
    }

    public RunSettings withValue(ValueSelection other) {
        return new RunSettings(other, variable, seed, bivsLimit, all, limits, widening, tactics, weights, List.of());
    }

    public RunSettings withVariable(@Nullable VariableOrder other) {
        return new RunSettings(value, other, seed, bivsLimit, all, limits, widening, tactics, weights, List.of());
    }

    public RunSettings withSeed(long other) {
        return new RunSettings(value, variable, other, bivsLimit, all, limits, widening, tactics, weights, List.of());
    }

    public RunSettings withBivsLimit(int other) {
        return new RunSettings(value, variable, seed, other, all, limits, widening, tactics, weights, List.of());
    }

    public RunSettings withWidening(RfWidening other) {
        return new RunSettings(value, variable, seed, bivsLimit, all, limits, other, tactics, weights, List.of());
    }

    public RunSettings withTactics(Tactics other) {
        return new RunSettings(value, variable, seed, bivsLimit, all, limits, widening, other, weights, List.of());
    }

    public RunSettings withWeights(@Nullable WeightsFile other) {
        return new RunSettings(value, variable, seed, bivsLimit, all, limits, widening, tactics, other, List.of());
    }

    /** The learned heuristic in the search that it was made for: smallest domain, and limited discrepancies. */
    public RunSettings learned() {
        return withValue(ValueSelection.LEARNED)
                .withVariable(VariableOrder.DOM)
                .withTactics(tactics.withRestarts(Tactics.Restarts.LDS));
    }

    public RunSettings withAll(boolean other) {
        return new RunSettings(
                value, variable, seed, bivsLimit, other, limits, widening, tactics, weights, manualBranches);
    }

    public RunSettings withLimits(Limits other) {
        return new RunSettings(
                value, variable, seed, bivsLimit, all, other, widening, tactics, weights, manualBranches);
    }

    public RunSettings withManualBranches(List<ManualBranch> other) {
        return new RunSettings(value, variable, seed, bivsLimit, all, limits, widening, tactics, weights, other);
    }

    /** The same search up to a node, and then another decision. */
    public RunSettings withManualBranch(ManualBranch steer) {
        return withManualBranches(Stream.concat(
                        manualBranches.stream().filter(earlier -> earlier.node() < steer.node()), Stream.of(steer))
                .toList());
    }
}
