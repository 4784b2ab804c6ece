package dev.lookahead.api;

import java.util.List;

/**
 * A variable and its domain, as a rule reads them. Two are equal if they are the same variable, whatever their domains.
 * Lookahead implements it, and later releases may add methods.
 */
public interface ModelVariable {
    /** As the window shows it, such as {@code cook[2]}. */
    String name();

    /** A value as the window shows it: its name in an enum, such as {@code Mon} for 1, or else its number. */
    String label(int value);

    /** Its smallest value. */
    int min();

    /** Its largest value. */
    int max();

    /** How many values it has. */
    int size();

    /** Whether it has this value. */
    boolean contains(int value);

    /**
     * Its values, ascending, in a new array.
     *
     * @throws IllegalStateException if there are more than ten million
     */
    int[] values();

    /** Whether the solver keeps only its bounds. A branch on a value between them is then {@code ≤}, not {@code =}. */
    boolean isInterval();

    /** The constraints that it takes part in. */
    List<ModelConstraint> constraints();
}
