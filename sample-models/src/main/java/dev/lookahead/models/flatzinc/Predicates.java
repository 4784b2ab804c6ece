package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.Predicate.Mode;
import dev.lookahead.models.flatzinc.Term.Constant;
import dev.lookahead.models.flatzinc.Term.IntSet;
import dev.lookahead.models.flatzinc.Term.Members;
import dev.lookahead.models.flatzinc.Term.Reference;
import dev.lookahead.models.flatzinc.Term.Sequence;
import dev.lookahead.models.input.Refusal;
import dev.lookahead.search.ProblemBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The predicates that are read, and what their arguments must be.
 *
 * <p>Parameters: {@code i} an integer, {@code t} a truth value, {@code v} an integer variable, {@code b} a Boolean
 * variable, {@code s} a fixed set, {@code z} a set variable; a capital is an array of them. Arrays marked {@code =} are of one length.
 */
final class Predicates {
    /** These can also be reified and half-reified. */
    private static final String RELATIONS = """
            int_eq int_ne int_le int_lt int_ge int_gt: v v
            bool_eq bool_ne bool_le bool_lt bool_ge bool_gt bool_not bool_xor bool_and bool_or: b b
            bool2int: b v
            int_lin_eq int_lin_ne int_lin_le int_lin_lt int_lin_ge int_lin_gt: I= V= v
            bool_lin_eq bool_lin_ne bool_lin_le bool_lin_lt bool_lin_ge bool_lin_gt: I= B= v
            bool_clause: B B
            array_bool_and array_bool_or array_bool_xor: B
            set_in: v z
            set_eq set_ne set_subset set_superset set_le set_lt: z z
            count_eq count_neq count_leq count_lt count_geq count_gt: V v v
            member_int: V v
            """;

    private static final String OTHERS = """
            int_abs: v v
            int_plus int_times int_div int_mod int_pow int_min int_max: v v v
            array_int_maximum array_int_minimum: v V
            array_int_element array_bool_element: v I v
            array_var_int_element array_var_bool_element: v V v
            element: v i V v
            set_card: z v
            set_union set_intersect set_diff set_symdiff: z z z
            array_var_set_element: v Z z
            if_then_else: B= V= v
            all_different_int alldifferent_except_0 all_equal_int increasing decreasing: V
            among: v V s
            at_least_int at_most_int exactly_int: i V i
            bin_packing: i V= I=
            bin_packing_capa: I V= I=
            bin_packing_load: V V= I=
            circuit subcircuit: V
            circuit subcircuit: i V
            cumulative: V= V= V= v
            disjunctive disjunctive_strict: V= V=
            diffn: V= V= V= V=
            global_cardinality: V I= V= t
            global_cardinality_low_up: V I= I= I= t
            inverse: V= V=
            inverse: V= i V= i
            knapsack: I= I= V= v v
            lex_less: V= V= t
            network_flow_cost: I I I= V= v
            nvalue: v V
            regular: V i i I i s
            sort: V= V=
            table: V I
            value_precede_int: i i V
            value_precede_chain_int: I V
            """;

    private static final String SYNONYMS = """
            int_pow_fixed: int_pow
            array_set_element: array_var_set_element
            maximum maximum_int: array_int_maximum
            minimum minimum_int: array_int_minimum
            array_int_element_nonshifted array_var_int_element_nonshifted: element
            array_bool_element_nonshifted array_var_bool_element_nonshifted: element
            if_then_else_int if_then_else_var_int if_then_else_bool if_then_else_var_bool: if_then_else
            alldifferent all_different: all_different_int
            alldifferentBut0: alldifferent_except_0
            increasing_int increasing_bool: increasing
            decreasing_int decreasing_bool: decreasing
            atleast: at_least_int
            atmost: at_most_int
            exactly: exactly_int
            globalCardinality: global_cardinality
            globalCardinalityLowUp: global_cardinality_low_up
            member memberVar member_int_var: member_int
            memberReif memberVarReif member_int_var_reif: member_int_reif
            table_int: table
            """;

    private final Map<String, List<Predicate>> byName = new LinkedHashMap<>();
    private final Map<String, String> synonyms = new HashMap<>();

    Predicates() {
        rows(RELATIONS).forEach(row -> {
            String name = row.getKey();
            List<String> controlled = words(row.getValue() + " b");
            add(new Predicate(name, name, Mode.PLAIN, true, words(row.getValue())));
            add(new Predicate(name + "_reif", name, Mode.REIFIED, true, controlled));
            add(new Predicate(name + "_imp", name, Mode.IMPLIED, true, controlled));
            // The standard reifies the connectives without saying so in their names.
            if (name.matches(".*_(and|or|xor)")) {
                add(new Predicate(name, name, Mode.REIFIED, true, controlled));
            }
        });
        rows(OTHERS)
                .forEach(row ->
                        add(new Predicate(row.getKey(), row.getKey(), Mode.PLAIN, false, words(row.getValue()))));
        rows(SYNONYMS).forEach(row -> synonyms.put(row.getKey(), row.getValue()));
    }

    List<Predicate> all() {
        return byName.values().stream().flatMap(List::stream).toList();
    }

    /** The predicate that {@code name} means with these arguments, or a {@link Refusal}. */
    Predicate find(String name, List<Term> arguments) {
        List<Predicate> candidates = byName.get(name);
        if (candidates == null) {
            String bare = name.replaceAll("^(choco_)?(fzn_)?|_?[Cc]hoco$", "");
            candidates = byName.get(synonyms.getOrDefault(bare, bare));
        }
        if (candidates == null) {
            throw new Refusal("is not a predicate that Lookahead reads; open the MiniZinc model itself,"
                    + " or flatten it with minizinc -c -G std");
        }
        for (Predicate candidate : candidates) {
            if (candidate.parameters().size() == arguments.size()) {
                checkTypes(candidate.parameters(), arguments);
                checkSizes(candidate, arguments);
                checkValues(candidate.base(), new ArgumentValues(arguments, variable -> 0));
                return candidate;
            }
        }
        int expected = candidates.get(candidates.size() - 1).parameters().size();
        throw new Refusal("takes " + expected + " arguments, not " + arguments.size());
    }

    private static void checkTypes(List<String> parameters, List<Term> arguments) {
        int length = -1;
        for (int k = 0; k < parameters.size(); k++) {
            String parameter = parameters.get(k);
            char type = Character.toLowerCase(parameter.charAt(0));
            boolean array = type != parameter.charAt(0);
            List<Term> elements = arguments.get(k).elements();
            if (array != (arguments.get(k) instanceof Sequence)
                    || !elements.stream().allMatch(element -> fits(type, element))) {
                throw new Refusal(
                        "needs " + (array ? "an array, each element " : "") + title(type) + ", as argument " + (k + 1));
            }

            if (parameter.contains("=")) {
                require(length < 0 || length == elements.size(), "arrays of the same length");
                length = elements.size();
            }
        }
    }

    private static boolean fits(char type, Term term) {
        boolean truth = term instanceof Constant constant && constant.bool();
        return switch (type) {
            case 'i' -> term instanceof Constant;
            case 't' -> truth;
            case 'v' -> term instanceof Constant || term instanceof Reference;
            case 'b' -> truth || (term instanceof Reference reference && reference.bool());
            case 'z' -> term instanceof IntSet || term instanceof Members;
            default -> term instanceof IntSet;
        };
    }

    private static String title(char type) {
        return switch (type) {
            case 'i' -> "a fixed integer";
            case 't' -> "true or false";
            case 'v' -> "an integer";
            case 'b' -> "a Boolean";
            case 'z' -> "a set of integers";
            default -> "a fixed set of integers";
        };
    }

    /** Sums take large constants exactly. Elsewhere one may stand only where it is just compared with variables. */
    private static void checkSizes(Predicate predicate, List<Term> arguments) {
        for (int k = 0; k < arguments.size(); k++) {
            if (arguments.get(k).elements().stream()
                    .anyMatch(term -> term instanceof Constant constant && constant.isLarge())) {
                boolean harmless =
                        switch (predicate.family()) {
                            case "linear", "comparison" -> true;
                            case "int_min", "int_max" -> k < 2;
                            case "int_div",
                                    "int_mod",
                                    "table",
                                    "array_int_minimum",
                                    "array_int_maximum",
                                    "array_int_element",
                                    "array_var_int_element",
                                    "if_then_else" -> k == 1;
                            default -> false;
                        };
                require(harmless, "integers within ±" + ProblemBuilder.LARGEST_VALUE);
            }
        }
    }

    private static void checkValues(String name, ArgumentValues a) {
        switch (name) {
            case "table" ->
                require(
                        a.array(0).length == 0 ? a.array(1).length == 0 : a.array(1).length % a.array(0).length == 0,
                        "a whole number of rows");
            case "regular" -> {
                int states = a.get(1);
                require(
                        states > 0 && a.get(2) > 0 && a.array(3).length == (long) states * a.get(2),
                        "a transition for each state and symbol");
                require(
                        within(a.array(3), 0, states)
                                && within(new int[] {a.get(4)}, 1, states)
                                && a.set(5).min() >= 1
                                && a.set(5).max() <= states,
                        "states in 1.." + states);
            }
            case "network_flow_cost" ->
                require(
                        a.array(0).length == 2 * a.array(2).length && within(a.array(0), 1, a.array(1).length),
                        "two of its nodes for each arc");
            case "bin_packing", "bin_packing_capa", "bin_packing_load" ->
                require(within(a.array(2), 0, Integer.MAX_VALUE), "weights that are not negative");

            default -> {}
        }
    }

    private static boolean within(int[] values, int min, int max) {
        return IntStream.of(values).allMatch(value -> min <= value && value <= max);
    }

    private static void require(boolean condition, String what) {
        if (!condition) {
            throw new Refusal("needs " + what);
        }
    }

    private void add(Predicate predicate) {
        byName.computeIfAbsent(predicate.kind(), name -> new ArrayList<>()).add(predicate);
    }

    private static Stream<Map.Entry<String, String>> rows(String table) {
        return table.lines()
                .map(line -> line.split(": ", 2))
                .flatMap(cells -> words(cells[0]).stream().map(name -> Map.entry(name, cells[1])));
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
