package dev.lookahead.fixpoint;

import dev.lookahead.graph.IntList;
import java.util.List;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;

/**
 * {@code Σ weights·terms = 0}, as the modeller posted it. Choco does not tell a sum's weights afterwards.
 *
 * @param parts what Choco made of it: a long sum becomes partial sums, and a sum of those
 */
public record LinearEquation(List<IntVar> terms, IntList weights, List<Constraint> parts) {}
