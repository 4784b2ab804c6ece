package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.propagators.ElementPropagator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;

/** Posts the constraints on set variables, through the Booleans that say which values are members. */
final class Sets {
    // The states of the automaton that compares two sets as sorted lists.
    private static final int EQUAL = 0;
    private static final int LEFT_AHEAD = 1;
    private static final int RIGHT_AHEAD = 2;
    private static final int LESS = 3;
    private static final int GREATER = 4;

    private final ArgumentVariables a;
    private final Model model;
    private final Relations relations;

    Sets(ArgumentVariables operands) {
        a = operands;
        model = operands.model();
        relations = new Relations(operands);
    }

    /** A set as a Boolean for each value. */
    record Operand(IntSet universe, IntFunction<IntVar> has) {
        IntVar has(int value) {
            return has.apply(value);
        }
    }

    /** A relation between two sets, as constraints that must all hold. */
    List<Constraint> relation(String name) {
        Operand left = a.members(0).get(0);
        Operand right = a.members(1).get(0);
        return switch (name) {
            case "set_subset" -> subset(left, right);
            case "set_superset" -> subset(right, left);
            case "set_eq" -> compare(left, "=", right);
            case "set_ne" ->
                List.of(relations.atLeast(
                        1,
                        compare(left, "!=", right).stream()
                                .map(Constraint::reify)
                                .toArray(IntVar[]::new)));
            // A prefix is less than the longer list, so the side that is ahead at the end is the greater.
            case "set_lt" -> List.of(relations.member(order(left, right), IntSet.of(IntStream.of(LESS, RIGHT_AHEAD))));
            default -> List.of(relations.member(order(left, right), IntSet.of(IntStream.of(LESS, RIGHT_AHEAD, EQUAL))));
        };
    }

    void post(String name) {
        switch (name) {
            case "set_card" -> cardinality(a.members(0).get(0), a.variable(1));
            case "array_var_set_element" -> element(a.members(1), a.members(2).get(0));
            default ->
                operation(
                        name,
                        a.members(0).get(0),
                        a.members(1).get(0),
                        a.members(2).get(0));
        }
    }

    private void cardinality(Operand set, IntVar count) {
        IntVar[] truths = values(List.of(set)).mapToObj(set::has).toArray(IntVar[]::new);
        Relations.linear(model, Relations.filled(truths.length, 1), truths, "=", count)
                .post();
    }

    private void operation(String name, Operand x, Operand y, Operand result) {
        IntStream values =
                switch (name) {
                    case "set_intersect" ->
                        values(List.of(new Operand(x.universe().intersect(y.universe()), x::has), result));
                    case "set_diff" -> values(List.of(x, result));
                    default -> values(List.of(x, y, result));
                };
        values.forEach(value -> {
            IntVar[] both = {x.has(value), y.has(value)};
            Constraint belongs =
                    switch (name) {
                        case "set_union" -> relations.atLeast(1, both);
                        case "set_intersect" -> relations.atLeast(2, both);
                        case "set_diff" -> model.arithm(both[0], ">", both[1]);
                        default -> model.arithm(both[0], "!=", both[1]);
                    };
            belongs.reifyWith(a.truth(result.has(value)));
        });
    }

    private void element(List<Operand> sets, Operand result) {
        IntVar index = a.confine(a.variable(0), IntSet.range(1, sets.size()));
        values(Stream.concat(sets.stream(), Stream.of(result)).toList()).forEach(value -> {
            IntVar[] cells = sets.stream().map(set -> set.has(value)).toArray(IntVar[]::new);
            new ElementPropagator(result.has(value), cells, index, 1).post();
        });
    }

    private List<Constraint> subset(Operand part, Operand whole) {
        return values(List.of(part))
                .mapToObj(value -> model.arithm(part.has(value), "<=", whole.has(value)))
                .toList();
    }

    private List<Constraint> compare(Operand left, String operator, Operand right) {
        return values(List.of(left, right))
                .mapToObj(value -> model.arithm(left.has(value), operator, right.has(value)))
                .toList();
    }

    /** The automaton's state after all values, from the least up. A side is ahead once it has a value first. */
    private IntVar order(Operand left, Operand right) {
        Tuples steps = new Tuples(true);
        for (int state = EQUAL; state <= GREATER; state++) {
            for (int both = 0; both < 4; both++) {
                steps.add(state, both / 2, both % 2, next(state, both / 2 == 1, both % 2 == 1));
            }
        }
        IntVar state = model.intVar(EQUAL);
        for (int value : values(List.of(left, right)).toArray()) {
            IntVar next = a.auxiliary("order", EQUAL, GREATER);
            new Globals(a).table(new IntVar[] {state, left.has(value), right.has(value), next}, steps);
            state = next;
        }
        return state;
    }

    private static int next(int state, boolean inLeft, boolean inRight) {
        return switch (state) {
            case EQUAL -> inLeft == inRight ? EQUAL : inLeft ? LEFT_AHEAD : RIGHT_AHEAD;
            case LEFT_AHEAD -> inRight ? LESS : state;
            case RIGHT_AHEAD -> inLeft ? GREATER : state;
            default -> state;
        };
    }

    /** The values that any of the sets can have, in ascending order. */
    private static IntStream values(List<Operand> sets) {
        if (!sets.stream().map(Operand::universe).allMatch(SetUniverses::isSmall)) {
            throw new Refusal("needs sets of at most " + SetUniverses.MOST_MEMBERS + " members");
        }
        return IntSet.of(sets.stream().flatMapToInt(set -> set.universe().values()))
                .values();
    }
}
