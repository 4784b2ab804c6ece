package dev.lookahead.trace.inspection;

import dev.lookahead.trace.LookAhead;
import java.util.Comparator;
import java.util.OptionalInt;

/**
 * Something that the full fixpoint sees at a node and the restricted one did not.
 *
 * @param lookAhead the index of the look-ahead; for a different choice, of the one that settled RF's value
 * @param full what that look-ahead gives with all constraints
 * @param fullValue what the unrestricted heuristic picks; empty if it fails the node, or the effect is unknown
 * @param fullBound the bound that it leaves on both branches
 * @param effect how the node's two decisions differ; the same for all its findings
 * @param decisive whether it is about the look-ahead that settled RF's value, and so to blame for the effect
 */
public record Finding(
        int node,
        Kind kind,
        int lookAhead,
        LookAhead full,
        OptionalInt fullValue,
        int fullBound,
        Effect effect,
        boolean decisive,
        FindingCost cost) {
    /** The costliest first; then in the order of the search. */
    public static final Comparator<Finding> BY_COST = Comparator.comparing(
                    (Finding finding) -> finding.cost().kind())
            .thenComparingLong(finding -> -finding.cost().amount())
            .thenComparingInt(Finding::node)
            .thenComparing(Finding::kind)
            .thenComparingInt(Finding::lookAhead);

    /** Whether RF's decision would have been another without this finding: another value, or none. */
    public boolean changedTheChoice() {
        return decisive && (effect == Effect.VALUE_CHANGED || effect == Effect.NODE_NOT_FAILED);
    }

    /** Whether the regret of its decision may be charged to it. */
    public boolean mayHaveRegret() {
        return decisive || effect == Effect.UNKNOWN;
    }

    /** How RF's decision differs from the unrestricted one. */
    public enum Effect {
        NONE,
        /** The value is the same, but its branches have a weaker bound. */
        BOUND_NOT_RAISED,
        VALUE_CHANGED,
        NODE_NOT_FAILED,
        /** A user's rule could not be asked again: its file was not named, or it does not repeat its own decision. */
        UNKNOWN
    }

    /** What was missed. */
    public enum Kind {
        MISSED_FAILURE,
        WEAKER_BOUND,
        DIFFERENT_CHOICE
    }
}
