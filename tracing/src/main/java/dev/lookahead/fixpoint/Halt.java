package dev.lookahead.fixpoint;

/** Ends a search from inside a fixpoint. It leaves the model unfit for anything more. */
public final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    Halt() {
        super("the search was halted", null, false, false);
    }
}
