package dev.lookahead.models.flatzinc;

import dev.lookahead.fixpoint.LinearEquation;
import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.propagators.ClausePropagator;
import dev.lookahead.models.propagators.Control;
import dev.lookahead.models.propagators.EquationPropagator;
import dev.lookahead.models.propagators.MemberPropagator;
import dev.lookahead.models.propagators.ParityPropagator;
import dev.lookahead.models.propagators.RangePropagator;
import dev.lookahead.models.propagators.RelationPropagator;
import dev.lookahead.models.propagators.SupportedSumPropagator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/**
 * Posts the commonest relations as one propagator each, reified or not. {@link Relations} has the general way, which
 * traces of the earlier revisions were recorded with.
 */
final class DirectRelations {
    private final ArgumentVariables a;
    private final Model model;

    DirectRelations(ArgumentVariables operands) {
        a = operands;
        model = operands.model();
    }

    /** Returns false, having posted nothing, if the relation is not one of these. */
    boolean post(Item item) {
        Predicate predicate = item.predicate();
        if (a.hasLargeConstant()) {
            return false;
        }
        switch (predicate.family()) {
            case "comparison" ->
                Sum.difference(a.variable(0), a.variable(1))
                        .compare(predicate.operator(), control(predicate))
                        .post();
            case "linear" -> {
                return linear(item);
            }
            case "bool_clause" -> clause(a.variables(0), a.variables(1), control(predicate));
            case "bool_or", "array_bool_or" -> clause(operands(predicate), new IntVar[0], control(predicate));
            case "bool_and", "array_bool_and" ->
                clause(new IntVar[0], operands(predicate), control(predicate).negate());
            case "array_bool_xor" -> new ParityPropagator(a.variables(0), control(predicate)).post();
            case "set_in" -> {
                if (!a.isSet(1)) {
                    return false;
                }
                member(a.variable(0), a.set(1), control(predicate)).post();
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private Control control(Predicate predicate) {
        return switch (predicate.mode()) {
            case PLAIN -> Control.holds(model);
            case REIFIED -> Control.equivalent(a.control());
            case IMPLIED -> Control.implies(a.control());
        };
    }

    private IntVar[] operands(Predicate connective) {
        return connective.base().startsWith("array_") ? a.variables(0) : new IntVar[] {a.variable(0), a.variable(1)};
    }

    private static void clause(IntVar[] positive, IntVar[] negative, Control control) {
        IntVar[] truths =
                Stream.concat(Stream.of(positive), Stream.of(negative)).toArray(IntVar[]::new);
        int[] wanted = new int[truths.length];
        Arrays.fill(wanted, 0, positive.length, 1);
        new ClausePropagator(truths, wanted, control).post();
    }

    static RelationPropagator member(IntVar x, IntSet set, Control control) {
        return set.listed() == null
                ? new RangePropagator(x, set.min(), set.max(), control)
                : new MemberPropagator(x, set.values().toArray(), control);
    }

    private boolean linear(Item item) {
        Predicate predicate = item.predicate();
        if (!Relations.fitsInLong(a.numbers(0), a.variables(1), a.variable(2))) {
            return false;
        }
        if (predicate.mode() == Predicate.Mode.PLAIN && predicate.operator().equals("=")) {
            equation(a.numbers(0), a.variables(1), a.variable(2), item.asksForDomainConsistency());
        } else {
            Sum.of(a.numbers(0), a.variables(1), a.variable(2))
                    .compare(predicate.operator(), control(predicate))
                    .post();
        }
        return true;
    }

    /** Posts {@code Σ coefficients·terms = total}. */
    void equation(int[] coefficients, IntVar[] terms, IntVar total, boolean byValue) {
        Sum sum = Sum.of(coefficients, terms, total);
        RelationPropagator propagator = sum.compare("=", Control.holds(model));
        propagator.post();
        if (byValue && !sum.isSimple() && sum.terms().size() <= 3 && ArgumentVariables.isCompact(sum.termArray())) {
            IntVar[] three = Arrays.copyOf(sum.termArray(), 3);
            long[] weights = Arrays.copyOf(sum.weightArray(), 3);
            Arrays.fill(three, sum.terms().size(), 3, model.intVar(0));
            Arrays.fill(weights, sum.terms().size(), 3, 1);
            new SupportedSumPropagator(three, weights, sum.constant()).post();
        } else if (propagator instanceof EquationPropagator) {
            a.noteEquation(LinearEquation.of(terms, coefficients, total, List.of(propagator.getConstraint())));
        }
    }
}
