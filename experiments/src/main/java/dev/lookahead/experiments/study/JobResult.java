package dev.lookahead.experiments.study;

import dev.lookahead.io.Keywords;
import dev.lookahead.trace.Caveats;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * A job's result. All times are seconds of search, without loading.
 *
 * @param reason why it did not finish; otherwise empty
 * @param direction {@code SATISFY} also if the model was never loaded
 * @param complete whether the search was exhausted
 * @param solutions each better than the one before; of a satisfaction problem, only the first
 * @param assumed the ids of the variables whose range had to be assumed
 * @param assumedNames the modeller's names for them; by default their ids
 */
public record JobResult(
        Ending ending,
        String reason,
        Direction direction,
        boolean complete,
        List<Solution> solutions,
        long nodes,
        double seconds,
        List<String> assumed,
        List<String> assumedNames) {
    /** How a job ended. */
    public enum Ending {
        /** The search was exhausted, or reached a limit. */
        FINISHED,
        /** The model cannot be read, or the contestant does not apply to it. */
        REFUSED,
        CRASHED,
        OUT_OF_MEMORY,
        /** It overran its limit, or something else ended its process. */
        KILLED
    }

    /** The objective is 0 in a satisfaction problem. */
    public record Solution(double seconds, long nodes, int objective) {}

    public JobResult {
        solutions = List.copyOf(solutions);
        assumed = List.copyOf(assumed);
        assumedNames = assumedNames.isEmpty() ? assumed : List.copyOf(assumedNames);
    }

    /** For a model without assumed ranges. */
    public JobResult(
            Ending ending,
            String reason,
            Direction direction,
            boolean complete,
            List<Solution> solutions,
            long nodes,
            double seconds) {
        this(ending, reason, direction, complete, solutions, nodes, seconds, List.of(), List.of());
    }

    /** Of a job that never searched. */
    public static JobResult empty(Ending ending, String reason) {
        return new JobResult(ending, reason, Direction.SATISFY, false, List.of(), 0, 0);
    }

    /** The same solutions, in a job that ended otherwise. */
    public JobResult ended(Ending how, String why) {
        return new JobResult(how, why, direction, false, solutions, nodes, seconds, assumed, assumedNames);
    }

    /** Whether the search was exhausted, and no assumed range can have hidden a solution from it. */
    public boolean isProof() {
        return complete && assumed.isEmpty();
    }

    /** Whether the search was exhausted, but that settles the instance only within assumed ranges. */
    public boolean restsOnAssumption() {
        return complete && provenAt().isEmpty();
    }

    public RunResult.Status status() {
        if (solutions.isEmpty()) {
            return isProof() ? RunResult.Status.UNSATISFIABLE : RunResult.Status.UNKNOWN;
        }
        return complete && direction != Direction.SATISFY ? RunResult.Status.OPTIMAL : RunResult.Status.SATISFIABLE;
    }

    public OptionalInt objective() {
        return solutions.isEmpty() || direction == Direction.SATISFY
                ? OptionalInt.empty()
                : OptionalInt.of(solutions.get(solutions.size() - 1).objective());
    }

    /** When the instance was settled: proven optimal or unsatisfiable or, without an objective, satisfied. */
    public OptionalDouble provenAt() {
        if (direction == Direction.SATISFY && !solutions.isEmpty()) {
            return OptionalDouble.of(solutions.get(0).seconds());
        }
        return isProof() ? OptionalDouble.of(seconds) : OptionalDouble.empty();
    }

    /** Such as "OPTIMAL 12 in 0.25 s". */
    public String describe() {
        String found = status()
                + (objective().isPresent() ? " " + objective().getAsInt() : "")
                + (restsOnAssumption()
                        ? (solutions.isEmpty() ? ", no solution" : "") + Caveats.within(assumedNames)
                        : "");
        if (isFinished()) {
            return String.format(Locale.ROOT, "%s in %.2f s", found, seconds);
        }
        return Keywords.of(ending).replace('-', ' ') + (solutions.isEmpty() ? "" : " at " + found) + ": " + reason;
    }

    public boolean isFinished() {
        return ending == Ending.FINISHED;
    }

    /** What was known after so many seconds. */
    JobResult until(double time) {
        List<Solution> early =
                solutions.stream().filter(each -> each.seconds() <= time).toList();
        return new JobResult(
                ending,
                reason,
                direction,
                complete && seconds <= time,
                early,
                nodes,
                Math.min(seconds, time),
                assumed,
                assumedNames);
    }

    /** The virtual best of these searches of one instance: as if they had run side by side, sharing nothing. */
    static JobResult bestOf(List<JobResult> results) {
        Direction direction = results.stream()
                .map(JobResult::direction)
                .filter(each -> each != Direction.SATISFY)
                .findFirst()
                .orElse(Direction.SATISFY);
        List<Solution> improving = new ArrayList<>();
        for (Solution next : results.stream()
                .flatMap(result -> result.solutions.stream())
                .sorted(Comparator.comparingDouble(Solution::seconds))
                .toList()) {
            if (improving.isEmpty()
                    || direction.isBetter(
                            next.objective(),
                            improving.get(improving.size() - 1).objective())) {
                improving.add(next);
            }
        }
        OptionalDouble proof = results.stream()
                .filter(JobResult::complete)
                .mapToDouble(JobResult::seconds)
                .min();
        double longest = results.stream().mapToDouble(JobResult::seconds).max().orElse(0);
        return new JobResult(
                Ending.FINISHED,
                "",
                direction,
                proof.isPresent(),
                improving,
                0,
                proof.orElse(longest),
                union(results, JobResult::assumed),
                union(results, JobResult::assumedNames));
    }

    private static List<String> union(List<JobResult> results, Function<JobResult, List<String>> texts) {
        return results.stream().map(texts).flatMap(List::stream).distinct().toList();
    }
}
