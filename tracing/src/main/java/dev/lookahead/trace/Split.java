package dev.lookahead.trace;

/** How a decision divides a domain: what its left branch and its right one say. */
public enum Split {
    VALUE("=", "≠"),
    /** An interval domain cannot lose a value from its middle, so it is cut in two. */
    AT_MOST("≤", ">"),
    AT_LEAST("≥", "<");

    private final String left;
    private final String right;

    Split(String left, String right) {
        this.left = left;
        this.right = right;
    }

    public String operator(boolean leftBranch) {
        return leftBranch ? left : right;
    }
}
