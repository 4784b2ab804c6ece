package dev.lookahead.trace.inspection;

import java.util.BitSet;
import java.util.Map;

/**
 * How many findings a stretch of a trace has, and where.
 *
 * @param treeSize how many of the tree's nodes were gone through
 * @param decisions how many of them had restricted look-aheads that were repeated
 * @param skipped how many had, but could not be reached in their recorded state
 * @param unjudged how many have findings, but a user's rule could not be asked what it would have picked
 * @param fellBack the decisions that made no look-ahead to repeat, because the search fell back
 * @param lookAheads the full look-aheads that this took
 * @param decisionCounts for each kind, the decisions that have at least one finding of it
 * @param changed the nodes at which a finding changed the choice
 * @param missed the nodes with any finding
 */
public record FindingCounts(
        int treeSize,
        int decisions,
        int skipped,
        int unjudged,
        int fellBack,
        long lookAheads,
        Map<Finding.Kind, Long> counts,
        Map<Finding.Kind, Integer> decisionCounts,
        BitSet changed,
        BitSet missed) {
    public long count(Finding.Kind kind) {
        return counts.getOrDefault(kind, 0L);
    }

    /** How many decisions have at least one finding of this kind. */
    public int decisionsWith(Finding.Kind kind) {
        return decisionCounts.getOrDefault(kind, 0);
    }

    public long total() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }
}
