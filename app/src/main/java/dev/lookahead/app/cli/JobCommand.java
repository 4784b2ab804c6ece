package dev.lookahead.app.cli;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.lookahead.app.flags.ContestantFlags;
import dev.lookahead.experiments.study.Job;
import dev.lookahead.experiments.study.JobConditions;
import dev.lookahead.experiments.study.JobSearch;
import dev.lookahead.experiments.study.StudyFolder;
import dev.lookahead.experiments.study.StudyJson;
import dev.lookahead.experiments.study.StudyRunner;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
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

    /** Makes this the child process that searches, rather than its parent. */
    @Option(names = "--search", hidden = true)
    private boolean searching;

    @Mixin
    private final JobFlags flags = new JobFlags();

    @Mixin
    private final LoadLimitFlag loadLimit = new LoadLimitFlag();

    @Mixin
    private final Terminal terminal = new Terminal();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    @SuppressWarnings("try") // The monitor only needs to be open.
    public Integer call() throws InterruptedException {
        Job job = StudyJson.readJob(file);
        StudyFolder folder = StudyFolder.ofJob(job, file);
        JobConditions conditions = flags.conditions(loadLimit);
        if (searching) {
            JobSearch.exitWithParent();
            Path trace = conditions.traces() ? folder.traceFile(job) : null;
            new JobSearch(job, trace, requireNonNull(spec).commandLine().getOut()).run(ContestantFlags::read);
            return 0;
        }

        StudyRunner runner = new StudyRunner(folder, conditions, terminal::warn);
        try (CommandMonitor monitor = new CommandMonitor(terminal, () -> "", runner::stop)) {
            String outcome = runner.runIfPending(job);
            JsonObject json = new JsonObject();
            json.addProperty("id", job.id());
            json.addProperty("outcome", outcome);
            terminal.answer(() -> json, () -> List.of(outcome));
        }
        return runner.isStopped() ? 1 : 0;
    }
}
