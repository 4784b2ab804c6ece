package dev.lookahead.visualizer.lookahead;

import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * How one value's bound stands against the best bound of the other values that were tried.
 *
 * @param margin by how much it is better; negative if it is worse, since a heuristic need not go by the bound
 * @param ties how many other values have the same bound
 */
record Lead(int bound, int rival, int rivalBound, long margin, long ties) {
    /** Empty unless this value and another both held. */
    static Optional<Lead> of(int value, List<LookAhead> lookAheads, Direction direction) {
        List<LookAhead.OfValue> held = heldBestFirst(lookAheads, direction);
        List<LookAhead.OfValue> others =
                held.stream().filter(each -> each.value() != value).toList();
        return held.stream()
                .filter(each -> each.value() == value && !others.isEmpty())
                .findFirst()
                .map(own -> new Lead(
                        own.bound().getAsInt(),
                        others.get(0).value(),
                        others.get(0).bound().getAsInt(),
                        cost(others.get(0), direction) - cost(own, direction),
                        others.stream()
                                .filter(each -> each.bound().equals(own.bound()))
                                .map(LookAhead.OfValue::value)
                                .distinct()
                                .count()));
    }

    /** Values with the same bound stay in the order in which they were tried. */
    static List<LookAhead.OfValue> heldBestFirst(List<LookAhead> lookAheads, Direction direction) {
        return lookAheads.stream()
                .filter(each -> each instanceof LookAhead.OfValue && !each.failed())
                .map(LookAhead.OfValue.class::cast)
                .sorted(Comparator.comparingLong(each -> cost(each, direction)))
                .toList();
    }

    private static long cost(LookAhead lookAhead, Direction direction) {
        long bound = lookAhead.bound().getAsInt();
        return direction == Direction.MAXIMIZE ? -bound : bound;
    }
}
