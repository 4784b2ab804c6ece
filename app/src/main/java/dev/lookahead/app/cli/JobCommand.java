package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.lookahead.app.flags.FlagSpelling;
import dev.lookahead.app.flags.SearchFlags;
import dev.lookahead.app.wiring.ModelLoader;
import dev.lookahead.experiments.study.Contestant;
import dev.lookahead.experiments.study.InstanceFinder;
import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobProgress;
import dev.lookahead.experiments.study.JobSearch;
import dev.lookahead.experiments.study.StudyFolder;
import dev.lookahead.experiments.study.StudyJson;
import dev.lookahead.experiments.study.StudyRunner;
import dev.lookahead.experiments.tuning.TracedTuningSolver;
import dev.lookahead.io.InputException;
import dev.lookahead.models.Models;
import dev.lookahead.search.Problem;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.trace.RunResult;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lookahead job}: one line of what {@code compare --write-jobs} writes. */
@Command(name = "job", description = "Runs one job that 'compare --write-jobs' wrote, unless it has its result.")
final class JobCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A file in a study's jobs folder.")
    private Path file = Path.of("");

    /** Be the process that searches, rather than the one that watches it. */
    @Option(names = "--search", hidden = true)
    private boolean searching;

    @Mixin
    private final JobFlags flags = new JobFlags();

    @Mixin
    private final LoadLimit loadLimit = new LoadLimit();

    @Mixin
    private final Terminal terminal = new Terminal();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    @SuppressWarnings("try") // The supervision works by being open.
    public Integer call() throws InterruptedException {
        Job job = StudyJson.readJob(file);
        StudyFolder folder = StudyFolder.ofJob(job, file);
        if (searching) {
            JobSearch.dieWithWatcher();
            search(
                    job,
                    folder,
                    new JobProgress(requireNonNull(spec).commandLine().getOut()));
            return 0;
        }

        StudyRunner experiment = new StudyRunner(folder, flags.conditions(loadLimit), terminal::warn);
        try (CommandMonitor commandMonitor = new CommandMonitor(terminal, () -> "", experiment::stop)) {
            boolean pending =
                    !flags.conditions(loadLimit).pending(folder.read(job)).isEmpty();
            String outcome = pending ? experiment.run(job) : job.title() + ": done before";
            JsonObject json = new JsonObject();
            json.addProperty("id", job.id());
            json.addProperty("outcome", outcome);
            terminal.answer(() -> json, () -> List.of(outcome));
        }
        return experiment.isStopped() ? 1 : 0;
    }

    private void search(Job job, StudyFolder folder, JobProgress jobProgress) {
        Contestant contestant = job.contestant();
        SearchFlags search;
        TuneFlags.Parted parted;
        try {
            parted = TuneFlags.part(contestant.name(), job.flags());
            search = FlagSpelling.read(contestant.name(), parted.search());
            InstanceFinder.requireUnchanged(job.instance());
            FlagSpelling.requireUnchanged(
                    new Contestant(contestant.name(), contestant.command(), parted.search(), contestant.digest()));
        } catch (InputException e) {
            jobProgress.stale(e);
            return;
        }
        // The process that watches this one keeps the load limit.
        ModelLoader loader = new ModelLoader(Long.MAX_VALUE, (stage, millis) -> {});
        try {
            Supplier<Problem> problem = () -> loader.load(
                    job.title(),
                    stage -> Models.open(
                            job.instance().files(), job.instance().options(), stage.andThen(jobProgress::stage)));
            Path trace = flags.conditions(loadLimit).traces() ? folder.traceFile(job) : null;
            switch (contestant.command()) {
                case Contestant.SOLVE -> solve(new TracedSearch(problem.get(), search.settings()), trace, jobProgress);
                case Contestant.TUNE ->
                    tune(
                            new TracedTuningSolver(
                                    problem,
                                    Models::build,
                                    search.settings(),
                                    parted.own().settings(0)),
                            jobProgress);
                default ->
                    jobProgress.stale(new InputException(
                            "contestant " + contestant.name(), "a job cannot run '" + contestant.command() + "'"));
            }
        } catch (RuntimeException | StackOverflowError | AssertionError e) {
            jobProgress.failure(e);
        }
    }

    private static void solve(TracedSearch search, @Nullable Path trace, JobProgress jobProgress) {
        jobProgress.loaded(search.header());
        check(new ResultReport(search.header(), JobSearch.run(search, trace, jobProgress)), jobProgress);
    }

    private static void tune(TracedTuningSolver search, JobProgress jobProgress) {
        search.onFirstSearch(jobProgress::loaded);
        RunResult result = JobSearch.run(search.tuner(), jobProgress);
        check(new ResultReport(search.header(), result), jobProgress);
    }

    private static void check(ResultReport report, JobProgress jobProgress) {
        try {
            report.violation().ifPresent(jobProgress::wrong);
        } catch (InputException cannotJudge) {
            // The solution stands, as it does for solve.
        }
    }
}
