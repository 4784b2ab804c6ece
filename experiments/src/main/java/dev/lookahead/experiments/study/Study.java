package dev.lookahead.experiments.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A plan, and as many of its results as there are.
 *
 * @param results by the job's id, as are the other two maps
 * @param traces the traces that were recorded
 * @param damaged what is wrong with each result file that cannot be used
 */
public record Study(
        StudyPlan plan, Map<String, JobResult> results, Map<String, Path> traces, Map<String, String> damaged) {
    public Study {
        results = Map.copyOf(results);
        traces = Map.copyOf(traces);
        damaged = Map.copyOf(damaged);
    }

    public Optional<JobResult> result(Job job) {
        return Optional.ofNullable(results.get(job.id()));
    }

    public Optional<Path> trace(Job job) {
        return Optional.ofNullable(traces.get(job.id()));
    }

    /** The jobs that have no result, or a damaged one. */
    public List<Job> missing() {
        return plan.jobs().stream().filter(job -> result(job).isEmpty()).toList();
    }
}
