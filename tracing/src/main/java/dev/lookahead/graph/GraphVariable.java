package dev.lookahead.graph;

import java.util.regex.Pattern;

/**
 * A variable of the model.
 *
 * @param id what flags and JSON call it; people read its {@link #name}
 * @param vertex the variable that stands for this one in the graph: itself, unless it shares its domain with an
 *     earlier one through a view
 * @param symbolic whether its values are indices into {@link ConstraintGraph#symbols()}
 * @param valueNames what people read for its values, where JSON has numbers
 */
public record GraphVariable(String id, Role role, int vertex, boolean symbolic, Origin origin, ValueNames valueNames) {
    private static final Pattern MEMBERSHIP = Pattern.compile("-?\\d+ ∈ ");
    private static final Pattern INDICES = Pattern.compile("^-?\\d+ ∈ |\\[.*]|[_#]?\\d+(?:_\\d+)*$");

    public GraphVariable(String id, Role role, int vertex, boolean symbolic) {
        this(id, role, vertex, symbolic, Origin.NONE, ValueNames.NONE);
    }

    /** What the modeller would call it: for a variable that a compiler introduced, the expression that it stands for. */
    public String name() {
        String label = origin.label();
        return label.isEmpty() ? id : label;
    }

    /** Its array, or the statement that introduced it; without either, its id less the index. */
    public Group group() {
        return origin.group().orElseGet(() -> {
            String stem = INDICES.matcher(id).replaceAll("");
            return Group.named(stem.isEmpty() ? id : stem);
        });
    }

    /** The name of the Boolean that says whether a set has a value, such as {@code 3 ∈ left}. */
    public static String memberName(int value, String set) {
        return value + " ∈ " + set;
    }

    /** Whether this is such a Boolean. */
    public boolean isMembership() {
        return MEMBERSHIP.matcher(id).lookingAt();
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
