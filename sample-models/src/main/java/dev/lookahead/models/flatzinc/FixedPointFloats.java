package dev.lookahead.models.flatzinc;

import static java.util.Objects.requireNonNull;

import dev.lookahead.io.InputException;
import dev.lookahead.models.flatzinc.FlatFile.Call;
import dev.lookahead.models.flatzinc.FlatFile.Declared;
import dev.lookahead.models.flatzinc.FloatPredicate.Application;
import dev.lookahead.models.flatzinc.FloatPredicate.Linear;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.RealRange;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.flatzinc.Term.Scaled;
import dev.lookahead.models.flatzinc.Term.Sequence;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.search.ProblemBuilder;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rewrites floats exactly in integers, which is possible where integer variables determine them, as in {@code 0.5 * a}.
 * Each float becomes an integer over a fixed denominator, worked out from the constraint that defines it.
 */
final class FixedPointFloats {
    private static final BigInteger LARGEST_COEFFICIENT = BigInteger.TEN.pow(17);
    private static final int MOST_DIVISORS = 1000;
    /** The compiler computes a float's bounds with rounding errors. */
    private static final double BOUND_TOLERANCE = 1e-13;

    private final FlatFile file;
    private final IntegerEncoding encoding;
    private int intermediates;

    /** Gives every float variable its integer, or refuses the file. */
    FixedPointFloats(FlatFile file, IntegerEncoding encoding) {
        this.file = file;
        this.encoding = encoding;
        Map<Integer, List<Call>> callsOn = new HashMap<>();
        Deque<Call> pending = new ArrayDeque<>();
        for (Call call : file.constraints()) {
            if (FloatPredicate.isFloat(call.name())) {
                undefined(call.arguments())
                        .forEach(v -> callsOn.computeIfAbsent(v.index(), any -> new ArrayList<>())
                                .add(call));
                if (call.name().equals("int2float")) {
                    pending.addFirst(call);
                } else {
                    pending.addLast(call);
                }
            }
        }
        while (!pending.isEmpty()) {
            Call call = pending.removeFirst();
            List<Reference> open = undefined(call.arguments());
            try {
                if (open.size() == 1 && define(open.get(0), call)) {
                    pending.addAll(requireNonNull(callsOn.get(open.get(0).index())));
                }
            } catch (Refusal refusal) {
                throw refusal.at(file.name(), call.line(), call.name());
            }
        }
        refuseUndefined(callsOn.keySet());
    }

    private List<Reference> undefined(List<Term> terms) {
        return terms.stream()
                .flatMap(Term::references)
                .filter(v -> !encoding.isDefined(v))
                .distinct()
                .toList();
    }

    /**
     * Refuses a float with no definition, by the modeller's name if it has one. Unused floats of the compiler's are
     * ignored.
     */
    private void refuseUndefined(Set<Integer> constrained) {
        IntStream.range(0, file.variables().size())
                .filter(v -> !encoding.isDefined(new Reference(v, false)))
                .filter(v -> constrained.contains(v) || !isUnused(v))
                .mapToObj(file.variables()::get)
                .min(Comparator.comparing(variable -> VariableNames.isIntroduced(variable.identifier())))
                .ifPresent(variable -> {
                    throw new InputException(
                            file.name(),
                            variable.line(),
                            VariableNames.inSentence(variable.identifier(), "a variable here")
                                    + " is a float variable that"
                                    + " the integer variables do not determine; only integers, Booleans and sets"
                                    + " can be decided");
                });
    }

    private boolean isUnused(int variable) {
        Reference reference = new Reference(variable, false);
        return !reference.equals(file.goal().objective())
                && file.declarations().stream()
                        .filter(each -> each.value().references().anyMatch(reference::equals))
                        .allMatch(each -> VariableNames.isIntroduced(each.identifier()) && !each.isOutput());
    }

    /** Whether the call determines the variable, all its other floats being known. */
    private boolean define(Reference variable, Call call) {
        if (call.name().equals("int2float")) {
            Term integer = encoding.encode(
                    FloatPredicate.requireArguments(call.arguments(), 2).get(0));
            if (!(integer instanceof Reference reference)) {
                create(variable, BigInteger.ONE);
            } else {
                encoding.restrict(reference, range(variable, 1));
                encoding.define(variable, new Scaled(reference, 1));
            }
            return true;
        }
        FloatPredicate predicate = FloatPredicate.of(call);
        Optional<BigInteger> denominator = predicate instanceof Linear linear
                ? denominator(variable, linear)
                : denominator(variable, (Application) predicate);
        denominator.ifPresent(found -> create(variable, found));
        return denominator.isPresent();
    }

    private Optional<BigInteger> denominator(Reference variable, Linear linear) {
        Fraction own = Fraction.ZERO;
        List<Fraction> others = new ArrayList<>(List.of(linear.bound()));
        for (int i = 0; i < linear.floats().size(); i++) {
            Term term = linear.floats().get(i);
            if (term.equals(variable)) {
                own = own.plus(linear.coefficients().get(i));
            } else {
                others.add(linear.coefficients().get(i).times(unit(term)));
            }
        }
        Fraction divisor = own;
        return !linear.relation().equals("eq") || own.isZero()
                ? Optional.empty()
                : Optional.of(commonDenominator(others.stream().map(each -> each.over(divisor))));
    }

    private Optional<BigInteger> denominator(Reference variable, Application function) {
        if (!function.result().equals(variable) || function.operands().contains(variable)) {
            return Optional.empty();
        }
        List<Fraction> units = function.operands().stream().map(this::unit).toList();
        return Optional.of(
                switch (function.name()) {
                    case "int_times" -> units.get(0).times(units.get(1)).denominator();
                    case "int_div" ->
                        commonDenominator(divisors(function.operands().get(1)).map(units.get(0)::over));
                    default -> commonDenominator(units.stream());
                });
    }

    private Stream<Fraction> divisors(Term divisor) {
        Scaled scaled = scaled(divisor);
        IntSet values = encoding.domain(scaled.numerator());
        if (values.size() > MOST_DIVISORS
                || values.isOpen()
                || isTooFine(Fraction.commonMultiple(
                        values.values().filter(v -> v != 0).mapToObj(v -> BigInteger.valueOf(Math.abs(v)))))) {
            throw new Refusal(
                    "divides by a variable with too many values to be exact; multiply both sides by it instead");
        }
        return values.values().filter(v -> v != 0).mapToObj(v -> Fraction.of(v, scaled.denominator()));
    }

    private void create(Reference variable, BigInteger denominator) {
        Declared declared = file.variables().get(variable.index());
        long exact = denominator(denominator);
        String name = VariableNames.scaled(exact, VariableNames.shorten(declared.identifier()));
        encoding.define(
                variable, new Scaled(encoding.add(name, declared.line(), false, range(variable, exact)), exact));
    }

    private IntSet range(Reference variable, long denominator) {
        RealRange range = file.variables().get(variable.index()).range();
        double low = range.min() - BOUND_TOLERANCE * Math.max(1, Math.abs(range.min()));
        double high = range.max() + BOUND_TOLERANCE * Math.max(1, Math.abs(range.max()));
        return IntSet.range((long) Math.ceil(low * denominator), (long) Math.floor(high * denominator));
    }

    /** Posts the integer constraints that say what the call says. */
    void rewrite(Call call) {
        if (call.name().equals("int2float")) {
            Scaled integer = new Scaled(
                    encoding.encode(
                            FloatPredicate.requireArguments(call.arguments(), 2).get(0)),
                    1);
            if (!integer.equals(scaled(call.argument(1)))) {
                equate(call, integer, call.argument(1));
            }
        } else if (FloatPredicate.of(call) instanceof Linear linear) {
            post(call, linear);
        } else {
            post(call, (Application) FloatPredicate.of(call));
        }
    }

    private void post(Call call, Linear linear) {
        List<Fraction> weights = new ArrayList<>();
        List<Term> integers = new ArrayList<>();
        Fraction bound = linear.bound();
        for (int i = 0; i < linear.floats().size(); i++) {
            Term term = linear.floats().get(i);
            Fraction weight = linear.coefficients().get(i).times(unit(term));
            if (isFixed(term)) {
                bound = bound.plus(weight.negate());
            } else {
                weights.add(weight);
                integers.add(scaled(term).numerator());
            }
        }
        BigInteger multiple = commonDenominator(Stream.concat(weights.stream(), Stream.of(bound)));
        List<Term> arguments = new ArrayList<>(List.of(
                new Sequence(
                        "",
                        weights.stream().map(weight -> whole(weight, multiple)).toList()),
                new Sequence("", integers),
                whole(bound, multiple)));
        linear.control().forEach(control -> arguments.add(encoding.encode(control)));
        encoding.post(call, "int_lin_" + linear.relation(), arguments);
    }

    private void post(Call call, Application function) {
        List<Term> operands = function.operands();
        if (function.name().equals("int_times")) {
            multiply(call, operands.get(0), operands.get(1), function.result());
            return;
        }
        if (function.name().equals("int_div")) {
            post(call, new Linear(List.of(Fraction.ONE), operands.subList(1, 2), "ne", Fraction.ZERO, List.of()));
            multiply(call, function.result(), operands.get(1), operands.get(0));
            return;
        }
        // The remaining functions return an operand or its absolute value, so a common denominator is enough.
        long common = denominator(commonDenominator(function.floats().stream().map(this::unit)));
        List<Term> numerators =
                operands.stream().map(each -> numerator(call, each, common)).toList();
        Term result = numerator(call, function.result(), common);
        List<Term> arguments = new ArrayList<>();
        if (function.name().startsWith("int_")) {
            arguments.addAll(numerators);
        } else {
            function.selector().forEach(selector -> arguments.add(encoding.encode(selector)));
            arguments.add(new Sequence("", numerators));
        }
        arguments.add(function.name().endsWith("mum") ? 0 : arguments.size(), result);
        encoding.post(call, function.name(), arguments);
    }

    private void multiply(Call call, Term x, Term y, Term product) {
        if (isFixed(x) || isFixed(y)) {
            List<Fraction> factors = List.of(unit(isFixed(x) ? x : y), Fraction.ONE.negate());
            post(call, new Linear(factors, List.of(isFixed(x) ? y : x, product), "eq", Fraction.ZERO, List.of()));
            return;
        }
        long denominator = denominator(unit(x).times(unit(y)).denominator());
        encoding.post(
                call,
                "int_times",
                List.of(scaled(x).numerator(), scaled(y).numerator(), numerator(call, product, denominator)));
    }

    /** The integer term that, divided by {@code denominator}, equals the float. */
    private Term numerator(Call call, Term term, long denominator) {
        BigInteger multiple = BigInteger.valueOf(denominator);
        if (isFixed(term) && multiple.mod(unit(term).denominator()).signum() == 0) {
            return whole(unit(term), multiple);
        }
        if (!isFixed(term) && scaled(term).denominator() == denominator) {
            return scaled(term).numerator();
        }
        Reference rescaled = encoding.add("scaled#" + intermediates++, call.line(), false, IntSet.ALL);
        equate(call, new Scaled(rescaled, denominator), term);
        return rescaled;
    }

    private void equate(Call call, Scaled one, Term other) {
        List<Fraction> signs = List.of(Fraction.ONE, Fraction.ONE.negate());
        post(call, new Linear(signs, List.of(one, other), "eq", Fraction.ZERO, List.of()));
    }

    private static boolean isFixed(Term term) {
        return !(term instanceof Reference || term instanceof Scaled);
    }

    /** A constant's value, or the step between a variable's values. */
    private Fraction unit(Term term) {
        return isFixed(term)
                ? FloatPredicate.number(term)
                : Fraction.of(1, scaled(term).denominator());
    }

    private Scaled scaled(Term term) {
        if (isFixed(term)) {
            return constant(FloatPredicate.number(term).toDouble());
        }
        if (encoding.encode(term) instanceof Scaled scaled) {
            return scaled;
        }
        throw new Refusal("needs a float where it has another kind of variable");
    }

    /** A fixed float, as it is shown in a solution. */
    static Scaled constant(double value) {
        Fraction fraction = Fraction.intendedBy(value);
        return new Scaled(
                Constant.of(fraction.numerator()
                        .max(LARGEST_COEFFICIENT.negate())
                        .min(LARGEST_COEFFICIENT)
                        .longValue()),
                fraction.denominator().longValue());
    }

    private static BigInteger commonDenominator(Stream<Fraction> fractions) {
        return Fraction.commonMultiple(fractions.map(Fraction::denominator));
    }

    private static long denominator(BigInteger denominator) {
        if (isTooFine(denominator)) {
            throw tooFine();
        }
        return denominator.longValue();
    }

    private static boolean isTooFine(BigInteger denominator) {
        return denominator.compareTo(BigInteger.valueOf(ProblemBuilder.LARGEST_VALUE)) > 0;
    }

    private static Term whole(Fraction fraction, BigInteger multiple) {
        BigInteger whole = fraction.scaledBy(multiple);
        if (whole.abs().compareTo(LARGEST_COEFFICIENT) > 0) {
            throw tooFine();
        }
        return Constant.of(whole.longValue());
    }

    private static Refusal tooFine() {
        return new Refusal("has too many digits to be computed exactly in integers; round its numbers to fewer");
    }
}
