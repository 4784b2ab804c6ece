package dev.lookahead.trace.inspection;

import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Split;
import java.util.Comparator;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** What a decision cost, next to the one that the unrestricted heuristic makes at the same node. */
public sealed interface Regret {
    Regret NONE = new None();

    /**
     * No solution against one, then worse solutions, then nodes not cut, each by size. A value that failed at once comes
     * after those, since the search went straight on. Whatever cost nothing ties.
     */
    Comparator<Regret> WORST_FIRST = Comparator.comparingLong((Regret regret) -> regret instanceof OfValue value
                            && value.isCost()
                            && !value.restricted().failsAtOnce()
                    ? value.amount().orElse(Long.MAX_VALUE)
                    : 0)
            .thenComparingLong(regret -> regret instanceof OfBound bound ? bound.cut() : 0)
            .thenComparing(Regret::isCost)
            .reversed();

    /** Whether nothing was left unsearched. */
    boolean isExact();

    /** Whether RF's decision did worse, as far as was searched. */
    boolean isCost();

    /** A budget, in nodes, that may tell more; empty if none would. */
    OptionalLong largerBudget();

    /** The decision is the same with all constraints. */
    record None() implements Regret {
        @Override
        public boolean isExact() {
            return true;
        }

        @Override
        public boolean isCost() {
            return false;
        }

        @Override
        public OptionalLong largerBudget() {
            return OptionalLong.empty();
        }
    }

    /**
     * A search beneath one value.
     *
     * @param best the best objective found that beats the incumbent
     * @param nodes failed ones included
     * @param exhausted whether it was searched to the end
     */
    record Subtree(Split split, int value, OptionalInt best, long nodes, boolean exhausted) {
        public boolean failsAtOnce() {
            return exhausted && nodes == 1 && best.isEmpty();
        }
    }

    /** RF took another value. Both were searched, from the same incumbent and for at most {@code budget} nodes. */
    record OfValue(Direction direction, OptionalInt incumbent, long budget, Subtree restricted, Subtree full)
            implements Regret {
        /**
         * By how much worse the best known solution is after RF's subtree than after the other; negative if it is better.
         * Empty if either leaves the search without a solution.
         */
        public OptionalLong amount() {
            OptionalInt own = restricted.best().isPresent() ? restricted.best() : incumbent;
            OptionalInt other = full.best().isPresent() ? full.best() : incumbent;
            if (own.isEmpty() || other.isEmpty()) {
                return OptionalLong.empty();
            }
            long higher = (long) own.getAsInt() - other.getAsInt();
            return OptionalLong.of(direction == Direction.MAXIMIZE ? -higher : higher);
        }

        /** Whether only the unrestricted value led to a solution. */
        public boolean lostEverySolution() {
            return restricted.best().isEmpty() && full.best().isPresent();
        }

        @Override
        public boolean isExact() {
            return restricted.exhausted() && full.exhausted();
        }

        @Override
        public boolean isCost() {
            return lostEverySolution() || amount().orElse(0) > 0;
        }

        @Override
        public OptionalLong largerBudget() {
            return isExact() ? OptionalLong.empty() : OptionalLong.of(10 * budget);
        }
    }

    /**
     * RF did not raise a bound, or did not fail the node.
     *
     * @param cut how many of the recorded nodes beneath would not have been reached
     * @param beneath how many nodes are recorded beneath
     * @param ranOutAt the budget, if it ran out before all of them were tried
     * @param finished whether the recorded search got past this subtree
     */
    record OfBound(long cut, long beneath, OptionalLong ranOutAt, boolean finished) implements Regret {
        @Override
        public boolean isExact() {
            return finished && ranOutAt.isEmpty();
        }

        @Override
        public boolean isCost() {
            return cut > 0;
        }

        @Override
        public OptionalLong largerBudget() {
            return ranOutAt.stream().map(budget -> 10 * budget).findFirst();
        }
    }
}
