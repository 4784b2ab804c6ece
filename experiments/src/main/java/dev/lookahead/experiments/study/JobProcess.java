package dev.lookahead.experiments.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lookahead.io.InputException;
import dev.lookahead.models.LoadProgress;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs one job in a process of its own, and returns a result however that process ends. */
final class JobProcess {
    private static final long POLL_MILLIS = 50;
    /** Ctrl-C reaches the job and its parent in either order, and must not be taken for the job's failure. */
    private static final long SIGNAL_MILLIS = 300;

    /** Starting Java on a busy machine takes seconds, which is not worth a line for every job. */
    private static final long QUIET_MILLIS = 5000;

    private static final long CLEANUP_SECONDS = 4;

    private final Job job;
    private final LoadProgress loading;
    private final JobConditions conditions;
    private final CountDownLatch stop;
    private final JobMonitor monitor = new JobMonitor();

    JobProcess(Job job, JobConditions conditions, CountDownLatch stop, Consumer<String> progress) {
        this.job = job;
        loading = new LoadProgress(job.title(), conditions.loadMillis(), progress);
        this.conditions = conditions;
        this.stop = stop;
    }

    static List<String> command(Path jobFile, JobConditions conditions) {
        List<String> flags = new ArrayList<>(conditions.flags());
        flags.add("--search");
        return JavaCommand.job(
                List.of(
                        "-Xmx" + conditions.mebibytes() + "m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:-CreateCoredumpOnCrash"),
                flags,
                jobFile);
    }

    /** Empty if it was told to stop. Throws an {@link InputException} if the job's files are not those of the plan. */
    Optional<JobResult> run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        Thread listener = new Thread(() -> listen(process), "job output");
        listener.setDaemon(true);
        listener.start();
        String overrun = "";
        try {
            while (overrun.isEmpty() && stop.getCount() > 0 && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                overrun = overrun();
                if (monitor.stage() == JobMonitor.Stage.LOADING && monitor.millisInStage() >= QUIET_MILLIS) {
                    loading.accept(monitor.loadingStage(), monitor.millisInStage());
                }
            }
        } finally {
            end(process);
        }
        int status = process.waitFor();
        listener.join(TimeUnit.SECONDS.toMillis(5));
        Optional<String> stale = monitor.stale();
        if (stale.isPresent()) {
            throw new InputException(job.title(), "not run: " + stale.get());
        }
        JobResult result = monitor.result(status, overrun, conditions.mebibytes());
        boolean whole = status == 0 && result.isFinished();
        return !whole && stop.await(SIGNAL_MILLIS, TimeUnit.MILLISECONDS) ? Optional.empty() : Optional.of(result);
    }

    /** Kills it through its handle, since {@link Process#destroy} would close the output that is still unread. */
    private void end(Process process) throws InterruptedException {
        List<ProcessHandle> descendants = process.descendants().toList();
        try {
            if (monitor.stage() == JobMonitor.Stage.LOADING) {
                // A gentle signal first, so that it can remove a compiler's scratch folder.
                process.toHandle().destroy();
                process.waitFor(CLEANUP_SECONDS, TimeUnit.SECONDS);
            }
        } finally {
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** A warning about the model's file, once the job has run. */
    Optional<String> caveat() {
        return monitor.caveat();
    }

    private String overrun() {
        JobMonitor.Stage stage = monitor.stage();
        long millis = monitor.millisInStage();
        if (stage != JobMonitor.Stage.SEARCHING) {
            return millis > conditions.loadMillis() ? "the model took longer to load than --load-limit allows" : "";
        }
        return job.limits().millis() > 0 && millis > JobConditions.overrunMillis(job.limits())
                ? "it was still searching after " + millis / 1000 + " s, far beyond its time limit"
                : "";
    }

    private void listen(Process process) {
        try (BufferedReader lines = process.inputReader(UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                monitor.read(line);
            }
        } catch (IOException e) {
            monitor.read("its output broke off: " + e.getMessage());
        }
    }
}
