package dev.lookahead.api;

import static dev.lookahead.api.ChocoInternals.field;
import static java.util.Objects.requireNonNull;

import dev.lookahead.api.Formula.Strength;
import dev.lookahead.api.Relation.Definition;
import dev.lookahead.api.Relation.Linear;
import dev.lookahead.api.Relation.Statement;
import dev.lookahead.graph.Operands;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.chocosolver.solver.constraints.Operator;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.view.IView;
import org.chocosolver.solver.variables.view.bool.BoolEqView;
import org.chocosolver.solver.variables.view.bool.BoolLeqView;
import org.chocosolver.solver.variables.view.bool.BoolNotView;
import org.chocosolver.solver.variables.view.integer.IntAffineView;

/**
 * Writes variables and relations in the modeller's names. A helper, which is a variable that Choco named, is written as the
 * expression that defines it.
 */
final class VariableWords {
    private static final Pattern HELPER = Pattern.compile(
            "(?:(?:IV|BV|REIF|RSLT|TMP|COUNT|diffN|\\w+_exp)_|sat#)(\\d+(?:\\[\\d+])*)|\\|.*\\||(?:IN|NIN|vec)_idx");
    /** A sum that is built up one term at a time would otherwise take quadratic time. */
    private static final int LONGEST_INLINED_SUM = 500;

    private static final int LONGEST_WRITTEN_SUM = 4;

    private final Map<IntVar, String> ids;
    private final Set<String> declared;
    private final Map<IntVar, Formula> defined = new HashMap<>();
    /** For a helper that is a sum: that sum's terms, and its constant. */
    private final Map<IntVar, Linear> sums = new HashMap<>();

    VariableWords(Map<IntVar, String> ids) {
        this.ids = ids;
        declared = new HashSet<>(ids.values());
    }

    /** Choco names the constants that it makes for itself "cste -- 7". */
    static boolean isChocoConstant(Variable x) {
        return x.getName().startsWith("cste -- ");
    }

    static boolean isHelper(IntVar x) {
        return !(x instanceof IView) && HELPER.matcher(x.getName()).matches();
    }

    /** What a helper is called if no constraint defines it. The number is Choco's. */
    static String unnamed(IntVar helper) {
        return HELPER.matcher(helper.getName()).replaceFirst("unnamed$1");
    }

    static String symbol(Operator operator) {
        return switch (operator) {
            case NQ -> "≠";
            case LE -> "≤";
            case GE -> "≥";
            default -> operator.toString();
        };
    }

    boolean hasOwnName(IntVar x) {
        return !(x instanceof IView) && !isChocoConstant(x) && !isHelper(x);
    }

    boolean isUndefinedHelper(IntVar x) {
        return !defined.containsKey(x) && isHelper(x);
    }

    void define(IntVar helper, Formula value) {
        defined.put(helper, value);
    }

    /** Defines a helper by an equation in which its weight is 1 or -1. */
    void define(IntVar helper, Linear equation) {
        long sign = -requireNonNull(equation.weights().get(helper));
        Map<IntVar, Long> others = new LinkedHashMap<>();
        equation.weights().forEach((x, weight) -> others.put(x, sign * weight));
        others.remove(helper);
        Linear sum = inlined(new Linear(others, Operator.EQ, sign * equation.constant()));
        defined.put(helper, difference(sum.weights()).plus(-sum.constant()));
        if (sum.weights().size() <= LONGEST_INLINED_SUM) {
            sums.put(helper, sum);
        }
    }

    Formula of(IntVar x) {
        Formula value = defined.get(x);
        if (value != null) {
            return value;
        }
        if (x instanceof IView<?> view) {
            return ofView(x, (IntVar) view.getVariables()[0]);
        }
        if (isChocoConstant(x) || (isHelper(x) && x.isInstantiated())) {
            return Formula.atom(x.getValue());
        }
        if (isHelper(x)) {
            return Formula.atom(unnamed(x));
        }
        String name = ids.getOrDefault(x, x.getName());
        return new Formula(name, Operands.isAtomic(name) ? Strength.ATOM : Strength.SUM);
    }

    String list(List<IntVar> variables) {
        return Formula.list(variables.stream().map(this::of).toList(), declared::contains);
    }

    /** An array's name, or else a list in square brackets. */
    String vector(List<IntVar> variables) {
        String list = list(variables);
        return variables.size() > 1 && !list.contains(",") ? list : "[" + list + "]";
    }

    Formula predicate(Relation relation) {
        if (relation instanceof Linear linear) {
            Linear inlined = inlined(linear);
            return logical(inlined).orElseGet(() -> comparison(inlined));
        }
        if (relation instanceof Definition definition) {
            Formula value = definition.value().get();
            return value.isPredicate()
                    ? of(definition.result()).with("⇔", Strength.IMPLICATION, value)
                    : of(definition.result()).compared("=", value);
        }
        return ((Statement) relation).formula().get();
    }

    private Formula ofView(IntVar view, IntVar base) {
        try {
            if (view instanceof BoolNotView) {
                return of(base).negated();
            }
            if (view instanceof BoolEqView || view instanceof BoolLeqView) {
                return of(base).compared(
                                view instanceof BoolEqView ? "=" : "≤",
                                Formula.atom(field(view, "cste", Integer.class)));
            }
            if (view instanceof IntAffineView) {
                long factor = field(view, "a", Integer.class);
                return of(base).times(field(view, "p", Boolean.class) ? factor : -factor)
                        .plus(field(view, "b", Integer.class));
            }
            return new Formula(view.getName(), Strength.SUM);
        } catch (ChocoInternals.Unreadable e) {
            return new Formula(view.getName(), Strength.SUM);
        }
    }

    /** With the terms of partial sums in place of their helpers. */
    private Linear inlined(Linear linear) {
        Map<IntVar, Long> weights = new LinkedHashMap<>();
        long constant = linear.constant();
        for (Map.Entry<IntVar, Long> term : linear.weights().entrySet()) {
            long weight = term.getValue();
            Linear part = Math.abs(weight) == 1 ? sums.get(term.getKey()) : null;
            if (part == null) {
                weights.merge(term.getKey(), weight, Long::sum);
            } else {
                part.weights().forEach((x, inner) -> weights.merge(x, weight * inner, Long::sum));
                constant += weight * part.constant();
            }
        }
        weights.values().removeIf(weight -> weight == 0);
        return new Linear(weights, linear.operator(), constant);
    }

    /** Choco writes connectives as sums of Booleans. */
    private Optional<Formula> logical(Linear linear) {
        if (!linear.weights().keySet().stream().allMatch(IntVar::isBool)) {
            return Optional.empty();
        }
        List<Formula> operands =
                linear.weights().keySet().stream().map(this::of).toList();
        if (operands.stream().noneMatch(Formula::isPredicate)) {
            return Optional.empty();
        }
        List<Long> weights = List.copyOf(linear.weights().values());
        Operator operator = linear.operator();
        if (weights.stream().allMatch(weight -> weight == 1)) {
            if ((operator == Operator.GE && linear.constant() == 1)
                    || (operator == Operator.GT && linear.constant() == 0)) {
                return Optional.of(Formula.chain(operands, "or", Strength.CONNECTIVE));
            }
            if (operator == Operator.EQ && linear.constant() == weights.size()) {
                return Optional.of(Formula.chain(operands, "and", Strength.CONNECTIVE));
            }
        }
        if (!weights.equals(List.of(1L, -1L)) || linear.constant() != 0) {
            return Optional.empty();
        }
        return switch (operator) {
            case GE -> Optional.of(operands.get(1).with("⇒", Strength.IMPLICATION, operands.get(0)));
            case LE -> Optional.of(Formula.chain(operands, "⇒", Strength.IMPLICATION));
            case EQ -> Optional.of(Formula.chain(operands, "⇔", Strength.IMPLICATION));
            case NQ -> Optional.of(Formula.chain(operands, "xor", Strength.CONNECTIVE));
            default -> Optional.empty();
        };
    }

    /** Terms of positive weight go to the left, and the others to the right. */
    private Formula comparison(Linear linear) {
        Map<IntVar, Long> right = side(linear.weights(), -1);
        return sum(side(linear.weights(), 1))
                .compared(
                        symbol(linear.operator()),
                        right.isEmpty()
                                ? Formula.atom(linear.constant())
                                : sum(right).plus(linear.constant()));
    }

    private Formula difference(Map<IntVar, Long> weights) {
        Map<IntVar, Long> added = side(weights, 1);
        Map<IntVar, Long> taken = side(weights, -1);
        if (taken.isEmpty()) {
            return sum(added);
        }
        return added.isEmpty() ? sum(taken).times(-1) : sum(added).with("-", Strength.SUM, sum(taken));
    }

    private static Map<IntVar, Long> side(Map<IntVar, Long> weights, int sign) {
        Map<IntVar, Long> side = new LinkedHashMap<>();
        weights.forEach((x, weight) -> {
            if (Long.signum(weight) == sign) {
                side.put(x, Math.abs(weight));
            }
        });
        return side;
    }

    private Formula sum(Map<IntVar, Long> weights) {
        if (weights.isEmpty()) {
            return Formula.atom(0);
        }
        if (weights.size() > 2 && weights.values().stream().allMatch(weight -> weight == 1)) {
            String list = list(List.copyOf(weights.keySet()));
            if (weights.size() > LONGEST_WRITTEN_SUM || !list.contains(",")) {
                return Formula.call("sum", list);
            }
        }
        return Formula.chain(
                weights.entrySet().stream()
                        .map(term -> of(term.getKey()).times(term.getValue()))
                        .toList(),
                "+",
                Strength.SUM);
    }
}
