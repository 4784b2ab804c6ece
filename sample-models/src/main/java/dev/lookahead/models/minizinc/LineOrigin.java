package dev.lookahead.models.minizinc;

import dev.lookahead.graph.Origin;

/** Where a line of FlatZinc comes from, and for a variable, how it relates to that expression. */
public record LineOrigin(Origin origin, Relation relation) {
    public static final LineOrigin NONE = new LineOrigin(Origin.NONE, Relation.PART);

    /** What a variable that was made for an expression can be. */
    public enum Relation {
        /** The variable that the expression names, such as one of a {@code let}. */
        ITSELF,
        /** The expression's value, unless it is a step on the way there. */
        VALUE,
        /** The same, but made by a library's function, which has more such steps. */
        CALL,
        /** The opposite of the expression's truth. */
        NEGATION,
        /** Something else: the expression must hold and so has no variable, or a negation was pushed into it. */
        PART
    }
}
