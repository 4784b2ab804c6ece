package dev.lookahead.trace.inspection;

import dev.lookahead.trace.SearchNode;
import java.util.List;

/**
 * A restricted decision, made again with all constraints.
 *
 * @param full the unrestricted heuristic's decision, with its own look-aheads
 * @param findings what RF missed, in the order of its look-aheads
 */
public record NodeAudit(SearchNode.Decided full, List<Finding> findings) {}
