package dev.lookahead.search;

import dev.lookahead.fixpoint.LinearEquation;
import dev.lookahead.graph.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.ConstraintsName;
import org.chocosolver.solver.constraints.nary.alldifferent.AllDifferent;
import org.chocosolver.solver.constraints.nary.alldifferent.PropAllDiffInst;
import org.chocosolver.solver.constraints.nary.circuit.CircuitConf;
import org.chocosolver.solver.constraints.nary.circuit.PropNoSubtour;
import org.chocosolver.solver.variables.IntVar;

/**
 * A Choco model whose global constraints draw no random numbers. Several of Choco's defaults run their strongest
 * filtering only now and then, by chance; a second model could then not recompute what the first one did. It also notes its linear equations.
 */
final class RepeatableModel extends Model {
    /** Arc consistency for allDifferent builds a graph with an edge for each value of each variable. */
    private static final long MOST_EDGES_FOR_ARC_CONSISTENCY = 20_000;

    private final List<LinearEquation> equations = new ArrayList<>();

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

    /** The light circuit is Choco's own, but for a shortcut that changes no domain. */
    @Override
    public Constraint circuit(IntVar[] successors, int offset, CircuitConf strength) {
        if (strength != CircuitConf.LIGHT || successors.length < 2) {
            return super.circuit(successors, offset, strength);
        }
        return new Constraint(
                ConstraintsName.CIRCUIT,
                new PropAllDiffInst(successors),
                new PermutationPropagator(successors),
                new PropNoSubtour(successors, offset));
    }

    @Override
    public Constraint scalar(IntVar[] terms, int[] weights, String operator, IntVar total, int mostUnsplit) {
        int before = getNbCstrs();
        return noted(
                super.scalar(terms, weights, operator, total, mostUnsplit), before, terms, weights, operator, total);
    }

    @Override
    public Constraint sum(IntVar[] terms, String operator, IntVar total, int mostUnsplit) {
        int before = getNbCstrs();
        int[] ones = new int[terms.length];
        Arrays.fill(ones, 1);
        return noted(super.sum(terms, operator, total, mostUnsplit), before, terms, ones, operator, total);
    }

    private Constraint noted(
            Constraint made, int before, IntVar[] terms, int[] weights, String operator, IntVar total) {
        if (operator.equals("=")) {
            List<Constraint> parts = new ArrayList<>(List.of(made));
            if (getNbCstrs() > before) {
                parts.addAll(List.of(getCstrs()).subList(before, getNbCstrs()));
            }
            equations.add(new LinearEquation(
                    Stream.concat(Stream.of(terms), Stream.of(total)).toList(),
                    IntList.from(IntStream.concat(IntStream.of(weights), IntStream.of(-1))),
                    parts));
        }
        return made;
    }

    /** The linear equations that were posted, and not reified or dropped. */
    List<LinearEquation> equations() {
        return equations.stream()
                .filter(each -> each.parts().get(0).getStatus() == Constraint.Status.POSTED)
                .toList();
    }
}
