package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;

/** The right-hand side of a constraint, such as {@code (le,10)} or {@code (in,2..5)}. */
record Condition(Op op, Term operand) {
    Term on(Term left) {
        return call(op, left, operand);
    }
}
