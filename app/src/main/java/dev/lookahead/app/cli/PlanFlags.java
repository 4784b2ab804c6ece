package dev.lookahead.app.cli;

import dev.lookahead.app.flags.ContestantFlags;
import dev.lookahead.app.flags.Converters;
import dev.lookahead.app.flags.FlagSpelling;
import dev.lookahead.app.flags.TuneFlags;
import dev.lookahead.app.flags.UnusedFlagWarnings;
import dev.lookahead.experiments.study.Contestant;
import dev.lookahead.experiments.study.Instance;
import dev.lookahead.experiments.study.InstanceFinder;
import dev.lookahead.experiments.study.Standings;
import dev.lookahead.experiments.study.StudyPlan;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.text.Phrases;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The flags of {@code compare} that, with the search flags, make a study's plan. */
final class PlanFlags {
    private static final List<ValueSelection> PAPER = List.of(
            ValueSelection.MIN, ValueSelection.BIVS, ValueSelection.BIVS_RF, ValueSelection.RLA, ValueSelection.RLA_RF);

    private static final long DEFAULT_MILLIS = 10_000;
    private static final long MOST_JOBS = 1_000_000;

    @Option(
            names = "--values",
            paramLabel = "NAME",
            split = ",",
            description = "Value heuristics or FILE.java, a contestant each (default: min,bivs,bivs-rf,rla,rla-rf).")
    private List<ValueSelection> values = new ArrayList<>();

    @Option(
            names = "--contestant",
            paramLabel = "NAME=FLAGS",
            description =
                    "A contestant with search flags of its own, as in 'wide=--value rla-rf --rf-slack 1'; or 'auto=tune'.")
    private List<String> contestants = new ArrayList<>();

    @Option(
            names = "--seeds",
            paramLabel = "N",
            converter = Converters.Positive.class,
            description = "Run each with N seeds, counting from --seed (default: 1).")
    private long seeds = 1;

    StudyPlan plan(ModelArgument models, RunSettings settings, FlagSpelling shared) {
        List<Contestant> byName = contestants(settings, shared);
        List<Instance> instances = InstanceFinder.find(models.files(), models.options());
        if (seeds > MOST_JOBS / byName.size() / instances.size()) {
            throw new InputException("--seeds", "a study has at most " + Phrases.count(MOST_JOBS, "job"));
        }
        if (!models.options().isEmpty()) {
            // Only a reader knows whether --format and --problem make sense.
            models.open(instances.get(0).files(), RunSettings.DEFAULT);
        }
        Limits limits = settings.limits();
        return new StudyPlan(
                byName,
                instances,
                LongStream.range(0, seeds).mapToObj(s -> settings.seed() + s).toList(),
                limits.millis() == 0 && limits.nodes() == 0
                        ? new Limits(DEFAULT_MILLIS, 0, limits.solutions())
                        : limits);
    }

    /** Warnings for the shared flags that no contestant uses, and for each contestant's own that it does not. */
    List<String> unusedFlags(StudyPlan plan, FlagSpelling shared) {
        Map<String, FlagSpelling> own = new HashMap<>();
        contestants.stream().map(PlanFlags::parse).forEach(each -> own.put(each.name(), each.spelling()));
        List<String> warnings = new ArrayList<>();
        for (String flag : shared.names()) {
            List<RunSettings> users = plan.contestants().stream()
                    .filter(each -> !own.containsKey(each.name())
                            || !own.get(each.name()).has(flag))
                    .flatMap(each -> possibleSearches(each, plan.limits()).stream())
                    .toList();
            UnusedFlagWarnings unused = new UnusedFlagWarnings(List.of(flag)).except("--seed");
            warnings.addAll(
                    users.isEmpty()
                            ? unused.among("when every contestant sets it itself", flag)
                            : unused.inSearches(users, null));
        }
        for (Contestant each : plan.contestants()) {
            FlagSpelling flags = own.get(each.name());
            if (flags != null) {
                new UnusedFlagWarnings(flags.names())
                        .inSearches(possibleSearches(each, plan.limits()), null)
                        .forEach(warning -> warnings.add("contestant " + each.name() + ": " + warning));
            }
        }
        return warnings;
    }

    /** The searches that a contestant may make. One that tunes tries all the look-aheads, unless it lists its own. */
    private static List<RunSettings> possibleSearches(Contestant contestant, Limits limits) {
        ContestantFlags flags = ContestantFlags.of(contestant);
        RunSettings search = flags.settings().withLimits(limits);
        if (!flags.tunes()) {
            return List.of(search);
        }
        List<ValueSelection> listed = flags.tuning().settings(0).candidates().values();
        return Stream.concat(
                        Stream.of(search),
                        (listed.isEmpty() ? PAPER : listed).stream().map(search::withValue))
                .toList();
    }

    private List<Contestant> contestants(RunSettings settings, FlagSpelling shared) {
        if (shared.has("--value") && !values.isEmpty()) {
            throw new InputException("--values", "it cannot be given with --value");
        }
        List<ValueSelection> byDefault = shared.has("--value") ? List.of(settings.value()) : PAPER;
        Map<String, Contestant> byName = new LinkedHashMap<>();
        for (ValueSelection value : values.isEmpty() && contestants.isEmpty() ? byDefault : values) {
            // Two rules' files may differ only in their folders.
            String name = byName.containsKey(value.briefKeyword()) ? value.keyword() : value.briefKeyword();
            ContestantFlags flags =
                    new ContestantFlags(name, false, new TuneFlags(), List.of("--value=" + value.keyword()));
            byName.put(name, flags.contestant(shared, settings.limits()));
        }
        for (String given : contestants) {
            ContestantFlags flags = parse(given);
            if (byName.containsKey(flags.name()) || flags.name().equals(Standings.VIRTUAL_BEST)) {
                throw new InputException("--contestant", "the name '" + flags.name() + "' is taken");
            }
            byName.put(flags.name(), flags.contestant(shared, settings.limits()));
        }
        return List.copyOf(byName.values());
    }

    private static ContestantFlags parse(String given) {
        String[] parts = given.split("=", 2);
        String name = parts[0].strip();
        if (parts.length < 2 || name.isEmpty() || name.startsWith("--")) {
            throw new InputException("--contestant", "'" + given + "' is not NAME=FLAGS, as in 'low=--value min'");
        }
        return ContestantFlags.parse(name, parts[1]);
    }
}
