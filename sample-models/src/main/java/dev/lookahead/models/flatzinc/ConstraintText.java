package dev.lookahead.models.flatzinc;

import static java.util.stream.Collectors.joining;

import dev.lookahead.models.flatzinc.FlatModel.Item;
import dev.lookahead.models.flatzinc.Predicate.Mode;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Members;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.flatzinc.Term.Sequence;
import java.util.List;
import java.util.stream.Stream;

/** A constraint as a short formula in the modeller's names. */
final class ConstraintText {
    private static final int MOST_SHOWN = 6;

    private final Naming names;

    ConstraintText(Naming names) {
        this.names = names;
    }

    String of(Item item) {
        Predicate predicate = item.predicate();
        List<Term> all = item.arguments();
        if (predicate.mode() == Mode.PLAIN) {
            return formula(predicate, all);
        }
        Term control = all.get(all.size() - 1);
        String formula = formula(predicate, all.subList(0, all.size() - 1));
        return control.equals(new Constant(1, true))
                ? formula
                : of(control) + (predicate.mode() == Mode.REIFIED ? " <-> " : " -> ") + formula;
    }

    /** What the last argument of a reified constraint, or of a negation, stands for. */
    String definition(Item item) {
        List<Term> all = item.arguments();
        return item.predicate().mode() == Mode.PLAIN
                ? (item.predicate().operator().equals("=") ? "" : "not ") + of(all.get(0))
                : formula(item.predicate(), all.subList(0, all.size() - 1));
    }

    private String formula(Predicate predicate, List<Term> terms) {
        List<String> a = terms.stream().map(this::of).toList();
        String operator = " " + predicate.operator() + " ";
        return switch (predicate.family()) {
            case "comparison" -> beside(terms.get(0), terms.get(1)) + operator + beside(terms.get(1), terms.get(0));
            case "array_bool_and" -> some(terms.get(0).elements().stream().map(this::of), " and ");
            case "array_bool_or" -> some(terms.get(0).elements().stream().map(this::of), " or ");
            case "linear" ->
                isDifference(terms)
                        ? of(terms.get(1).elements().get(0))
                                + operator
                                + of(terms.get(1).elements().get(1))
                        : sum(terms.get(0).elements(), terms.get(1).elements()) + operator + a.get(2);
            case "count" -> a.get(2) + operator + "count(" + a.get(0) + ", " + a.get(1) + ")";
            case "set_in" -> a.get(0) + " in " + a.get(a.size() - 1);
            case "set_eq", "set_ne", "set_le", "set_lt" -> a.get(0) + operator + a.get(1);
            case "set_subset", "set_superset" ->
                a.get(0) + " " + predicate.base().substring(4) + " " + a.get(1);
            case "set_union", "set_intersect", "set_diff", "set_symdiff" ->
                a.get(2) + " = " + a.get(0) + " " + predicate.base().substring(4) + " " + a.get(1);
            case "set_card" -> a.get(1) + " = card(" + a.get(0) + ")";
            case "int_plus" -> a.get(2) + " = " + a.get(0) + " + " + a.get(1);
            case "int_times" -> a.get(2) + " = " + a.get(0) + " * " + a.get(1);
            case "int_div", "int_mod" ->
                a.get(2) + " = " + a.get(0) + " " + predicate.base().substring(4) + " " + a.get(1);
            case "int_min", "int_max", "int_pow" ->
                a.get(2) + " = " + predicate.base().substring(4) + "(" + a.get(0) + ", " + a.get(1) + ")";
            case "int_abs" -> a.get(1) + " = abs(" + a.get(0) + ")";
            case "array_int_element",
                    "array_bool_element",
                    "array_var_int_element",
                    "array_var_bool_element",
                    "array_var_set_element",
                    "element" -> a.get(a.size() - 1) + " = " + a.get(a.size() - 2) + "[" + a.get(0) + "]";
            case "bool_clause" ->
                some(
                        Stream.concat(
                                terms.get(0).elements().stream().map(this::of),
                                terms.get(1).elements().stream().map(term -> "not " + of(term))),
                        " or ");
            default -> predicate.base() + "(" + String.join(", ", a) + ")";
        };
    }

    /** A constant that is compared with an enum goes by its name. */
    private String beside(Term term, Term other) {
        return term instanceof Constant constant
                        && !constant.bool()
                        && !constant.isLarge()
                        && other instanceof Reference variable
                ? names.valueNames(variable.index()).of(Term.saturate(constant.value()))
                : of(term);
    }

    /** Whether a linear constraint compares two variables, as {@code a - b <= 0} does. */
    private static boolean isDifference(List<Term> linear) {
        return linear.get(0).elements().equals(List.of(Constant.of(1), Constant.of(-1)))
                && linear.get(2).equals(Constant.of(0));
    }

    private String sum(List<Term> coefficients, List<Term> terms) {
        StringBuilder sum = new StringBuilder();
        for (int i = 0; i < Math.min(terms.size(), MOST_SHOWN); i++) {
            long coefficient = ((Constant) coefficients.get(i)).value();
            String sign = coefficient < 0 ? "-" : "+";
            sum.append(i > 0 ? " " + sign + " " : sign.replace("+", ""))
                    .append(Math.abs(coefficient) == 1 ? "" : Math.abs(coefficient) + "*")
                    .append(of(terms.get(i)));
        }
        return terms.isEmpty() ? "0" : sum + (terms.size() > MOST_SHOWN ? " + ..." : "");
    }

    String of(Term term) {
        if (term instanceof Reference reference) {
            return names.of(reference.index());
        }
        if (term instanceof Constant constant) {
            return constant.bool() ? String.valueOf(constant.value() == 1) : String.valueOf(constant.value());
        }
        if (term instanceof IntSet set) {
            return set.listed() == null
                    ? set.min() + ".." + set.max()
                    : "{" + some(set.values().mapToObj(String::valueOf), ", ") + "}";
        }
        if (term instanceof Members set) {
            return names.of(set);
        }
        Sequence array = (Sequence) term;
        return array.name().isEmpty() || array.name().startsWith("X_INTRODUCED")
                ? "[" + some(array.elements().stream().map(this::of), ", ") + "]"
                : array.name();
    }

    private static String some(Stream<String> parts, String separator) {
        List<String> first = parts.limit(MOST_SHOWN + 1).toList();
        return first.stream().limit(MOST_SHOWN).collect(joining(separator))
                + (first.size() > MOST_SHOWN ? separator + "..." : "");
    }
}
