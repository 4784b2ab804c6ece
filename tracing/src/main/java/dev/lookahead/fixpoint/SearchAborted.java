package dev.lookahead.fixpoint;

/** Ends a search from inside a fixpoint. It leaves the model unfit for anything more. */
public final class SearchAborted extends RuntimeException {
    private static final long serialVersionUID = 1;

    SearchAborted() {
        super("the search was halted", null, false, false);
    }
}
