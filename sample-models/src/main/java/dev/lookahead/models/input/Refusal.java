package dev.lookahead.models.input;

import dev.lookahead.io.InputException;

/** Why a part of a file cannot be read, thrown by code that does not know the place. The loader adds file and line. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Refusal(String cause) {
        super(cause);
    }

    public static Refusal unsupported(String what) {
        return new Refusal(what + " is not supported");
    }

    /** The error for the user. Its sentence starts with {@code subject}, such as a predicate's name. */
    public InputException at(String file, int line, String subject) {
        return new InputException(file, line, subject + " " + getMessage());
    }
}
