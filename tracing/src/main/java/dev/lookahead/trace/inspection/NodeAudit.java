package dev.lookahead.trace.inspection;

import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import java.util.List;
import java.util.Optional;

/**
 * A restricted decision, made again with all constraints.
 *
 * @param full the unrestricted heuristic's decision, with its own look-aheads; empty if a user's rule could
 *     not be asked
 * @param repeated each recorded look-ahead, with all constraints
 * @param findings what RF missed, in the order of its look-aheads
 */
public record NodeAudit(Optional<SearchNode.Decided> full, List<LookAhead> repeated, List<Finding> findings) {}
