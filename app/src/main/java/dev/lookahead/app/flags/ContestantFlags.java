package dev.lookahead.app.flags;

import dev.lookahead.experiments.study.Contestant;
import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobResult;
import dev.lookahead.experiments.study.JobSettings;
import dev.lookahead.experiments.tuning.TuneSettings;
import dev.lookahead.io.InputException;
import dev.lookahead.io.Keywords;
import dev.lookahead.settings.GivenSettings;
import dev.lookahead.settings.Limits;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.Settings;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The flags of one contestant in a study, split into the tuning flags and the search flags. */
public record ContestantFlags(String name, boolean tunes, TuneFlags tuning, List<String> search) {
    /** The same for every contestant, so they are in the plan and not among a contestant's flags. */
    private static final List<String> OF_THE_PLAN = Stream.of(
                    Settings.SEED, Settings.TIME_LIMIT, Settings.NODE_LIMIT, Settings.SOLUTION_LIMIT)
            .map(setting -> setting.flag().name())
            .toList();

    /** From what follows the name in {@code --contestant}, which may start with the word {@code tune}. */
    public static ContestantFlags parse(String name, String line) {
        List<String> words = FlagSpelling.split(name, line);
        return !words.isEmpty() && words.get(0).equals(Contestant.TUNE)
                ? split(name, true, words.subList(1, words.size()))
                : new ContestantFlags(name, false, new TuneFlags(), words);
    }

    public static ContestantFlags of(Contestant contestant) {
        return split(contestant.name(), contestant.command().equals(Contestant.TUNE), contestant.flags());
    }

    /** Throws an {@link InputException} if a file that the flags name is no longer the one that was planned. */
    public static JobSettings read(Job job) {
        return read(job.contestant(), job.flags());
    }

    /** The settings that make a job's tree again. Throws as {@link #read(Job)} does. */
    public static RunSettings toRepeat(Job job, JobResult result) {
        return read(job.contestant(), job.flagsToRepeat(result)).search();
    }

    /** The search flags that it sets itself. */
    public FlagSpelling spelling() {
        return FlagSpelling.parse(name, search);
    }

    public RunSettings settings() {
        return FlagSpelling.read(name, search).settings();
    }

    /** The contestant with these flags, and with those of the shared flags that it does not set itself. */
    public Contestant contestant(FlagSpelling shared, Limits limits) {
        FlagSpelling own = spelling();
        for (String option : OF_THE_PLAN) {
            if (own.has(option)) {
                throw new InputException("contestant " + name, option + " is the same for all; give it to compare");
            }
        }
        FlagSpelling flags = own.over(shared, OF_THE_PLAN);
        if (tunes) {
            // Written into the plan, where no preset means the paper's.
            flags = flags.over(
                    FlagSpelling.parse(name, List.of(GivenSettings.PRESET, Keywords.of(TuneSettings.PRESET))),
                    List.of());
        }
        // Read now, since flags that are each right may still not go together.
        RunSettings settings = FlagSpelling.read(name, flags.words()).settings();
        if (!tunes) {
            return new Contestant(name, Contestant.SOLVE, flags.words(), flags.digest(List.of()));
        }
        TuneSettings.requireTunable(settings.withLimits(limits), "contestant " + name);
        List<String> words =
                Stream.concat(tuning.words().stream(), flags.words().stream()).toList();
        return new Contestant(name, Contestant.TUNE, words, flags.digest(tuning.ruleFiles()));
    }

    private static JobSettings read(Contestant contestant, List<String> words) {
        ContestantFlags flags = split(contestant.name(), contestant.command().equals(Contestant.TUNE), words);
        if (!flags.spelling().digest(flags.tuning.ruleFiles()).equals(contestant.digest())) {
            throw new InputException(
                    "contestant " + contestant.name(), "a file in its flags changed since the study was planned");
        }
        return new JobSettings(flags.settings(), flags.tuning.settings(0));
    }

    private static ContestantFlags split(String name, boolean tunes, List<String> words) {
        TuneFlags tuning = new TuneFlags();
        CommandLine parser = new CommandLine(tuning).setUnmatchedArgumentsAllowed(true);
        return new ContestantFlags(
                name, tunes, tuning, FlagSpelling.parse(name, words, parser).unmatched());
    }
}
