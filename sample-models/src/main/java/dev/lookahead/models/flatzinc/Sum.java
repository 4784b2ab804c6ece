package dev.lookahead.models.flatzinc;

import dev.lookahead.models.propagators.Control;
import dev.lookahead.models.propagators.DifferencePropagator;
import dev.lookahead.models.propagators.EqualityPropagator;
import dev.lookahead.models.propagators.EquationPropagator;
import dev.lookahead.models.propagators.InequalityPropagator;
import dev.lookahead.models.propagators.ParityPropagator;
import dev.lookahead.models.propagators.RangePropagator;
import dev.lookahead.models.propagators.RelationPropagator;
import java.util.ArrayList;
import java.util.List;
import org.chocosolver.solver.variables.IntVar;

/** {@code Σ weights·terms} less a constant, with the fixed terms taken into that. It picks the cheapest propagator for its form. */
record Sum(List<IntVar> terms, List<Long> weights, long constant) {
    /** {@code Σ coefficients·variables - result}. No variable may occur twice. */
    static Sum of(int[] coefficients, IntVar[] variables, IntVar result) {
        List<IntVar> terms = new ArrayList<>();
        List<Long> weights = new ArrayList<>();
        long constant = 0;
        for (int i = 0; i <= variables.length; i++) {
            IntVar term = i < variables.length ? variables[i] : result;
            long weight = i < variables.length ? coefficients[i] : -1;
            if (term.isInstantiated()) {
                constant -= weight * term.getValue();
            } else if (weight != 0) {
                terms.add(term);
                weights.add(weight);
            }
        }
        return new Sum(terms, weights, constant);
    }

    static Sum difference(IntVar x, IntVar y) {
        return of(new int[] {1}, new IntVar[] {x}, y);
    }

    /** Compares it with zero. */
    RelationPropagator compare(String operator, Control control) {
        return switch (operator) {
            case "=" -> equal(control);
            case "!=" -> equal(control.negate());
            case "<=" -> atMost(constant, control);
            case "<" -> atMost(constant - 1, control);
            case ">=" -> negated().compare("<=", control);
            case ">" -> negated().compare("<", control);
            default -> throw new IllegalArgumentException(operator);
        };
    }

    /** Whether it relates one variable to a constant or to one other, with weights of ±1, as a value at a time can be. */
    boolean isSimple() {
        return terms.size() <= 2 && weights.stream().allMatch(weight -> Math.abs(weight) == 1);
    }

    IntVar[] termArray() {
        return terms.toArray(IntVar[]::new);
    }

    long[] weightArray() {
        return weights.stream().mapToLong(Long::longValue).toArray();
    }

    private Sum negated() {
        return new Sum(terms, weights.stream().map(weight -> -weight).toList(), -constant);
    }

    private RelationPropagator atMost(long most, Control control) {
        if (terms.size() == 1) {
            long weight = weights.get(0);
            long bound = Math.floorDiv(most, Math.abs(weight));
            return weight > 0
                    ? new RangePropagator(terms.get(0), Long.MIN_VALUE, bound, control)
                    : new RangePropagator(terms.get(0), -bound, Long.MAX_VALUE, control);
        }
        if (terms.size() == 2 && isSimple() && weights.get(0) + weights.get(1) == 0) {
            int plus = weights.indexOf(1L);
            return new DifferencePropagator(terms.get(plus), terms.get(1 - plus), most, control);
        }
        return new InequalityPropagator(termArray(), weightArray(), most, control);
    }

    private RelationPropagator equal(Control control) {
        if (terms.size() == 1 && constant % weights.get(0) == 0) {
            long value = constant / weights.get(0);
            return new RangePropagator(terms.get(0), value, value, control);
        }
        if (terms.size() != 2 || !isSimple()) {
            return new EquationPropagator(termArray(), weightArray(), constant, control);
        }
        int sign = (int) (-weights.get(0) * weights.get(1));
        long offset = weights.get(0) * constant;
        if (terms.stream().allMatch(IntVar::isBool) && offset == (sign > 0 ? 0 : 1)) {
            return new ParityPropagator(termArray(), sign > 0 ? control.negate() : control);
        }
        return new EqualityPropagator(terms.get(0), sign, terms.get(1), offset, control);
    }
}
