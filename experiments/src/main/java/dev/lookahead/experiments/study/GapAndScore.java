package dev.lookahead.experiments.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** The formulas for Berthold's primal gap, and the score of the XCSP3 competition. */
public final class GapAndScore {
    private GapAndScore() {}

    public static double gap(long objective, long reference) {
        if (objective == reference) {
            return 0;
        }
        return objective * reference < 0
                ? 1
                : (double) Math.abs(objective - reference) / Math.max(Math.abs(objective), Math.abs(reference));
    }

    /** The primal gap over time, from 1. Without an objective it drops to 0 at a solution, or at a proof that there is none. */
    static StepFunction gaps(JobResult result, JobResult reference) {
        List<StepFunction.Point> points = new ArrayList<>(List.of(new StepFunction.Point(0, 1)));
        OptionalInt best = reference.objective();
        if (best.isPresent()) {
            result.solutions()
                    .forEach(each ->
                            points.add(new StepFunction.Point(each.seconds(), gap(each.objective(), best.getAsInt()))));
        } else if (matches(result, reference)) {
            points.add(new StepFunction.Point(result.provenAt().orElseThrow(), 0));
        }
        return new StepFunction(points);
    }

    /** Whether {@code result} has the objective of {@code best} or, if that has no solution, proves that there is none. */
    static boolean matches(JobResult result, JobResult best) {
        return best.solutions().isEmpty()
                ? result.isProof()
                : !result.solutions().isEmpty() && result.objective().equals(best.objective());
    }

    /** {@code rivals} are all the contestants' results, this one included. */
    static double score(JobResult result, List<JobResult> rivals) {
        JobResult best = JobResult.bestOf(rivals);
        if (!matches(result, best)) {
            return 0;
        }
        boolean provenByAnother = rivals.stream().anyMatch(other -> other.isProof() && matches(other, best));
        return result.provenAt().isEmpty() && provenByAnother ? 0.5 : 1;
    }
}
