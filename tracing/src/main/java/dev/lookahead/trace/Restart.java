package dev.lookahead.trace;

/**
 * The start of one tree in a search that restarts.
 *
 * @param node the tree's root
 * @param limit the failures, or else the discrepancies, that the tree is allowed; 0 failures means no limit
 * @param closed the decision whose left branch the previous tree had just finished, or {@link #NOTHING}. That branch
 *     becomes a nogood, as does the left branch of each decision above it whose right branch was taken.
 */
public record Restart(int node, Cause cause, long limit, int closed) {
    public static final int NOTHING = -1;

    /** Why the search started again. */
    public enum Cause {
        /** This is the first tree. */
        FIRST,
        /** The tree before had used up its failures. */
        CUTOFF,
        /** The optimiser picks a new target after each solution. */
        SOLUTION,
        /** The tree before is done, but its limit on discrepancies cut some branches off. */
        DISCREPANCIES
    }
}
