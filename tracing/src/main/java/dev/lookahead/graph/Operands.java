package dev.lookahead.graph;

/** Puts an expression beside an operator without changing its meaning. */
public final class Operands {
    private Operands() {}

    /** {@code x[i + 1]} and {@code max(a, b)} as they are; {@code a + b} in brackets. */
    public static String bracketed(String expression) {
        return isAtomic(expression) ? expression : "(" + expression + ")";
    }

    /** Whether it has no space or operator outside its brackets. */
    public static boolean isAtomic(String expression) {
        int depth = 0;
        for (int i = 0; i < expression.length(); i++) {
            char c = expression.charAt(i);
            if ("([{".indexOf(c) >= 0) {
                depth++;
            } else if (")]}".indexOf(c) >= 0) {
                depth--;
            } else if (depth == 0 && (" +*/\\<>=!".indexOf(c) >= 0 || (c == '-' && i > 0))) {
                return false;
            }
        }
        return true;
    }
}
