package dev.lookahead.search;

import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.nary.alldifferent.AllDifferent;
import org.chocosolver.solver.constraints.nary.circuit.CircuitConf;
import org.chocosolver.solver.variables.IntVar;

/**
 * A Choco model whose global constraints draw no random numbers. Several of Choco's defaults run their strongest
 * filtering only now and then, by chance; a second model could then not recompute what the first one did.
 */
final class RepeatableModel extends Model {
    /** Arc consistency for allDifferent builds a graph with an edge for each value of each variable. */
    private static final long MOST_EDGES_FOR_ARC_CONSISTENCY = 20_000;

    RepeatableModel(String name) {
        // Choco would otherwise print a warning about constraints that a parser built and did not need.
        super(name, Settings.init().setCheckDeclaredConstraints(false));
    }

    @Override
    public Constraint allDifferent(IntVar[] variables, String consistency) {
        if (!consistency.equals(AllDifferent.DEFAULT)) {
            return super.allDifferent(variables, consistency);
        }
        boolean small = Stream.of(variables).mapToLong(IntVar::getDomainSize).sum() <= MOST_EDGES_FOR_ARC_CONSISTENCY;
        return super.allDifferent(
                variables,
                small && Stream.of(variables).anyMatch(IntVar::hasEnumeratedDomain)
                        ? AllDifferent.AC
                        : AllDifferent.BC);
    }

    @Override
    public Constraint circuit(IntVar[] successors, int offset) {
        return circuit(successors, offset, CircuitConf.LIGHT);
    }
}
