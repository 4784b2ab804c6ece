package dev.lookahead.fixpoint;

import dev.lookahead.graph.IntList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;

/**
 * {@code Σ weights·terms = 0}, as the modeller posted it, and propagated on bounds. It is kept because Choco does not expose a sum's weights.
 *
 * @param parts the Choco constraints that it became; a long sum is split into partial sums
 */
public record LinearEquation(List<IntVar> terms, IntList weights, List<Constraint> parts) {
    /** {@code Σ weights·terms = total}. */
    public static LinearEquation of(IntVar[] terms, int[] weights, IntVar total, List<Constraint> parts) {
        return new LinearEquation(
                Stream.concat(Stream.of(terms), Stream.of(total)).toList(),
                IntList.from(IntStream.concat(IntStream.of(weights), IntStream.of(-1))),
                parts);
    }
}
