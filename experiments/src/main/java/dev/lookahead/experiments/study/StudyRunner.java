package dev.lookahead.experiments.study;

import dev.lookahead.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Runs jobs on this machine, and puts each result into the study's folder as it comes. */
public final class StudyRunner {
    private final StudyFolder folder;
    private final JobConditions conditions;
    private final Consumer<String> progress;
    private final CountDownLatch stop = new CountDownLatch(1);
    private final Set<String> caveats = ConcurrentHashMap.newKeySet();
    private int done;

    /** Progress is a line for each job that ends or is slow to load, and each warning about a file, from any thread. */
    public StudyRunner(StudyFolder folder, JobConditions conditions, Consumer<String> progress) {
        this.folder = folder;
        this.conditions = conditions;
        this.progress = progress;
    }

    /** Returns when all have ended, or after {@link #stop()}. A job that cannot be run is reported, and stays missing. */
    public void run(List<Job> jobs, int cores) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(cores);
        try {
            for (Future<Void> ended : pool.invokeAll(
                    jobs.stream().map(job -> task(job, jobs.size())).toList())) {
                ended.get();
            }
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    /** Runs a job whose file is written, unless it has its result. Returns the outcome in words. */
    public String runIfPending(Job job) throws InterruptedException {
        return conditions.pending(folder.read(job)).isEmpty() ? job.title() + ": done before" : run(job);
    }

    private String run(Job job) throws InterruptedException {
        List<String> command = JobProcess.command(folder.jobFile(job), conditions);
        try {
            Files.createDirectories(folder.resultsFolder());
            JobProcess process = new JobProcess(job, conditions, stop, progress);
            Optional<JobResult> result = process.run(command);
            process.caveat().filter(caveats::add).ifPresent(progress);
            // A finished job runs again for its trace, and must not lose its result if that fails.
            Optional<JobResult> kept = result.filter(found -> found.isFinished()
                    || folder.read(job)
                            .result(job)
                            .filter(JobResult::isFinished)
                            .isEmpty());
            if (kept.isEmpty() || !conditions.traces()) {
                Files.deleteIfExists(folder.traceFile(job));
            }
            kept.ifPresent(found -> folder.write(job, found));
            return job.title() + ": " + result.map(JobResult::describe).orElse("stopped");
        } catch (IOException e) {
            throw InputException.of(folder.jobFile(job), "run", e);
        }
    }

    /** Ends the running jobs, which then have no result, and starts no more. */
    public void stop() {
        stop.countDown();
    }

    public boolean isStopped() {
        return stop.getCount() == 0;
    }

    private Callable<Void> task(Job job, int total) {
        return () -> {
            if (!isStopped()) {
                String outcome;
                try {
                    StudyJson.write(job, folder.jobFile(job));
                    outcome = run(job);
                } catch (InputException e) {
                    outcome = String.valueOf(e.getMessage());
                }
                announce(outcome, total);
            }
            return null;
        };
    }

    private synchronized void announce(String outcome, int total) {
        done++;
        progress.accept("[" + done + "/" + total + "] " + outcome);
    }
}
