package dev.lookahead.graph;

import java.util.regex.Pattern;

/**
 * A variable of the model.
 *
 * @param vertex the variable that stands for this one in the graph: itself, unless it shares its domain with an
 *     earlier one through a view
 * @param symbolic whether its values are indices into {@link ConstraintGraph#symbols()}
 */
public record GraphVariable(String name, Role role, int vertex, boolean symbolic) {
    private static final Pattern MEMBERSHIP = Pattern.compile("-?\\d+ ∈ ");

    /** The name of the Boolean that says whether a set has a value, such as {@code 3 ∈ left}. */
    public static String memberName(int value, String set) {
        return value + " ∈ " + set;
    }

    /** Whether this is such a Boolean. */
    public boolean isMembership() {
        return MEMBERSHIP.matcher(name).lookingAt();
    }

    /** Who made the variable, and when the search branches on it. */
    public enum Role {
        /** The modeller's; chosen by the variable heuristic. */
        DECISION,
        /** The modeller's; branched on only if the decisions leave it open. */
        DECLARED,
        /** Introduced by the solver; no part of a solution. */
        AUXILIARY
    }
}
