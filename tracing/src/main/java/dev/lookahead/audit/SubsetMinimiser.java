package dev.lookahead.audit;

import dev.lookahead.graph.IntList;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Finds a small set of constraints for which something holds. Like QuickXplain it discards by chunks, but it only ever
 * keeps a set that it has seen to hold. So the result is minimal even where more constraints can undo the property, as
 * with "picks this value".
 */
final class SubsetMinimiser {
    /** How many tests to spend looking for a smaller set, once a minimal one is known. */
    private static final int EFFORT = 150;

    private final Function<IntList, Optional<IntList>> test;
    private final boolean monotone;
    private int tests;

    SubsetMinimiser(Predicate<IntList> holds) {
        this(constraints -> Optional.of(constraints).filter(holds), false);
    }

    private SubsetMinimiser(Function<IntList, Optional<IntList>> test, boolean monotone) {
        this.test = test;
        this.monotone = monotone;
    }

    /**
     * For a monotone property, which takes fewer tests. The test returns the constraints that it needed, in their order,
     * or nothing if the property fails.
     */
    static SubsetMinimiser monotone(Function<IntList, Optional<IntList>> test) {
        return new SubsetMinimiser(test, true);
    }

    /** A subset from which no member can be left out; empty if even the full set fails the test. Earlier ones are preferred. */
    Optional<IntList> minimal(IntList candidates) {
        return test(candidates).map(enough -> improved(shrink(enough), candidates));
    }

    /** Looks for a smaller set by excluding each member of this one in turn. */
    private IntList improved(IntList first, IntList candidates) {
        IntList best = first;
        int budget = tests + EFFORT;
        for (int i = 0; i < best.size() && best.size() > 1 && tests < budget; i++) {
            IntList rival = test(candidates.without(IntList.of(best.at(i))))
                    .map(this::shrink)
                    .orElse(best);
            if (rival.size() < best.size()) {
                best = rival;
                i = -1;
            }
        }
        return best;
    }

    /** Shrinks a set that has the property to a minimal one. */
    IntList shrink(IntList candidates) {
        // A monotone test already discards unused constraints, so the chunks can shrink faster.
        int divisor = monotone ? 4 : 2;
        IntList kept = candidates;
        int chunk = kept.size();
        while (true) {
            chunk = Math.max(1, Math.min(chunk, kept.size()) / divisor);
            IntList before = kept;
            kept = sweep(before, chunk);
            if (chunk == 1 && (monotone || kept.size() == before.size())) {
                return kept;
            }
        }
    }

    private IntList sweep(IntList members, int chunk) {
        IntList kept = members;
        for (int end = members.size(); end > 0; end -= chunk) {
            IntList rest = kept.without(IntList.from(members.subList(Math.max(0, end - chunk), end)));
            if (rest.size() < kept.size()) {
                kept = test(rest).orElse(kept);
            }
        }
        return kept;
    }

    private Optional<IntList> test(IntList constraints) {
        tests++;
        return test.apply(constraints);
    }
}
