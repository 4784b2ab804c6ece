package dev.lookahead.fixpoint;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chocosolver.solver.variables.IntVar;

/**
 * What the modeller said about a Choco model, and Choco does not keep.
 *
 * @param variables the modeller's variables under their ids, in order; a solution assigns these
 * @param decisions those among them that the variable heuristic chooses from
 * @param constraints the modeller's constraints; any other that was posted goes by Choco's name for it
 * @param symbols the names of the symbolic variables' values
 * @param equations the linear equations among the posted constraints, as far as they are known
 */
public record Declarations(
        Map<String, IntVar> variables,
        List<IntVar> decisions,
        List<SourceConstraint> constraints,
        Set<IntVar> symbolic,
        List<String> symbols,
        List<LinearEquation> equations,
        ModelWords words) {}
