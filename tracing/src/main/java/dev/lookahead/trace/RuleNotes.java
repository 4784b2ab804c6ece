package dev.lookahead.trace;

import dev.lookahead.graph.IntList;
import java.util.List;

/**
 * What only the decisions of a user's rule have.
 *
 * @param activeSets the id of each look-ahead's active set; empty if they all ran the same constraints
 */
public record RuleNotes(IntList activeSets, List<Remark> remarks) {
    public static final RuleNotes NONE = new RuleNotes(IntList.EMPTY, List.of());

    public boolean isEmpty() {
        return activeSets.isEmpty() && remarks.isEmpty();
    }
}
