package dev.lookahead.trace;

import dev.lookahead.graph.IntList;
import java.util.List;

/**
 * What only the decisions of a user's rule have.
 *
 * @param activeSets the id of each look-ahead's active set; empty if they all ran the same constraints
 * @param lines pairs of a look-ahead's index and the line of the rule that made it, and those after it up to the next
 *     pair. The index after the last look-ahead stands for the rule's {@code return}.
 */
public record RuleNotes(IntList activeSets, List<Remark> remarks, IntList lines) {
    public static final RuleNotes NONE = new RuleNotes(IntList.EMPTY, List.of(), IntList.EMPTY);

    public boolean isEmpty() {
        return activeSets.isEmpty() && remarks.isEmpty() && lines.isEmpty();
    }

    public RuleNotes withActiveSets(IntList ids) {
        return new RuleNotes(ids, remarks, lines);
    }

    /** 0 if it is unknown. */
    public int lineOf(int lookAhead) {
        int line = 0;
        for (int i = 0; i < lines.size() && lines.at(i) <= lookAhead; i += 2) {
            line = lines.at(i + 1);
        }
        return line;
    }
}
