package dev.lookahead.api;

/**
 * Your own value heuristic. Give it to {@link Lookahead#value(ValueRule)}, or name its source file after {@code --value}.
 * The search stays complete whatever it does.
 */
@FunctionalInterface
public interface ValueRule {
    /** Returns the value to try first, which must be one of {@link Choice#values()}. */
    int choose(Choice choice);
}
