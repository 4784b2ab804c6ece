package dev.lookahead.experiments.study;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The measures of one contestant on one instance with one seed. Gaps are from 0 to 1.
 *
 * @param job null for the virtual best
 * @param result what was found within the time limit; null if the result is missing
 * @param gaps the primal gap over time
 * @param integral the primal integral, in seconds
 * @param firstGap that of the first solution; 0 for a proof that there is none; otherwise 1
 * @param best whether it reached the best objective that anyone found, or settled an instance that has none
 * @param score the XCSP3 competition's, against the others with this seed
 */
public record RunMeasures(
        Instance instance,
        long seed,
        @Nullable Job job,
        @Nullable JobResult result,
        StepFunction gaps,
        double integral,
        double firstGap,
        boolean best,
        double score) {
    public double gap() {
        return gaps.last();
    }

    public boolean solved() {
        return firstSeconds().isPresent();
    }

    public OptionalInt objective() {
        return result == null ? OptionalInt.empty() : result.objective();
    }

    public OptionalDouble firstSeconds() {
        return result == null || result.solutions().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(result.solutions().get(0).seconds());
    }

    public OptionalDouble provenAt() {
        return result == null ? OptionalDouble.empty() : result.provenAt();
    }

    /** Whether it was exhausted within assumed ranges, which does not count as a proof. */
    public boolean restsOnAssumption() {
        return result != null && result.restsOnAssumption();
    }

    /** Whether it was refused, crashed, ran out of memory or was killed. */
    public boolean failed() {
        return result != null && !result.isFinished();
    }
}
