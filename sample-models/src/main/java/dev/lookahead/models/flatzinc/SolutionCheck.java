package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Reference;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Checks a solution by {@link Semantics}. A solution lacks the auxiliary variables, so each is worked out from a
 * constraint that leaves it one value. A constraint on a variable that stays unknown is not checked.
 */
final class SolutionCheck {
    private static final int MOST_VALUES_TRIED = 4096;

    private final FlatModel flat;
    private final VariableNames names;
    private final Map<Integer, Integer> known = new HashMap<>();

    SolutionCheck(FlatModel flat) {
        this.flat = flat;
        names = new VariableNames(flat);
    }

    Optional<String> violation(Map<String, String> values, OptionalInt objective) {
        Map<String, Term> terms = VariableNames.parts(names.namedByModeller());
        Set<String> outputs = VariableNames.parts(names.outputs()).keySet();
        for (int v = 0; v < flat.variables().size(); v++) {
            terms.putIfAbsent(names.of(v), new Reference(v, false));
            if (flat.domain(v).size() == 1) {
                known.put(v, flat.domain(v).min());
            }
        }
        for (Map.Entry<String, Term> entry : terms.entrySet()) {
            String name = entry.getKey();
            String value = values.get(name);
            if (value == null && outputs.contains(name)) {
                return Optional.of(name + " has no value");
            }
            if (value != null && !assign(entry.getValue(), number(value))) {
                return Optional.of(name + " cannot be " + value);
            }
        }
        Term goal = flat.goal().objective();
        if (goal != null && objective.isPresent() && !assign(goal, objective.getAsInt())) {
            return Optional.of("the objective is not " + objective.getAsInt());
        }
        return brokenConstraint().map(item -> "line " + item.line() + ": " + new ConstraintText(names).of(item));
    }

    private Optional<Item> brokenConstraint() {
        List<Item> open = flat.constraints();
        int before = -1;
        while (known.size() > before) {
            before = known.size();
            List<Item> later = new ArrayList<>();
            for (Item item : open) {
                int[] unknown = unknown(item);
                if (unknown.length == 0 ? !holds(item, -1, 0) : unknown.length == 1 && !deduce(item, unknown[0])) {
                    return Optional.of(item);
                }
                if (unknown.length > 0) {
                    later.add(item);
                }
            }
            open = later;
        }
        return Optional.empty();
    }

    /** Deduces the variable's value from the constraint. Returns false if no value satisfies it. */
    private boolean deduce(Item item, int variable) {
        IntSet domain = flat.domain(variable);
        boolean complete = domain.size() <= MOST_VALUES_TRIED;
        IntStream candidates = complete ? domain.values() : result(item, variable);
        int[] fitting = candidates
                .filter(value -> holds(item, variable, value))
                .limit(2)
                .toArray();
        if (fitting.length == 1) {
            return assign(new Reference(variable, false), fitting[0]);
        }
        return fitting.length > 0 || !complete;
    }

    /** The one value that a wide variable can take, where it is the result of a common function. */
    private IntStream result(Item item, int variable) {
        List<Term> terms = item.arguments();
        ArgumentValues zero = values(item, variable, 0);
        String kind = item.predicate().kind();
        if (kind.equals("int_lin_eq")) {
            BigInteger rest = Semantics.excess(zero);
            BigInteger step = Semantics.excess(values(item, variable, 1)).subtract(rest);
            return step.signum() == 0
                    ? IntStream.empty()
                    : IntStream.of(rest.divide(step).negate().intValue());
        }
        Term unknown = new Reference(variable, false);
        int result = kind.matches("array_int_m.*") ? 0 : terms.size() - 1;
        if (!kind.matches("int_(min|max|times)|array_int_m.*|.*element")
                || kind.contains("set")
                || !terms.get(result).equals(unknown)
                || terms.stream()
                                .flatMap(term -> term.elements().stream())
                                .filter(unknown::equals)
                                .count()
                        > 1) {
            return IntStream.empty();
        }
        return kind.equals("int_times")
                ? IntStream.of(zero.get(0) * zero.get(1))
                : IntStream.range(0, terms.size())
                        .flatMap(k -> IntStream.of(zero.array(k)))
                        .distinct();
    }

    private int[] unknown(Item item) {
        return item.references()
                .mapToInt(Reference::index)
                .filter(variable -> !known.containsKey(variable))
                .distinct()
                .limit(2)
                .toArray();
    }

    private boolean holds(Item item, int variable, int value) {
        return Semantics.holds(item.predicate(), values(item, variable, value));
    }

    private ArgumentValues values(Item item, int variable, int value) {
        return new ArgumentValues(item.arguments(), v -> v == variable ? value : known.getOrDefault(v, 0));
    }

    private boolean assign(Term term, @Nullable Integer value) {
        if (value == null) {
            return false;
        }
        if (term instanceof Constant constant) {
            return constant.value() == value;
        }
        int variable = ((Reference) term).index();
        return flat.domain(variable).contains(value) && value.equals(known.computeIfAbsent(variable, v -> value));
    }

    private static @Nullable Integer number(String value) {
        try {
            return value.equals("true") ? 1 : value.equals("false") ? 0 : Integer.parseInt(value);
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }
}
