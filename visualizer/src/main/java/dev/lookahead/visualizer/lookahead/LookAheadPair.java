package dev.lookahead.visualizer.lookahead;

import dev.lookahead.trace.LookAhead;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One restriction, as the run's heuristic and the unrestricted one tried it. At least one of them did.
 *
 * @param index its place among the run's own look-aheads; past their end if only the unrestricted heuristic tried it
 */
record LookAheadPair(int index, Optional<LookAhead> own, Optional<LookAhead> unrestricted) {
    /** The run's own look-aheads in their order, and then those that only the unrestricted heuristic made. */
    static List<LookAheadPair> of(List<LookAhead> own, List<LookAhead> unrestricted) {
        Map<List<Integer>, Deque<Integer>> unpaired = new HashMap<>();
        for (int i = 0; i < unrestricted.size(); i++) {
            unpaired.computeIfAbsent(restriction(unrestricted.get(i)), any -> new ArrayDeque<>())
                    .add(i);
        }
        List<LookAheadPair> pairs = new ArrayList<>();
        for (LookAhead each : own) {
            Optional<LookAhead> twin = Optional.ofNullable(unpaired.get(restriction(each)))
                    .map(Deque::poll)
                    .map(unrestricted::get);
            pairs.add(new LookAheadPair(pairs.size(), Optional.of(each), twin));
        }
        unpaired.values().stream()
                .flatMap(Deque::stream)
                .sorted()
                .forEach(i ->
                        pairs.add(new LookAheadPair(pairs.size(), Optional.empty(), Optional.of(unrestricted.get(i)))));
        return pairs;
    }

    private static List<Integer> restriction(LookAhead lookAhead) {
        return lookAhead instanceof LookAhead.OfWindow window
                ? List.of(window.low(), window.high())
                : List.of(((LookAhead.OfValue) lookAhead).value());
    }

    /** The run's own look-ahead, if it made one. */
    LookAhead first() {
        return both().findFirst().orElseThrow();
    }

    Stream<LookAhead> both() {
        return Stream.concat(own.stream(), unrestricted.stream());
    }
}
