package dev.lookahead.api;

import static dev.lookahead.api.ChocoInternals.field;

import dev.lookahead.api.Formula.Strength;
import dev.lookahead.api.Relation.Definition;
import dev.lookahead.api.Relation.Linear;
import dev.lookahead.api.Relation.Statement;
import java.lang.reflect.Array;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Arithmetic;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.ImpliedConstraint;
import org.chocosolver.solver.constraints.Operator;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.ReificationConstraint;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.objects.setDataStructures.iterable.IntIterableRangeSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Choco constraint back. Choco keeps nothing of the call that made it, and its own texts are for debugging, so
 * this goes by the propagators' classes and fields. One that it does not know is named with its variables.
 */
final class RelationReader {
    private static final int LONGEST_OWN_TEXT = 100;
    private static final Map<String, String> FACTORY_NAMES = Map.ofEntries(
            Map.entry("ALLDIFFERENT", "allDifferent"),
            Map.entry("CONDALLDIFFERENT", "allDifferentUnderCondition"),
            Map.entry("ALLDIFFPREC", "allDiffPrec"),
            Map.entry("ATLEASTNVALUES", "atLeastNValues"),
            Map.entry("ATMOSTNVALUES", "atMostNValues"),
            Map.entry("BASIC_REIF", "reification"),
            Map.entry("REIFICATIONCONSTRAINT", "reification"),
            Map.entry("OPPOSITE", "not"),
            Map.entry("BINPACKING", "binPacking"),
            Map.entry("BOOLCHANNELING", "boolsIntChanneling"),
            Map.entry("BITSINTCHANNELING", "bitsIntChanneling"),
            Map.entry("COSTREGULAR", "costRegular"),
            Map.entry("MULTICOSTREGULAR", "multiCostRegular"),
            Map.entry("DIFFN", "diffN"),
            Map.entry("DIFFNWITHCUMULATIVE", "diffN"),
            Map.entry("GCC", "globalCardinality"),
            Map.entry("INVERSECHANNELING", "inverseChanneling"),
            Map.entry("INT_VALUE_PRECEDE", "intValuePrecedeChain"),
            Map.entry("KEYSORT", "keySort"),
            Map.entry("LEXCHAIN", "lexChain"),
            Map.entry("NOTMEMBER", "notMember"),
            Map.entry("NVALUES", "nValues"),
            Map.entry("SUBCIRCUIT", "subCircuit"),
            Map.entry("SUBPATH", "subPath"));

    private final VariableWords words;

    RelationReader(VariableWords words) {
        this.words = words;
    }

    /** Whether its name is one of Choco's, rather than one given with {@code setName}. */
    static boolean isUnnamed(Constraint constraint) {
        return ChocoInternals.CONSTRAINT_NAMES.contains(constraint.getName());
    }

    /** The modeller's name for it, or else that of the method of {@code Model} that makes its kind. */
    static String nameOf(Constraint constraint) {
        String name = constraint.getName();
        return isUnnamed(constraint) ? FACTORY_NAMES.getOrDefault(name, name.toLowerCase(Locale.ROOT)) : name;
    }

    static List<IntVar> scope(Constraint constraint) {
        return Stream.of(constraint.getPropagators())
                .flatMap(propagator -> variables(propagator).stream())
                .distinct()
                .toList();
    }

    Relation read(Constraint constraint) {
        try {
            return known(constraint).orElseGet(() -> named(constraint));
        } catch (ChocoInternals.Unreadable e) {
            return named(constraint);
        }
    }

    private static List<IntVar> variables(Propagator<?> propagator) {
        return Stream.of(propagator.getVars()).map(IntVar.class::cast).toList();
    }

    /** What only the later propagators have, and the modeller did not declare, belongs to Choco's decomposition. */
    private Relation named(Constraint constraint) {
        Set<IntVar> own = new HashSet<>(variables(constraint.getPropagator(0)));
        List<IntVar> scope = scope(constraint).stream()
                .filter(x -> own.contains(x) || words.hasOwnName(x))
                .toList();
        return new Statement(() -> Formula.call(nameOf(constraint), words.list(scope)));
    }

    private Optional<Relation> known(Constraint constraint) {
        if (constraint instanceof Arithmetic) {
            return Optional.of(arithmetic(constraint));
        }
        if (constraint instanceof ReificationConstraint || constraint instanceof ImpliedConstraint) {
            IntVar truth = field(constraint, "bool", IntVar.class);
            Constraint inner = field(constraint, "trueCons", Constraint.class);
            Supplier<Formula> holds = () -> words.predicate(read(inner));
            return Optional.of(
                    constraint instanceof ReificationConstraint
                            ? new Definition(truth, scope(inner), holds)
                            : new Statement(() -> words.of(truth).with("⇒", Strength.IMPLICATION, holds.get())));
        }
        Propagator<?> first = constraint.getPropagator(0);
        if (first instanceof Clause clause) {
            return Optional.of(new Statement(() -> clause.formula(words::of)));
        }
        if (constraint.getPropagators().length > 1) {
            // The first says only a part of what the constraint does.
            return Optional.empty();
        }
        if (first.getClass().getName().startsWith("org.chocosolver.")) {
            return Optional.ofNullable(function(first, variables(first)));
        }
        // The modeller's own propagator may have its own text. The inherited one starts with the name of its class.
        return Optional.of(first.toString())
                .filter(text -> text.length() <= LONGEST_OWN_TEXT
                        && !text.startsWith(first.getClass().getSimpleName() + "("))
                .map(text -> new Statement(() -> new Formula(text.replaceAll("\\s+", " "), Strength.IMPLICATION)));
    }

    private @Nullable Relation function(Propagator<?> p, List<IntVar> x) {
        List<IntVar> allButLast = x.subList(0, Math.max(0, x.size() - 1));
        return switch (p.getClass().getSimpleName()) {
            case "PropSum", "PropSumBool", "PropSumFullBool", "PropSumWithLong" -> {
                int positive = field(p, "pos", Integer.class);
                yield sum(p, x, i -> i < positive ? 1 : -1);
            }
            case "PropScalar", "PropScalarWithLong" -> {
                Object weights = field(p, "c", Object.class);
                yield sum(p, x, i -> Array.getLong(weights, i));
            }
            case "PropXplusYeqZ" -> linear(x, i -> i < 2 ? 1 : -1, Operator.EQ, 0);
            case "PropTimesNaive", "PropTimesNaiveWithLong" -> product(x.get(2), x, "*");
            case "PropDivXYZ" -> product(x.get(2), x, "/");
            case "PropModXYZ" -> product(x.get(2), x, "mod");
            case "PropModXY" -> remainder(x.get(1), x.get(0), field(p, "mod", Integer.class));
            case "PropPowEven", "PropPowOdd" -> {
                int exponent = field(p, "exponent", Integer.class);
                yield new Definition(
                        x.get(0), List.of(x.get(1)), () -> words.of(x.get(1)).power(exponent));
            }
            case "PropAbsolute" ->
                new Definition(
                        x.get(0), List.of(x.get(1)), () -> words.of(x.get(1)).absolute());
            case "PropEQDistanceXYZ" -> new Definition(x.get(2), allButLast, () -> distance(x));
            case "PropMax", "PropBoolMax" -> extremum("max", x.get(x.size() - 1), allButLast);
            case "PropMin", "PropBoolMin" -> extremum("min", x.get(x.size() - 1), allButLast);
            case "PropMaxBC" -> extremum("max", x.get(0), x.subList(1, 3));
            case "PropMinBC" -> extremum("min", x.get(0), x.subList(1, 3));
            case "PropElement" -> {
                List<String> values = IntStream.of(field(p, "values", int[].class))
                        .mapToObj(Integer::toString)
                        .toList();
                yield element(p, x, () -> "[" + String.join(", ", Formula.elided(values)) + "]");
            }
            case "PropElementV_fast" -> element(p, x, () -> words.vector(x.subList(2, x.size())));
            case "PropCount_AC" -> {
                int value = field(p, "value", Integer.class);
                yield count(x.get(x.size() - 1), allButLast, () -> Formula.atom(value));
            }
            case "PropCountVar" ->
                count(x.get(x.size() - 2), x.subList(0, x.size() - 2), () -> words.of(x.get(x.size() - 1)));
            default -> predicate(p, x);
        };
    }

    private @Nullable Relation predicate(Propagator<?> p, List<IntVar> x) {
        List<IntVar> allButLast = x.subList(0, Math.max(0, x.size() - 1));
        String name = p.getClass().getSimpleName();
        return switch (name) {
            case "PropTrue", "PropFalse" -> new Statement(() -> Formula.atom(name.equals("PropTrue")));
            case "PropDistanceXYC" -> {
                String operator = VariableWords.symbol(field(p, "operator", Operator.class));
                int bound = field(p, "cste", Integer.class);
                yield new Statement(() -> distance(x).compared(operator, Formula.atom(bound)));
            }
            case "PropXeqCReif", "PropXeqYCReif", "PropXltCReif", "PropXltYCReif" -> {
                int constant = field(p, "cste", Integer.class);
                yield new Definition(
                        x.get(x.size() - 1),
                        allButLast,
                        () -> words.of(x.get(0))
                                .compared(
                                        name.startsWith("PropXeq") ? "=" : "<",
                                        x.size() == 2
                                                ? Formula.atom(constant)
                                                : words.of(x.get(1)).plus(constant)));
            }
            case "PropMember", "PropNotMember" -> {
                Formula set = Clause.values(field(p, "range", IntIterableRangeSet.class));
                yield new Statement(() -> words.of(x.get(0)).compared(name.equals("PropMember") ? "∈" : "∉", set));
            }
            case "PropXinSReif" -> {
                Formula set = Clause.values(field(p, "set", IntIterableRangeSet.class));
                yield new Definition(
                        x.get(1), allButLast, () -> words.of(x.get(0)).compared("∈", set));
            }
            case "PropLex" -> {
                String order = field(p, "strict", Boolean.class) ? "<lex" : "≤lex";
                yield new Statement(() -> Formula.atom(words.vector(x.subList(0, x.size() / 2)))
                        .compared(order, Formula.atom(words.vector(x.subList(x.size() / 2, x.size())))));
            }
            case "PropOpposite" -> {
                Constraint original = field(p, "original", Constraint.class);
                yield new Statement(() -> words.predicate(read(original)).negated());
            }
            default -> tabulated(p, x);
        };
    }

    private @Nullable Relation tabulated(Propagator<?> p, List<IntVar> x) {
        OptionalInt modulus = x.size() == 2 && words.isUndefinedHelper(x.get(1))
                ? TabulatedOperation.modulus(p, x)
                : OptionalInt.empty();
        return modulus.isPresent()
                ? remainder(x.get(1), x.get(0), modulus.getAsInt())
                : TabulatedOperation.operator(p, x)
                        .map(operator -> product(x.get(2), x, operator))
                        .orElse(null);
    }

    private static Relation arithmetic(Constraint constraint) {
        List<IntVar> x = List.of(field(constraint, "vars", IntVar[].class));
        Operator first = field(constraint, "op1", Operator.class);
        Operator second = field(constraint, "op2", Operator.class);
        long constant = field(constraint, "cste", Integer.class);
        return first == Operator.PL || first == Operator.MN
                ? linear(x, i -> i == 0 || first == Operator.PL ? 1 : -1, second, constant)
                : linear(x, i -> i == 0 ? 1 : -1, first, second == Operator.MN ? -constant : constant);
    }

    /** Choco shuffles the terms, so they are put in the order in which their variables were made. */
    private static Relation sum(Propagator<?> p, List<IntVar> x, IntToLongFunction weight) {
        List<Integer> order = IntStream.range(0, x.size())
                .boxed()
                .sorted(Comparator.comparingInt(i -> x.get(i).getId()))
                .toList();
        return linear(
                order.stream().map(x::get).toList(),
                i -> weight.applyAsLong(order.get(i)),
                field(p, "o", Operator.class),
                field(p, "b", Number.class).longValue());
    }

    private static Relation linear(List<IntVar> x, IntToLongFunction weight, Operator operator, long constant) {
        Map<IntVar, Long> weights = new LinkedHashMap<>();
        for (int i = 0; i < x.size(); i++) {
            weights.merge(x.get(i), weight.applyAsLong(i), Long::sum);
        }
        return new Linear(weights, operator, constant);
    }

    private Relation product(IntVar result, List<IntVar> x, String operator) {
        return new Definition(
                result, x.subList(0, 2), () -> words.of(x.get(0)).with(operator, Strength.PRODUCT, words.of(x.get(1))));
    }

    private Relation remainder(IntVar result, IntVar x, int modulus) {
        return new Definition(
                result, List.of(x), () -> words.of(x).with("mod", Strength.PRODUCT, Formula.atom(modulus)));
    }

    private Formula distance(List<IntVar> x) {
        return words.of(x.get(0)).with("-", Strength.SUM, words.of(x.get(1))).absolute();
    }

    private Relation extremum(String function, IntVar result, List<IntVar> arguments) {
        return new Definition(
                result,
                arguments,
                () -> result.isBool() && arguments.stream().allMatch(IntVar::isBool)
                        ? Formula.chain(
                                arguments.stream().map(words::of).toList(),
                                function.equals("max") ? "or" : "and",
                                Strength.CONNECTIVE)
                        : Formula.call(function, words.list(arguments)));
    }

    private Relation element(Propagator<?> p, List<IntVar> x, Supplier<String> array) {
        long offset = field(p, "offset", Integer.class);
        return new Definition(
                x.get(0),
                x.subList(1, x.size()),
                () -> Formula.atom(
                        array.get() + "[" + words.of(x.get(1)).plus(-offset).within(Strength.IMPLICATION) + "]"));
    }

    private Relation count(IntVar result, List<IntVar> among, Supplier<Formula> value) {
        return new Definition(
                result,
                among,
                () -> Formula.call("count", value.get().within(Strength.SUM) + " in " + words.list(among)));
    }
}
