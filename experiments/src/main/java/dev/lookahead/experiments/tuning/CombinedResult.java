package dev.lookahead.experiments.tuning;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answer of several searches of one model: the best solution of any, and the counts of all. For one thread at a time. */
final class CombinedResult {
    private final Direction direction;
    private final List<Improvement> improvements = new ArrayList<>();
    private final List<RunResult> ended = new ArrayList<>();
    private @Nullable RunResult best;

    CombinedResult(Direction direction) {
        this.direction = direction;
    }

    /** Says whether the solution is the best so far. */
    boolean offer(RunResult solution, double seconds) {
        int objective = solution.objective().orElse(0);
        boolean better =
                best == null || direction.isBetter(objective, best.objective().orElse(0));
        if (better) {
            best = solution;
            improvements.add(new Improvement(seconds, objective));
        }
        return better;
    }

    void add(RunResult search) {
        ended.add(search);
    }

    List<Improvement> improvements() {
        return List.copyOf(improvements);
    }

    /** A search that is exhausted under the best bound so far proves that bound, as one without a bound would. */
    RunResult result(Optional<RunResult> running, double seconds) {
        List<RunResult> all = Stream.concat(ended.stream(), running.stream()).toList();
        return new RunResult(
                all.stream().anyMatch(RunResult::complete),
                improvements.size(),
                all.stream().mapToLong(RunResult::nodes).sum(),
                all.stream().mapToLong(RunResult::failures).sum(),
                all.stream().mapToLong(RunResult::lookAheads).sum(),
                seconds,
                best == null ? OptionalInt.empty() : best.objective(),
                best == null ? IntList.EMPTY : best.assignment(),
                all.isEmpty() ? List.of() : all.get(0).assumed());
    }
}
