package dev.lookahead.api;

/**
 * Your own variable heuristic. Give it to {@link Lookahead#variable(VariableRule)}, or name its source file after {@code
 * --variable}.
 */
@FunctionalInterface
public interface VariableRule {
    /** Returns the variable to branch on, which must be one of {@link VariableChoice#candidates()}. */
    ModelVariable choose(VariableChoice choice);
}
