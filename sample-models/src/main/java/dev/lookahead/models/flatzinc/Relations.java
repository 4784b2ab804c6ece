package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.propagators.LoadPropagator;
import dev.lookahead.models.propagators.SumPropagator;
import dev.lookahead.search.ProblemBuilder;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * Posts comparisons, sums and Boolean connectives, plain or reified. choco-parsers turns many of these into
 * clauses, and all clauses share one propagator, which would make them one vertex of the graph.
 */
final class Relations {
    /** Leaves room in a {@code long} for the difference of two sums. */
    private static final double LARGEST_SUM = 2e18;

    private final ArgumentVariables a;
    private final Model model;

    Relations(ArgumentVariables operands) {
        a = operands;
        model = operands.model();
    }

    void post(Predicate predicate) {
        if (!predicate.base().matches("set_(?!in).*")) {
            post(relation(predicate), predicate.mode());
            return;
        }
        List<Constraint> parts = new Sets(a).relation(predicate.base());
        if (predicate.mode() == Predicate.Mode.PLAIN) {
            parts.forEach(Constraint::post);
        } else {
            post(atLeast(parts.size(), parts.stream().map(Constraint::reify).toArray(IntVar[]::new)), predicate.mode());
        }
    }

    private void post(Constraint relation, Predicate.Mode mode) {
        switch (mode) {
            case PLAIN -> relation.post();
            case REIFIED -> relation.reifyWith(a.control());
            case IMPLIED -> relation.impliedBy(a.control());
        }
    }

    private Constraint relation(Predicate predicate) {
        String operator = predicate.operator();
        if (a.hasLargeConstant()) {
            return predicate.family().equals("linear")
                    ? large(a.terms(0), a.terms(1), operator, a.terms(2).get(0))
                    : large(
                            List.of(Constant.of(1)),
                            a.terms(0),
                            operator,
                            a.terms(1).get(0));
        }
        return switch (predicate.family()) {
            case "comparison" -> model.arithm(a.variable(0), operator, a.variable(1));
            case "linear" -> linear(model, a.numbers(0), a.variables(1), operator, a.variable(2));
            case "count" -> model.arithm(a.variable(2), operator, count(a.variables(0), a.variable(1)));
            case "member_int" -> model.arithm(count(a.variables(0), a.variable(1)), ">", 0);
            case "bool_and" -> atLeast(2, a.variable(0), a.variable(1));
            case "bool_or" -> atLeast(1, a.variable(0), a.variable(1));
            case "array_bool_and" -> atLeast(a.variables(0).length, a.variables(0));
            case "array_bool_or" -> atLeast(1, a.variables(0));
            case "array_bool_xor" -> odd(a.variables(0));
            case "bool_clause" -> clause(a.variables(0), a.variables(1));
            case "set_in" ->
                a.isSet(1)
                        ? member(a.variable(0), a.set(1))
                        : member(a.variable(0), a.members(1).get(0));
            default -> throw new IllegalArgumentException(predicate.base());
        };
    }

    static Constraint linear(Model model, int[] coefficients, IntVar[] terms, String operator, IntVar result) {
        IntVar[] all = ArrayUtils.concat(terms, result);
        int[] weights = ArrayUtils.concat(coefficients, -1);
        long[] exact = IntStream.of(weights).asLongStream().toArray();
        // The last argument keeps Choco from splitting a long sum into partial sums.
        return largest(exact, all) > ProblemBuilder.LARGEST_VALUE
                ? wide(model, all, exact, operator, 0)
                : model.scalar(all, weights, operator, 0, Integer.MAX_VALUE);
    }

    /** A linear form with a coefficient or a constant that no variable could hold. */
    private Constraint large(List<Term> coefficients, List<Term> terms, String operator, Term result) {
        List<IntVar> variables = new ArrayList<>();
        LongStream.Builder weights = LongStream.builder();
        BigInteger bound = BigInteger.ZERO;
        for (int i = 0; i <= terms.size(); i++) {
            long weight = i < terms.size() ? ((Constant) coefficients.get(i)).value() : -1;
            Term term = i < terms.size() ? terms.get(i) : result;
            if (term instanceof Constant constant) {
                bound = bound.subtract(BigInteger.valueOf(weight).multiply(BigInteger.valueOf(constant.value())));
            } else {
                variables.add(a.resolve(term));
                weights.add(weight);
            }
        }
        requireInLong(bound.abs().doubleValue());
        return wide(model, variables.toArray(IntVar[]::new), weights.build().toArray(), operator, bound.longValue());
    }

    private static double largest(long[] weights, IntVar[] terms) {
        return IntStream.range(0, terms.length)
                .mapToDouble(i -> Math.abs((double) weights[i]) * Math.max(-terms[i].getLB(), terms[i].getUB()))
                .sum();
    }

    static boolean fitsInLong(int[] coefficients, IntVar[] terms, IntVar result) {
        long[] weights = IntStream.concat(IntStream.of(coefficients), IntStream.of(1))
                .asLongStream()
                .toArray();
        return largest(weights, ArrayUtils.concat(terms, result)) <= LARGEST_SUM;
    }

    private static void requireInLong(double size) {
        if (size > LARGEST_SUM) {
            throw new Refusal("can reach a sum beyond 2e18; declare tighter bounds");
        }
    }

    /** Compares a sum that does not fit in an {@code int}, through Booleans that can be reified in its place. */
    private static Constraint wide(Model model, IntVar[] terms, long[] weights, String operator, long bound) {
        requireInLong(largest(weights, terms));
        Map<IntVar, Long> sum = new LinkedHashMap<>();
        for (int i = 0; i < terms.length; i++) {
            sum.merge(terms[i], weights[i], Long::sum);
        }
        sum.values().removeIf(weight -> weight == 0);
        return switch (operator) {
            case "<=" -> model.arithm(atMost(model, sum, bound), "=", 1);
            case "<" -> model.arithm(atMost(model, sum, bound - 1), "=", 1);
            case ">" -> model.arithm(atMost(model, sum, bound), "=", 0);
            case ">=" -> model.arithm(atMost(model, sum, bound - 1), "=", 0);
            // sum = bound exactly when sum <= bound holds and sum <= bound - 1 does not.
            case "=" -> model.arithm(atMost(model, sum, bound), ">", atMost(model, sum, bound - 1));
            default -> model.arithm(atMost(model, sum, bound), "=", atMost(model, sum, bound - 1));
        };
    }

    private static BoolVar atMost(Model model, Map<IntVar, Long> sum, long most) {
        BoolVar truth = model.boolVar();
        long[] weights = sum.values().stream().mapToLong(Long::longValue).toArray();
        new SumPropagator(sum.keySet().toArray(IntVar[]::new), weights, most, truth).post();
        return truth;
    }

    /** The number of {@code variables} that equal {@code value}. */
    IntVar count(IntVar[] variables, IntVar value) {
        IntVar count = a.auxiliary("count", 0, variables.length);
        if (a.postsDirectly() && value.isInstantiated()) {
            int[] ones = filled(variables.length, 1);
            new LoadPropagator(variables, ones, new int[] {value.getValue()}, new IntVar[] {count}).post();
        } else if (value.isInstantiated()
                && Stream.of(variables).anyMatch(x -> !x.isInstantiated())
                && Stream.of(variables).allMatch(IntVar::hasEnumeratedDomain)) {
            model.count(value.getValue(), variables, count).post();
        } else {
            sum(Stream.of(variables).map(x -> model.arithm(x, "=", value)), count);
        }
        return count;
    }

    /** Posts that {@code count} of the conditions hold. */
    void sum(Stream<Constraint> conditions, IntVar count) {
        IntVar[] truths = conditions.map(Constraint::reify).toArray(IntVar[]::new);
        linear(model, filled(truths.length, 1), truths, "=", count).post();
    }

    Constraint member(IntVar x, IntSet set) {
        IntSet possible = set.intersect(IntSet.range(x.getLB(), x.getUB()));
        if (possible.size() == 0) {
            return model.falseConstraint();
        }
        return possible.listed() == null
                ? model.member(x, possible.min(), possible.max())
                : model.member(x, possible.values().toArray());
    }

    private Constraint member(IntVar x, Sets.Operand set) {
        IntVar[] hits = set.universe()
                .intersect(IntSet.range(x.getLB(), x.getUB()))
                .values()
                .filter(x::contains)
                .mapToObj(value -> x.isInstantiated()
                        ? set.has(value)
                        : atLeast(2, set.has(value), model.arithm(x, "=", value).reify())
                                .reify())
                .toArray(IntVar[]::new);
        return atLeast(1, hits);
    }

    Constraint atLeast(int least, IntVar... truths) {
        return linear(model, filled(truths.length, 1), truths, ">=", model.intVar(least));
    }

    private Constraint clause(IntVar[] positive, IntVar[] negative) {
        int[] signs = ArrayUtils.append(filled(positive.length, 1), filled(negative.length, -1));
        IntVar[] literals =
                Stream.concat(Stream.of(positive), Stream.of(negative)).toArray(IntVar[]::new);
        return linear(model, signs, literals, ">=", model.intVar(1 - negative.length));
    }

    private Constraint odd(IntVar[] truths) {
        return member(
                count(truths, model.intVar(1)),
                IntSet.of(IntStream.rangeClosed(0, truths.length).filter(n -> n % 2 == 1)));
    }

    static int[] filled(int length, int value) {
        int[] values = new int[length];
        Arrays.fill(values, value);
        return values;
    }
}
