package dev.lookahead.experiments.study;

import dev.lookahead.settings.Limits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * How jobs are run. None of this decides a search, so none of it is in the plan.
 *
 * @param mebibytes each job's heap
 * @param loadMillis how long a job may take to load its model, and again to check its solution
 * @param retry whether a job that did not finish runs again
 */
public record JobConditions(long mebibytes, long loadMillis, boolean traces, boolean retry) {
    public static final JobConditions DEFAULT = new JobConditions(2048, 300_000, false, false);

    private static final long LEAST_GRACE_MILLIS = 5000;

    /** The jobs that are still to run. */
    public List<Job> pending(Study study) {
        return study.plan().jobs().stream()
                .filter(job -> study.result(job)
                        .map(result ->
                                result.isFinished() ? traces && study.trace(job).isEmpty() : retry)
                        .orElse(true))
                .toList();
    }

    /** The time after which a search that ignores its time limit is killed. */
    static long overrunMillis(Limits limits) {
        return limits.millis() + Math.max(LEAST_GRACE_MILLIS, limits.millis() / 2);
    }

    /** As flags of {@code lookahead job}. */
    List<String> flags() {
        List<String> flags = new ArrayList<>(List.of(
                "--memory=" + mebibytes + "m",
                "--load-limit="
                        + BigDecimal.valueOf(loadMillis, 3).stripTrailingZeros().toPlainString() + "s"));
        if (traces) {
            flags.add("--traces");
        }
        if (retry) {
            flags.add("--retry");
        }
        return flags;
    }
}
