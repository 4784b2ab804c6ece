package dev.lookahead.visualizer.position;

import dev.lookahead.trace.inspection.Finding;

/**
 * Where the user is. Every view draws this one position, and any view can move it.
 *
 * @param lookAhead which of the node's look-aheads, or {@link #NONE} for the node and the branch that led to it
 * @param step which step of that look-ahead's or branch's fixpoint, or {@link #NONE} for all of it
 */
public record Position(int node, int lookAhead, Fixpoint fixpoint, int step) {
    public static final int NONE = -1;
    public static final Position ROOT = at(0);

    /** Which fixpoint is stepped through: the recorded one, the one with all constraints, or RF's with the culprits added. */
    public enum Fixpoint {
        OWN,
        FULL,
        WITH_CULPRITS
    }

    public Position(int node, int lookAhead) {
        this(node, lookAhead, Fixpoint.OWN, NONE);
    }

    public static Position at(int node) {
        return new Position(node, NONE);
    }

    /** The node, for a finding of a different choice; the look-ahead, for any other. */
    public static Position of(Finding finding) {
        return new Position(
                finding.node(), finding.kind() == Finding.Kind.DIFFERENT_CHOICE ? NONE : finding.lookAhead());
    }

    public boolean isInLookAhead() {
        return lookAhead != NONE;
    }

    public boolean isInStep() {
        return step != NONE;
    }

    public Position atStep(Fixpoint which, int index) {
        return new Position(node, lookAhead, which, index);
    }

    /** The look-ahead or node as a whole. */
    public Position whole() {
        return new Position(node, lookAhead);
    }
}
