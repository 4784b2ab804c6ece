package dev.lookahead.app.flags;

import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.ManualBranch;
import dev.lookahead.settings.Preset;
import dev.lookahead.settings.RfWidening;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Tactics;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that searches. */
public final class SearchFlags {
    @Option(
            names = "--value",
            paramLabel = "NAME",
            description =
                    "Value heuristic: min, max, median, random, greedy, bivs, bivs-rf, rla, rla-rf (default), impact, activity, annotation or learned.")
    private @Nullable ValueSelection value;

    @Option(
            names = "--weights",
            paramLabel = "FILE",
            description = "Your own network for --value learned, from 'lookahead train'.")
    private @Nullable Path weights;

    @Option(
            names = "--variable",
            paramLabel = "NAME",
            description =
                    "Variable heuristic: dom-wdeg (default), input, dom, random, cacd, chs, frba, pick, activity, impact or annotation.")
    private @Nullable VariableOrder variable;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "paper (default) or strong: heuristics and tactics that other flags can override.")
    private Preset preset = Preset.PAPER;

    @Option(
            names = "--last-conflict",
            negatable = true,
            description = "Return to the variable that failed last (default: with the heuristics that learn).")
    private @Nullable Boolean lastConflict;

    @Option(
            names = "--restarts",
            paramLabel = "NAME",
            description =
                    "none (default), luby or geometric, with nogoods; or lds, iterated limited discrepancy search.")
    private Tactics.@Nullable Restarts restarts;

    @Option(
            names = "--cutoff",
            paramLabel = "N",
            converter = Converters.Positive.class,
            description = "The failures before the first restart (default: 10).")
    private @Nullable Long cutoff;

    @Option(
            names = "--phase-saving",
            negatable = true,
            description = "Try each variable's value in the last solution first.")
    private @Nullable Boolean phaseSaving;

    @Option(names = "--optimizer", paramLabel = "NAME", description = "decreasing (default), increasing or dichotomic.")
    private Tactics.@Nullable Optimizer optimizer;

    @Option(names = "--sac", description = "Enforce singleton arc consistency before the search.")
    private boolean sac;

    @Option(
            names = "--better-than",
            paramLabel = "N",
            description = "Accept only solutions with a better objective than N.")
    private @Nullable Integer betterThan;

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = Converters.Millis.class,
            description = "Stop after this much search: 500ms, 10s, 5m, 1h.")
    private long millis;

    @Option(
            names = "--node-limit",
            paramLabel = "N",
            converter = Converters.Positive.class,
            description = "Stop after N nodes.")
    private long nodes;

    @Option(
            names = "--solution-limit",
            paramLabel = "N",
            converter = Converters.Positive.class,
            description = "Stop after N solutions.")
    private long solutions;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "For random choices, and for ties between variables (default: 0).")
    private long seed;

    @Option(names = "--all", description = "Find every solution of a satisfaction problem.")
    private boolean all;

    @Option(
            names = "--bivs-limit",
            paramLabel = "N",
            converter = Converters.NotNegative.class,
            description = "Above N values BIVS tries only the bounds; 0 for no limit (default: 100).")
    private int bivsLimit = RunSettings.DEFAULT.bivsLimit();

    @Option(
            names = "--rf-keep",
            paramLabel = "NAME",
            split = ",",
            description = "Constraints, or kinds of constraint, that RF always runs.")
    private List<String> keep = new ArrayList<>();

    @Option(
            names = "--rf-slack",
            paramLabel = "K",
            converter = Converters.NotNegative.class,
            description = "RF also runs paths up to K constraints longer than the shortest (default: 0).")
    private int slack;

    @Option(
            names = "--branch",
            paramLabel = "NODE:VARIABLE=VALUE",
            converter = Converters.ByHand.class,
            description = "At this node, branch so, whatever the heuristics say.")
    private List<ManualBranch> manualBranches = new ArrayList<>();

    public RunSettings settings() {
        RunSettings base = preset.applyTo(RunSettings.DEFAULT);
        if (value == ValueSelection.LEARNED || (value == null && weights != null)) {
            base = preset == Preset.PAPER ? base.learned() : base.withValue(ValueSelection.LEARNED);
        }
        Tactics tactics = new Tactics(
                lastConflict == null ? base.tactics().lastConflict() : lastConflict,
                Objects.requireNonNullElse(restarts, base.tactics().restarts()),
                cutoff == null ? base.tactics().cutoff() : (int) Math.min(cutoff, Integer.MAX_VALUE),
                Objects.requireNonNullElse(phaseSaving, base.tactics().phaseSaving()),
                Objects.requireNonNullElse(optimizer, base.tactics().optimizer()),
                sac,
                betterThan == null ? OptionalInt.empty() : OptionalInt.of(betterThan));
        return new RunSettings(
                Objects.requireNonNullElse(value, base.value()),
                variable == null ? base.variable() : variable,
                seed,
                bivsLimit,
                all,
                new Limits(millis, nodes, solutions),
                new RfWidening(
                        keep.stream()
                                .map(String::strip)
                                .filter(word -> !word.isEmpty())
                                .toList(),
                        slack),
                tactics,
                weights == null ? null : TrainedNetwork.load(weights),
                manualBranches);
    }
}
