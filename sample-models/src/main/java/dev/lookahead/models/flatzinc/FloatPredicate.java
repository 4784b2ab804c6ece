package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.FlatFile.Call;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.Real;
import dev.lookahead.models.input.Refusal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A constraint on floats, in one of the two shapes that can be rewritten in integers. */
sealed interface FloatPredicate {
    Pattern COMPARISON = Pattern.compile("float_(lin_)?((?:eq|ne|le|lt)(_reif|_imp)?)");

    /** The floats among its arguments: variables and constants. */
    List<Term> floats();

    /**
     * {@code Σ coefficients·floats ? bound}.
     *
     * @param relation the end of the integer predicate's name, such as {@code le_reif}
     * @param control the Boolean that reifies it, or nothing
     */
    record Linear(List<Fraction> coefficients, List<Term> floats, String relation, Fraction bound, List<Term> control)
            implements FloatPredicate {}

    /**
     * A function of floats.
     *
     * @param name the predicate that computes the same on integers
     * @param selector what picks one of the operands, or nothing
     */
    record Application(String name, List<Term> selector, List<Term> operands, Term result) implements FloatPredicate {
        @Override
        public List<Term> floats() {
            return Stream.concat(operands.stream(), Stream.of(result)).toList();
        }
    }

    static boolean isFloat(String name) {
        return name.contains("float");
    }

    /** Any call but {@code int2float}, or a {@link Refusal}. */
    static FloatPredicate of(Call call) {
        List<Term> a = call.arguments();
        Matcher comparison = COMPARISON.matcher(call.name());
        if (comparison.matches()) {
            int operands = comparison.group(1) == null ? 2 : 3;
            requireArguments(a, operands + (comparison.group(3) == null ? 0 : 1));
            List<Term> control = a.subList(operands, a.size());
            if (operands == 2) {
                return sum(List.of(1, -1), a.subList(0, 2), comparison.group(2), control);
            }
            if (a.get(0).elements().size() != a.get(1).elements().size()) {
                throw new Refusal("needs arrays of the same length");
            }
            List<Fraction> coefficients =
                    a.get(0).elements().stream().map(FloatPredicate::number).toList();
            return new Linear(coefficients, a.get(1).elements(), comparison.group(2), number(a.get(2)), control);
        }
        if (call.name().equals("float_pow") && requireArguments(a, 3).get(1).equals(new Real(2))) {
            return new Application("int_times", List.of(), List.of(a.get(0), a.get(0)), a.get(2));
        }
        String name = call.name().replaceFirst("^fzn_", "");
        return switch (name) {
            case "float_plus" -> sum(List.of(1, 1, -1), requireArguments(a, 3), "eq", List.of());
            case "float_abs" ->
                new Application("int_abs", List.of(), requireArguments(a, 2).subList(0, 1), a.get(1));
            case "float_times", "float_div", "float_min", "float_max" ->
                new Application(
                        name.replace("float", "int"),
                        List.of(),
                        requireArguments(a, 3).subList(0, 2),
                        a.get(2));
            case "array_float_maximum", "array_float_minimum" ->
                new Application(
                        name.replace("float", "int"),
                        List.of(),
                        requireArguments(a, 2).get(1).elements(),
                        a.get(0));
            case "array_float_element", "array_var_float_element", "if_then_else_float", "if_then_else_var_float" ->
                new Application(
                        name.replace("float", "int"),
                        requireArguments(a, 3).subList(0, 1),
                        a.get(1).elements(),
                        a.get(2));
            default ->
                throw new Refusal("cannot be computed exactly in integers; floats may be added, multiplied, divided,"
                        + " compared and looked up");
        };
    }

    private static Linear sum(List<Integer> signs, List<Term> floats, String relation, List<Term> control) {
        return new Linear(
                signs.stream().map(sign -> Fraction.of(sign, 1)).toList(), floats, relation, Fraction.ZERO, control);
    }

    static Fraction number(Term term) {
        if (term instanceof Constant whole) {
            return Fraction.of(whole.value(), 1);
        }
        if (term instanceof Real real && Double.isFinite(real.value())) {
            return Fraction.intendedBy(real.value());
        }
        throw new Refusal("needs a fixed number where it has none");
    }

    static List<Term> requireArguments(List<Term> arguments, int count) {
        if (arguments.size() != count) {
            throw new Refusal("takes " + count + " arguments, not " + arguments.size());
        }
        return arguments;
    }
}
