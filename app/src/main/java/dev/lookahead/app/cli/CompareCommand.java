package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import dev.lookahead.app.flags.Converters;
import dev.lookahead.app.flags.FlagSpelling;
import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobConditions;
import dev.lookahead.experiments.study.JobScripts;
import dev.lookahead.experiments.study.Standings;
import dev.lookahead.experiments.study.Study;
import dev.lookahead.experiments.study.StudyFolder;
import dev.lookahead.experiments.study.StudyPlan;
import dev.lookahead.experiments.study.StudyRunner;
import dev.lookahead.io.InputException;
import dev.lookahead.models.Sample;
import dev.lookahead.models.input.FileContents;
import dev.lookahead.text.Phrases;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code lookahead compare}. */
@Command(
        name = "compare",
        description = {
            "Runs contestants on instances with seeds, and reports gaps, proofs and scores.",
            "Each FILE is a model or a folder of models; or all are study folders, to report on."
                    + " Without one, resumes the study in --out. Without a time or node limit, a job gets 10s."
        })
final class CompareCommand implements Callable<Integer> {
    private static final Set<String> OF_REPORTS =
            Set.of("--merge", "--out", "--csv", "--json", "--plots", "--scatter", "--dark");
    private static final Set<String> OF_RUNS =
            Set.of("--jobs", "--write-jobs", "--memory", "--load-limit", "--traces", "--retry");

    @Mixin
    private final ModelArgument models = new ModelArgument();

    @Mixin
    private final PlanFlags planFlags = new PlanFlags();

    @Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "Where the plan and results are kept (default: lookahead-study).")
    private @Nullable Path out;

    @Option(
            names = "--jobs",
            paramLabel = "CORES",
            converter = Converters.Positive.class,
            description = "How many jobs run at once (default: one for each core).")
    private long cores = Runtime.getRuntime().availableProcessors();

    @Option(names = "--write-jobs", description = "Run nothing; write the jobs for GNU parallel and for Slurm.")
    private boolean writeJobs;

    @Option(names = "--merge", description = "Run nothing; report on study folders, and copy them to --out if given.")
    private boolean merge;

    @Mixin
    private final CsvFlag csv = new CsvFlag();

    @Mixin
    private final PlotFlags plots = new PlotFlags();

    @Mixin
    private final JobFlags jobFlags = new JobFlags();

    @Mixin
    private final SearchFlags search = new SearchFlags();

    @Mixin
    private final Terminal terminal = new Terminal();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws InterruptedException {
        CommandLine.ParseResult given = requireNonNull(spec).commandLine().getParseResult();
        StudyFolder folder = StudyFolder.of(out == null ? Path.of("lookahead-study") : out);
        boolean named = !given.matchedPositionals().isEmpty();
        if (merge || (named && models.files().stream().anyMatch(CompareCommand::isStudy))) {
            requireOnly(given, Set.of(), "a report on study folders runs nothing; to resume one, name it with --out");
            Study study = named ? merged(folder) : folder.read();
            plots.check(study.plan(), true);
            report(study);
            return 0;
        }
        StudyPlan plan;
        if (!named && StudyFolder.isStudy(folder.path())) {
            requireOnly(given, OF_RUNS, "it would change the plan, so name the models too");
            plan = folder.readPlan();
        } else {
            plan = planFlags.plan(models, search.settings(), FlagSpelling.of(given));
            planFlags.unusedFlags(plan, FlagSpelling.of(given)).forEach(terminal::warn);
        }
        csv.check(plan, folder, !writeJobs);
        plots.check(plan, !writeJobs);
        int orphans = folder.replacePlan(plan);
        if (orphans > 0) {
            terminal.warn(folder.path() + ": the plan or a model has changed; " + Phrases.count(orphans, "result")
                    + " of the earlier plan will stay in the folder, but not count");
        }
        List<Job> pending = conditions().pending(folder.read(plan));
        if (writeJobs) {
            models.unusedFlags().among("with --write-jobs", "--jobs").forEach(terminal::warn);
            JobScripts scripts = new JobScripts(folder, conditions());
            scripts.write(pending, plan.limits());
            JobScriptsReport report = new JobScriptsReport(scripts, pending.size());
            terminal.answer(report::json, report::words);
            return 0;
        }
        return run(plan, pending, folder);
    }

    @SuppressWarnings("try") // The monitor only needs to be open.
    private int run(StudyPlan plan, List<Job> pending, StudyFolder folder) throws InterruptedException {
        int atOnce = (int) Math.max(1, Math.min(cores, pending.size()));
        int all = plan.jobs().size();
        terminal.warn(folder.path() + ": " + Phrases.count(all, "job") + ", " + Phrases.number(all - pending.size())
                + " done before" + (pending.isEmpty() ? "" : "; running " + atOnce + " at a time"));
        StudyRunner runner = new StudyRunner(folder, conditions(), terminal::warn);
        try (CommandMonitor monitor = new CommandMonitor(terminal, () -> "", runner::stop)) {
            runner.run(pending, atOnce);
            Study study = folder.read(plan);
            if (runner.isStopped()) {
                terminal.warn("Stopped with " + Phrases.count(study.missing().size(), "job")
                        + " to go; the same command resumes.");
                return 1;
            }
            report(study);
            return study.missing().isEmpty() ? 0 : 1;
        }
    }

    private void report(Study study) {
        Standings standings = new Standings(study);
        StudyTables tables = new StudyTables(standings);
        StudyReport report = new StudyReport(standings);
        tables.warnings().forEach(terminal::warn);
        terminal.answer(report::json, tables::lines);
        csv.write(report);
        plots.write(standings);
    }

    private JobConditions conditions() {
        return jobFlags.conditions(models.loadLimit());
    }

    private Study merged(StudyFolder target) {
        List<StudyFolder> folders = models.files().stream()
                .map(FileContents::path)
                .map(StudyFolder::of)
                .toList();
        return out == null ? StudyFolder.merge(folders) : target.absorb(folders);
    }

    private static void requireOnly(CommandLine.ParseResult given, Set<String> allowed, String why) {
        for (CommandLine.Model.OptionSpec option : given.matchedOptionsSet()) {
            if (!OF_REPORTS.contains(option.longestName()) && !allowed.contains(option.longestName())) {
                throw new InputException(option.longestName(), why);
            }
        }
    }

    private static boolean isStudy(String location) {
        return !location.startsWith(Sample.PREFIX) && StudyFolder.isStudy(FileContents.path(location));
    }
}
