package dev.lookahead.trace.inspection;

/**
 * What followed a finding in the trace. A subtree is charged only to a finding that changed the decision.
 *
 * @param amount the tree nodes in the fruitless branch, or by how much the bound fell short; else 0
 */
public record FindingCost(Kind kind, long amount) {
    public static final FindingCost NOTHING = new FindingCost(Kind.NOTHING, 0);

    /** From worst to harmless. */
    public enum Kind {
        FRUITLESS_SUBTREE,
        BRANCH_FAILED,
        BOUND_NOT_RAISED,
        NOTHING
    }

    /** How many tree nodes, from the finding's left child on, led nowhere. */
    public long fruitlessNodes() {
        return kind == Kind.FRUITLESS_SUBTREE || kind == Kind.BRANCH_FAILED ? amount : 0;
    }
}
