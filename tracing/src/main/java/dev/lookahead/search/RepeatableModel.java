package dev.lookahead.search;

import dev.lookahead.fixpoint.LinearEquation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.ConstraintsName;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.nary.alldifferent.AllDifferent;
import org.chocosolver.solver.constraints.nary.alldifferent.PropAllDiffInst;
import org.chocosolver.solver.constraints.nary.circuit.CircuitConf;
import org.chocosolver.solver.constraints.nary.circuit.PropNoSubtour;
import org.chocosolver.solver.constraints.nary.sum.PropSum;
import org.chocosolver.solver.constraints.nary.sum.PropSumWithLong;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.view.IView;

/**
 * A Choco model whose global constraints draw no random numbers. Several of Choco's defaults run their strongest
 * filtering only now and then, by chance; a second model could then not recompute what the first one did. It also notes its linear equations.
 */
final class RepeatableModel extends Model {
    /** Arc consistency for allDifferent builds a graph with an edge for each value of each variable. */
    private static final long MOST_EDGES_FOR_ARC_CONSISTENCY = 20_000;

    private final List<LinearEquation> equations = new ArrayList<>();

    /** Whether allDifferent and element get our quicker propagators. Traces of earlier revisions were made with Choco's. */
    private final boolean usesOwnPropagators;

    RepeatableModel(String name, int revision) {
        // Choco would otherwise print a warning about constraints that a parser built and did not need.
        super(name, Settings.init().setCheckDeclaredConstraints(false));
        usesOwnPropagators = revision >= 3;
    }

    @Override
    public Constraint allDifferent(IntVar[] variables, String consistency) {
        if (!consistency.equals(AllDifferent.DEFAULT)) {
            return usesOwnPropagators && consistency.equals(AllDifferent.AC) && AllDifferentPropagator.suits(variables)
                    ? new Constraint(
                            ConstraintsName.ALLDIFFERENT,
                            new PropAllDiffInst(variables),
                            new AllDifferentPropagator(variables))
                    : super.allDifferent(variables, consistency);
        }
        boolean small = Stream.of(variables).mapToLong(IntVar::getDomainSize).sum() <= MOST_EDGES_FOR_ARC_CONSISTENCY;
        return allDifferent(
                variables,
                small && Stream.of(variables).anyMatch(IntVar::hasEnumeratedDomain)
                        ? AllDifferent.AC
                        : AllDifferent.BC);
    }

    @Override
    public Constraint circuit(IntVar[] successors, int offset) {
        return circuit(successors, offset, CircuitConf.LIGHT);
    }

    /** The light circuit is Choco's own, but with our quicker allDifferent. */
    @Override
    public Constraint circuit(IntVar[] successors, int offset, CircuitConf strength) {
        if (!usesOwnPropagators || strength != CircuitConf.LIGHT || !AllDifferentPropagator.suits(successors)) {
            return super.circuit(successors, offset, strength);
        }
        return new Constraint(
                ConstraintsName.CIRCUIT,
                new PropAllDiffInst(successors),
                new AllDifferentPropagator(successors),
                new PropNoSubtour(successors, offset));
    }

    @Override
    public Constraint element(IntVar result, int[] table, IntVar index, int start) {
        return usesOwnPropagators
                        && table.length > 0
                        && index.hasEnumeratedDomain()
                        && !(result instanceof IView)
                        && !(index instanceof IView)
                        && !result.equals(index)
                ? new Constraint(ConstraintsName.ELEMENT, new LookUpPropagator(result, table, index, start))
                : super.element(result, table, index, start);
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
            // For some short sums Choco uses propagators that are stronger than bounds consistency.
            if (parts.stream()
                    .flatMap(each -> Stream.<Propagator<?>>of(each.getPropagators()))
                    .allMatch(each -> each instanceof PropSum || each instanceof PropSumWithLong)) {
                note(LinearEquation.of(terms, weights, total, parts));
            }
        }
        return made;
    }

    void note(LinearEquation equation) {
        equations.add(equation);
    }

    /** The linear equations that were posted, and not reified or dropped. */
    List<LinearEquation> equations() {
        return equations.stream()
                .filter(each -> each.parts().get(0).getStatus() == Constraint.Status.POSTED)
                .toList();
    }
}
