package dev.lookahead.fixpoint;

import dev.lookahead.graph.IntList;
import java.util.List;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;

/**
 * {@code Σ weights·terms = 0}, as the modeller posted it. It is kept because Choco does not expose a sum's weights.
 *
 * @param parts the Choco constraints that it became; a long sum is split into partial sums
 */
public record LinearEquation(List<IntVar> terms, IntList weights, List<Constraint> parts) {}
