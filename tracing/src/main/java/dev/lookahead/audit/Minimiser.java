package dev.lookahead.audit;

import dev.lookahead.graph.IntList;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Finds a small set of constraints for which something holds. Like QuickXplain it discards by halves, but it only ever
 * keeps a set that it has seen to hold. So the result is minimal even where more constraints can undo the property, as
 * with "picks this value".
 */
final class Minimiser {
    /** The tests to spend on a smaller set, once there is a minimal one. */
    private static final int EFFORT = 150;

    private final Predicate<IntList> holds;
    private int tests;

    Minimiser(Predicate<IntList> holds) {
        this.holds = holds;
    }

    /** A subset from which no member can be left out; empty if all the candidates are not enough. Earlier ones are preferred. */
    Optional<IntList> minimal(IntList candidates) {
        if (!test(candidates)) {
            return Optional.empty();
        }
        IntList best = shrink(candidates);
        // A smaller set must lack some member of this one, so look without each in turn.
        int budget = tests + EFFORT;
        for (int i = 0; i < best.size() && best.size() > 1 && tests < budget; i++) {
            IntList others = candidates.without(IntList.of(best.at(i)));
            IntList rival = test(others) ? shrink(others) : best;
            if (rival.size() < best.size()) {
                best = rival;
                i = -1;
            }
        }
        return Optional.of(best);
    }

    private IntList shrink(IntList candidates) {
        IntList kept = candidates;
        for (int chunk = Math.max(1, kept.size() / 2); ; chunk = Math.max(1, Math.min(chunk, kept.size()) / 2)) {
            int before = kept.size();
            for (int end = kept.size(); end > 0; end -= chunk) {
                IntList rest = IntList.from(IntStream.concat(
                        kept.ints().limit(Math.max(0, end - chunk)), kept.ints().skip(end)));
                kept = test(rest) ? rest : kept;
            }
            if (chunk == 1 && kept.size() == before) {
                return kept;
            }
        }
    }

    private boolean test(IntList constraints) {
        tests++;
        return holds.test(constraints);
    }
}
