package dev.lookahead.race;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Runs of equal length. Every candidate takes the round's seeds in the same order, and no two rounds share a seed.
 *
 * @param seconds the time limit of each run
 */
public record Round(Stage stage, double seconds, Map<Candidate, List<TimedRun>> runs) {
    /** What a round is for. */
    public enum Stage {
        /** RF against the unrestricted heuristic, for a first reading. */
        OPENING,
        /** All the candidates that are left, on one seed. */
        SCREENING,
        /** The longest runs, which confirm or refute what the screening found. */
        FINAL
    }

    static Round empty(Stage stage, double seconds) {
        return new Round(stage, seconds, Map.of());
    }

    public List<TimedRun> of(Candidate candidate) {
        return runs.getOrDefault(candidate, List.of());
    }

    Round with(Candidate candidate, TimedRun run) {
        Map<Candidate, List<TimedRun>> more = new LinkedHashMap<>(runs);
        more.put(
                candidate, Stream.concat(of(candidate).stream(), Stream.of(run)).toList());
        return new Round(stage, seconds, Collections.unmodifiableMap(more));
    }
}
