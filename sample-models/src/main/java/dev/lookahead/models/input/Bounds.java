package dev.lookahead.models.input;

import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.InputException;

/** The limits that all readers share. Each refuses before anything large is built. */
public final class Bounds {
    public static final int MOST_VARIABLES = 2_000_000;

    private Bounds() {}

    /** The largest size of an objective, as an int; {@code what} says how it comes about. */
    public static int objective(String file, String what, long size) {
        if (size > ProblemBuilder.LARGEST_VALUE) {
            throw new InputException(
                    file,
                    what + " could come to " + size + "; the limit for an objective is "
                            + ProblemBuilder.LARGEST_VALUE);
        }
        return (int) size;
    }

    public static void variables(String file, long count) {
        if (count > MOST_VARIABLES) {
            throw new InputException(
                    file, "the model would have " + count + " variables; the limit is " + MOST_VARIABLES);
        }
    }
}
