package dev.lookahead.models.flatzinc;

import dev.lookahead.models.bounds.BoundInference;
import dev.lookahead.models.bounds.BoundInference.Literal;
import dev.lookahead.models.bounds.BoundStore;
import dev.lookahead.models.bounds.FunctionBounds;
import dev.lookahead.models.bounds.Inequality;
import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.models.flatzinc.FlatModel.Variable;
import dev.lookahead.models.flatzinc.Predicate.Mode;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Members;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.search.ProblemBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Gives a {@link BoundInference} a rule for each constraint. A rule may be weaker than its constraint, never stronger.
 */
final class BoundRules {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final BoundInference inference = new BoundInference();
    private final BoundStore store = inference.store();
    private final FunctionBounds functions = new FunctionBounds(store);
    private final Map<Long, Integer> constants = new HashMap<>();
    private List<Term> arguments = List.of();

    private BoundRules() {}

    /** Bounds on all solutions, by the index of the variable. */
    static BoundStore infer(FlatModel flat) {
        BoundRules rules = new BoundRules();
        for (Variable variable : flat.variables()) {
            rules.store.add(lo(variable.domain()), hi(variable.domain()));
        }
        for (Item item : flat.constraints()) {
            try {
                rules.add(item);
            } catch (ArithmeticException tooLargeToReasonWith) {
                // The constraint's size is checked later, when it is posted.
            }
        }
        rules.inference.run(ProblemBuilder.LARGEST_VALUE);
        return rules.store;
    }

    private void add(Item item) {
        arguments = item.arguments();
        Predicate predicate = item.predicate();
        if (predicate.relation()) {
            relation(predicate);
        } else {
            function(predicate.base());
        }
    }

    private void relation(Predicate predicate) {
        String operator = predicate.operator();
        switch (predicate.family()) {
            case "comparison" -> relate(predicate, linear(new long[] {1}, all(0), operator, arguments.get(1)));
            case "linear" -> relate(predicate, linear(numbers(0), all(1), operator, arguments.get(2)));
            case "bool_and" -> relate(predicate, atLeast(2, new int[] {one(0), one(1)}));
            case "array_bool_and" -> relate(predicate, atLeast(all(0).length, all(0)));
            case "bool_or" -> clause(predicate, new int[] {one(0), one(1)}, new int[0]);
            case "array_bool_or" -> clause(predicate, all(0), new int[0]);
            case "bool_clause" -> clause(predicate, all(0), all(1));
            case "set_in" -> {
                IntSet set = arguments.get(1) instanceof Members members ? members.universe() : set(1);
                List<Inequality> within = new ArrayList<>();
                if (Double.isFinite(lo(set))) {
                    within.add(Inequality.of(new long[] {-1}, all(0), -Math.min(set.min(), Term.BEYOND)));
                }
                if (Double.isFinite(hi(set))) {
                    within.add(Inequality.of(new long[] {1}, all(0), set.max()));
                }
                imply(predicate, within);
            }
            case "count" -> {
                if (operator.equals("=") && isRequired(predicate)) {
                    within(all(2), 0, all(0).length);
                }
            }
            case "member_int" -> {
                if (isRequired(predicate)) {
                    functions.oneOf(all(0), one(1));
                }
            }
            default -> {}
        }
    }

    private void function(String name) {
        switch (name) {
            case "int_abs" -> functions.absolute(one(0), one(1));
            case "int_plus" -> require(linear(new long[] {1, 1}, new int[] {one(0), one(1)}, "=", arguments.get(2)));
            case "int_times" -> functions.product(one(0), one(1), one(2));
            case "int_div" -> quotient();
            case "int_mod" -> functions.remainder(one(0), one(1), one(2));
            case "int_pow" -> functions.power(one(0), one(1), one(2));
            case "int_min", "int_max" -> extremum(name.endsWith("max"), new int[] {one(0), one(1)}, one(2));
            case "array_int_minimum", "array_int_maximum" -> extremum(name.endsWith("maximum"), all(1), one(0));
            case "array_int_element", "array_bool_element", "array_var_int_element", "array_var_bool_element" ->
                functions.element(one(0), 1, all(1), one(2));
            case "element" -> functions.element(one(0), numbers(1)[0], all(2), one(3));
            case "array_var_set_element" ->
                within(all(0), 1, arguments.get(1).elements().size());
            case "if_then_else" -> {
                if (IntStream.of(all(0)).anyMatch(condition -> store.lo(condition) == 1)) {
                    functions.oneOf(all(1), one(2));
                }
            }
            case "set_card" -> {
                IntSet most = arguments.get(0) instanceof Members members ? members.universe() : set(0);
                within(all(1), 0, most.isOpen() ? INFINITY : (double) most.size());
            }
            default -> global(name);
        }
    }

    private void global(String name) {
        int last = arguments.size() - 1;
        switch (name) {
            case "all_equal_int" -> chain(all(0), "=");
            case "increasing" -> chain(all(0), "<=");
            case "decreasing" -> chain(all(0), ">=");
            case "among", "nvalue" -> within(all(0), 0, all(1).length);
            case "bin_packing_capa" -> within(all(1), 1, all(0).length);
            case "bin_packing_load" -> {
                within(all(1), 1, all(0).length);
                within(all(0), 0, (double) LongStream.of(numbers(2)).reduce(0, Math::addExact));
            }
            case "circuit", "subcircuit" -> indices(all(last), last == 0 ? 1 : numbers(0)[0]);
            case "inverse" -> {
                indices(all(0), last == 1 ? 1 : numbers(1)[0]);
                indices(all(last == 1 ? 1 : 2), last == 1 ? 1 : numbers(3)[0]);
            }
            case "cumulative" -> {
                within(all(1), 0, INFINITY);
                within(all(2), 0, INFINITY);
            }
            case "disjunctive", "disjunctive_strict" -> within(all(1), 0, INFINITY);
            case "global_cardinality", "global_cardinality_low_up" -> {
                if (name.equals("global_cardinality")) {
                    within(all(2), 0, all(0).length);
                }
                if (numbers(last)[0] == 1) {
                    eachOneOf(all(0), all(1));
                }
            }
            case "knapsack" -> {
                IntStream.of(2, 3, 4).forEach(position -> within(all(position), 0, INFINITY));
                require(linear(numbers(0), all(2), "=", arguments.get(3)));
                require(linear(numbers(1), all(2), "=", arguments.get(4)));
            }
            case "network_flow_cost" -> require(linear(numbers(2), all(3), "=", arguments.get(4)));
            case "regular" -> within(all(0), 1, (double) numbers(2)[0]);
            case "sort" -> {
                eachOneOf(all(0), all(1));
                eachOneOf(all(1), all(0));
            }
            case "table" -> table(all(0), numbers(1));
            default -> {}
        }
    }

    private void quotient() {
        functions.quotient(one(0), one(1), one(2));
        if (arguments.get(1) instanceof Constant divisor && divisor.value() != 0) {
            long[] weights = {1, -divisor.value()};
            int[] variables = {one(0), one(2)};
            long remainder = Math.abs(divisor.value()) - 1;
            require(linear(weights, variables, "<=", Constant.of(remainder)));
            require(linear(weights, variables, ">=", Constant.of(-remainder)));
        }
    }

    private void table(int[] columns, long[] rows) {
        for (int column = 0; column < columns.length; column++) {
            LongSummaryStatistics values = IntStream.iterate(column, i -> i < rows.length, i -> i + columns.length)
                    .mapToLong(i -> rows[i])
                    .summaryStatistics();
            store.narrow(columns[column], (double) values.getMin(), (double) values.getMax());
        }
    }

    private void extremum(boolean greatest, int[] operands, int result) {
        functions.oneOf(operands, result);
        IntStream.of(operands).forEach(operand -> chain(new int[] {operand, result}, greatest ? "<=" : ">="));
    }

    private void eachOneOf(int[] variables, int[] choices) {
        if (variables.length == 0) {
            return;
        }
        int any = store.add(-INFINITY, INFINITY);
        functions.oneOf(choices, any);
        IntStream.of(variables).forEach(variable -> functions.oneOf(new int[] {any}, variable));
    }

    private void chain(int[] variables, String operator) {
        for (int i = 1; i < variables.length; i++) {
            require(linear(new long[] {1, -1}, new int[] {variables[i - 1], variables[i]}, operator, Constant.of(0)));
        }
    }

    private void indices(int[] variables, long first) {
        within(variables, (double) first, (double) (first + variables.length - 1));
    }

    private void within(int[] variables, double lo, double hi) {
        IntStream.of(variables).forEach(variable -> store.narrow(variable, lo, hi));
    }

    private void clause(Predicate predicate, int[] positive, int[] negative) {
        List<Literal> literals = new ArrayList<>();
        IntStream.of(positive).forEach(variable -> literals.add(new Literal(variable, 1)));
        IntStream.of(negative).forEach(variable -> literals.add(new Literal(variable, 0)));
        long[] signs =
                literals.stream().mapToLong(literal -> 2L * literal.value() - 1).toArray();
        int[] variables = literals.stream().mapToInt(Literal::variable).toArray();
        relate(predicate, linear(signs, variables, ">=", Constant.of(1L - negative.length)));
        if (isRequired(predicate)) {
            inference.noteClause(literals);
        }
    }

    /** What a relation implies where it holds, and where it does not. */
    private record Cases(List<Inequality> ifTrue, List<Inequality> ifFalse) {}

    private Cases atLeast(int least, int[] truths) {
        return linear(LongStream.generate(() -> 1).limit(truths.length).toArray(), truths, ">=", Constant.of(least));
    }

    private Cases linear(long[] weights, int[] variables, String operator, Term right) {
        long bound = right instanceof Constant constant ? constant.value() : 0;
        long[] allWeights = right instanceof Constant
                ? weights
                : LongStream.concat(LongStream.of(weights), LongStream.of(-1)).toArray();
        int[] all = right instanceof Constant
                ? variables
                : IntStream.concat(IntStream.of(variables), IntStream.of(index(right)))
                        .toArray();
        Inequality atMost = Inequality.of(allWeights, all, bound);
        Inequality below = Inequality.of(allWeights, all, bound - 1);
        List<Inequality> equal = List.of(atMost, below.negation());
        return switch (operator) {
            case "=" -> new Cases(equal, List.of());
            case "!=" -> new Cases(List.of(), equal);
            case "<=" -> new Cases(List.of(atMost), List.of(atMost.negation()));
            case "<" -> new Cases(List.of(below), List.of(below.negation()));
            case ">" -> new Cases(List.of(atMost.negation()), List.of(atMost));
            default -> new Cases(List.of(below.negation()), List.of(below));
        };
    }

    private void require(Cases cases) {
        cases.ifTrue().forEach(inference::require);
    }

    private void relate(Predicate predicate, Cases cases) {
        imply(predicate, cases.ifTrue());
        if (predicate.mode() == Mode.REIFIED) {
            cases.ifFalse().forEach(each -> inference.requireIf(new Literal(one(arguments.size() - 1), 0), each));
        }
        if (predicate.kind().equals("bool_not") && predicate.mode() == Mode.PLAIN) {
            require(linear(new long[] {1, 1}, new int[] {one(0), one(1)}, "=", Constant.of(1)));
        }
    }

    private void imply(Predicate predicate, List<Inequality> consequences) {
        for (Inequality each : consequences) {
            if (isRequired(predicate)) {
                inference.require(each);
            } else {
                inference.requireIf(new Literal(one(arguments.size() - 1), 1), each);
            }
        }
    }

    private boolean isRequired(Predicate predicate) {
        return predicate.mode() == Mode.PLAIN
                || arguments.get(arguments.size() - 1).equals(new Constant(1, true));
    }

    private static double lo(IntSet set) {
        return set.min() == -Term.BEYOND ? -INFINITY : set.min();
    }

    private static double hi(IntSet set) {
        return set.max() == Term.BEYOND ? INFINITY : set.max();
    }

    private IntSet set(int position) {
        return (IntSet) arguments.get(position);
    }

    private long[] numbers(int position) {
        return arguments.get(position).elements().stream()
                .mapToLong(term -> ((Constant) term).value())
                .toArray();
    }

    private int one(int position) {
        return index(arguments.get(position));
    }

    private int[] all(int position) {
        return arguments.get(position).elements().stream().mapToInt(this::index).toArray();
    }

    private int index(Term term) {
        return term instanceof Reference reference
                ? reference.index()
                : constants.computeIfAbsent(((Constant) term).value(), value -> store.add(value, value));
    }
}
