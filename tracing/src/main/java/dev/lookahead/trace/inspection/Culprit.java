package dev.lookahead.trace.inspection;

import dev.lookahead.graph.IntList;
import java.util.List;
import java.util.OptionalInt;

/**
 * A constraint that RF dropped, and that is needed to catch a finding.
 *
 * @param detour how many constraints longer the best path through it is than the shortest; empty if there is no path
 */
public record Culprit(int constraint, OptionalInt detour) {
    public static IntList constraints(List<Culprit> culprits) {
        return IntList.from(culprits.stream().mapToInt(Culprit::constraint));
    }
}
