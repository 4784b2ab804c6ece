package dev.lookahead.models.input;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.io.InputException;
import dev.lookahead.search.ProblemBuilder;
import org.chocosolver.solver.variables.IntVar;

/** The limits that all readers share. Each refuses before anything large is built. */
public final class ModelLimits {
    public static final int MOST_VARIABLES = 2_000_000;

    private ModelLimits() {}

    /** Checks the objective's largest absolute value against the limit; {@code what} says where it comes from. */
    public static int objective(String file, String what, long size) {
        if (size > ProblemBuilder.LARGEST_VALUE) {
            throw new InputException(
                    file,
                    what + " could come to " + size + "; the limit for an objective is "
                            + ProblemBuilder.LARGEST_VALUE);
        }
        return (int) size;
    }

    /** Records that the range of a variable was cut at the limit, with no proof that this loses nothing. */
    public static void assumeRange(ProblemBuilder builder, IntVar x) {
        builder.constraint(
                "range of " + x.getName(),
                ConstraintGraph.ASSUMED_RANGE,
                x.getName() + " within ±" + ProblemBuilder.LARGEST_VALUE,
                () -> builder.model().member(x, x.getLB(), x.getUB()).post());
    }

    public static void variables(String file, long count) {
        if (count > MOST_VARIABLES) {
            throw new InputException(
                    file, "the model would have " + count + " variables; the limit is " + MOST_VARIABLES);
        }
    }
}
