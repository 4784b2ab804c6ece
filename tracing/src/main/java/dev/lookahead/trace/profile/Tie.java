package dev.lookahead.trace.profile;

import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import java.util.List;
import java.util.Optional;

/** How a decision's look-aheads came to say the same of every value. */
public enum Tie {
    /** Every look-ahead failed. */
    ALL_FAIL,
    /** The objective had one value left, and no value failed. */
    OBJECTIVE_FIXED,
    /** Each value that was tried left the objective's bound where it was. */
    BOUND_UNMOVED,
    /** Each value that was tried moved the bound to the same place. */
    BOUND_MOVED_ALIKE,
    /** The first window held, and left every value. */
    FIRST_WINDOW_KEEPS_ALL,
    /** Some windows failed, and the one that held left every value. */
    LATER_WINDOW_KEEPS_ALL;

    /** For a decision that looked ahead. Empty if its look-aheads told the values apart. */
    public static Optional<Tie> at(SearchNode.Decided node, Direction direction) {
        List<LookAhead> lookAheads = node.choice().lookAheads();
        LookAhead last = lookAheads.get(lookAheads.size() - 1);
        if (lookAheads.stream().allMatch(LookAhead::failed)) {
            return Optional.of(ALL_FAIL);
        }
        boolean isWindow = last instanceof LookAhead.OfWindow;
        if (isWindow
                ? !last.remaining().equals(node.choice().domain())
                : lookAheads.stream().anyMatch(each -> !each.bound().equals(last.bound()))) {
            return Optional.empty();
        }
        if (node.low() == node.high()) {
            return Optional.of(OBJECTIVE_FIXED);
        }
        if (isWindow) {
            return Optional.of(lookAheads.size() == 1 ? FIRST_WINDOW_KEEPS_ALL : LATER_WINDOW_KEEPS_ALL);
        }
        boolean moved = last.bound().getAsInt() != direction.bound(node.low(), node.high());
        return Optional.of(moved ? BOUND_MOVED_ALIKE : BOUND_UNMOVED);
    }

    /** Whether the look-aheads found nothing to stop the objective from reaching its bound. */
    public boolean leavesBound() {
        return this == BOUND_UNMOVED || this == FIRST_WINDOW_KEEPS_ALL;
    }
}
