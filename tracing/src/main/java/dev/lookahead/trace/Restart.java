package dev.lookahead.trace;

/**
 * The start of one tree of a forest.
 *
 * @param node the tree's root
 * @param limit the failures, or else the discrepancies, that the tree is allowed; 0 failures means no limit
 * @param closed the decision whose left branch the tree before had just finished. That branch is a nogood from now on,
 *     and so is the left branch of each decision above it whose right one was taken. {@link #NOTHING} if none was learnt.
 */
public record Restart(int node, Cause cause, long limit, int closed) {
    public static final int NOTHING = -1;

    /** Why the search started again. */
    public enum Cause {
        /** It did not: this is the first tree. */
        FIRST,
        /** The tree before had used up its failures. */
        CUTOFF,
        /** The optimiser picks a new target after each solution. */
        SOLUTION,
        /** The tree before is done, but its limit on discrepancies cut some branches off. */
        DISCREPANCIES
    }
}
