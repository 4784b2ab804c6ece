package dev.lookahead.trace;

/**
 * The counts behind a fallback: what the run's look-aheads have told and cost up to a node. The unit of cost is the
 * propagation work of the run's average branch.
 *
 * @param lookedAhead the decisions that made a look-ahead
 * @param paid those of them that took another value than the fallback's, or proved the node to have no solution
 * @param allowed the most that they may have cost by now; less than {@code cost}
 */
public record LookAheadAccount(long lookedAhead, long paid, long cost, long allowed) {}
