package dev.lookahead.models.flatzinc;

import dev.lookahead.io.InputException;

/** Why a constraint cannot be read, said by code that does not know where the constraint stands. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refusal(String cause) {
        super(cause);
    }

    InputException at(String file, int line, String predicate) {
        return new InputException(file, line, predicate + " " + getMessage());
    }
}
