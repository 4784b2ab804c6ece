package dev.lookahead.trace.inspection;

import dev.lookahead.trace.LookAhead;
import java.util.Comparator;
import java.util.OptionalInt;

/**
 * Something that the full fixpoint sees at a node and the restricted one did not.
 *
 * @param lookAhead the index of the look-ahead; for a different choice, of the one that settled RF's value
 * @param full what that look-ahead gives with all constraints
 * @param fullValue what the unrestricted heuristic picks; empty if it fails the node
 * @param fullBound the bound that it leaves on both branches
 */
public record Finding(
        int node, Kind kind, int lookAhead, LookAhead full, OptionalInt fullValue, int fullBound, FindingCost cost) {
    /** The costliest first; then in the order of the search. */
    public static final Comparator<Finding> BY_COST = Comparator.comparing(
                    (Finding finding) -> finding.cost().kind())
            .thenComparingLong(finding -> -finding.cost().amount())
            .thenComparingInt(Finding::node)
            .thenComparing(Finding::kind)
            .thenComparingInt(Finding::lookAhead);

    /** What was missed. */
    public enum Kind {
        MISSED_FAILURE,
        WEAKER_BOUND,
        DIFFERENT_CHOICE
    }
}
