package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.propagators.Interval;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.trace.ModelSource;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.values.IntDomainMiddle;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.util.ESat;

/** A throwaway model with the declared domains, without the constraints that break a limit. A query changes it, so make one for each. */
final class Relaxation {
    /** The real model depends on the answer, so the search is limited by nodes and not by time. */
    private static final int MOST_NODES = 5000;

    private final Model model;
    private final Variables variables;
    private final Expressions out;
    private Optional<Term> objective = Optional.empty();

    Relaxation(String file, XmlElement instance) {
        model = new ProblemBuilder(ModelSource.none(file)).model();
        variables = new Variables(model);
        out = new Expressions(model, false, ReachableBounds.declared());
        Tables tables = new Tables(new TupleReader(variables));
        InstanceWalker document = new InstanceWalker(file, instance, variables);
        document.declareVariables();
        document.visitStatements(entry -> {
            if (entry.isObjective()) {
                objective = Arithmetic.objective(entry.statement());
            } else {
                attempt(() -> XcspLoader.post(
                        entry.statement(), tables, new Expressions(model, false, ReachableBounds.declared())));
            }
        });
    }

    /** The bounds of the variables after propagation, by name; nothing if it fails. */
    Optional<Map<String, Interval>> bounds() {
        try {
            model.getSolver().propagate();
        } catch (ContradictionException e) {
            return Optional.empty();
        }
        Map<String, Interval> bounds = new HashMap<>();
        variables.built().forEach(x -> bounds.put(x.variable().getName(), x.interval()));
        return Optional.of(bounds);
    }

    /**
     * Whether a solution has an objective that compares so with the bound, as far as a short search can tell.
     * An objective too large to be posted counts as having one.
     */
    ESat hasObjective(Op comparison, long bound) {
        if (!attempt(() -> out.post(comparison, objective.orElseThrow(), num(bound)))) {
            return ESat.TRUE;
        }
        Solver solver = model.getSolver();
        solver.setSearch(Search.intVarSearch(
                new InputOrder<>(model),
                new IntDomainMiddle(IntDomainMiddle.FLOOR),
                DecisionOperatorFactory.makeIntSplit(),
                model.retrieveIntVars(true)));
        solver.limitNode(MOST_NODES);
        return solver.solve() ? ESat.TRUE : solver.isStopCriterionMet() ? ESat.UNDEFINED : ESat.FALSE;
    }

    /**
     * Returns whether the constraint could be posted. If not, the parts already posted are implied by it, and can stay.
     */
    private static boolean attempt(Runnable posting) {
        try {
            posting.run();
            return true;
        } catch (Refusal e) {
            return false;
        }
    }
}
