package dev.lookahead.models.flatzinc;

import dev.lookahead.models.flatzinc.Term.IntSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** When each predicate holds, by its definition in MiniZinc's handbook and with no solver. */
final class Semantics {
    private Semantics() {}

    static boolean holds(Predicate predicate, ArgumentValues a) {
        if (!predicate.relation()) {
            return function(predicate.base(), a);
        }
        boolean holds = relation(predicate, a);
        return switch (predicate.mode()) {
            case PLAIN -> holds;
            case REIFIED -> holds == (a.last() == 1);
            case IMPLIED -> holds || a.last() == 0;
        };
    }

    private static boolean relation(Predicate predicate, ArgumentValues a) {
        String operator = predicate.operator();
        return switch (predicate.family()) {
            case "comparison" -> compare(a.exact(0), operator, a.exact(1));
            case "linear" -> compare(excess(a).signum(), operator, 0);
            case "count" -> compare(a.get(2), operator, count(a.array(0), a.get(1)));
            case "bool_and" -> a.get(0) == 1 && a.get(1) == 1;
            case "bool_or" -> a.get(0) == 1 || a.get(1) == 1;
            case "bool_clause" -> count(a.array(0), 1) + count(a.array(1), 0) > 0;
            case "array_bool_and" -> count(a.array(0), 0) == 0;
            case "array_bool_or" -> count(a.array(0), 1) > 0;
            case "array_bool_xor" -> count(a.array(0), 1) % 2 == 1;
            case "set_in" -> a.set(1).contains(a.get(0));
            case "set_subset" -> a.set(1).containsAll(a.set(0));
            case "set_superset" -> a.set(0).containsAll(a.set(1));
            case "set_eq", "set_ne", "set_le", "set_lt" ->
                compare(Arrays.compare(list(a.set(0)), list(a.set(1))), operator, 0);
            case "member_int" -> count(a.array(0), a.get(1)) > 0;
            default -> throw new IllegalArgumentException(predicate.base());
        };
    }

    private static boolean function(String name, ArgumentValues a) {
        return switch (name) {
            case "int_abs" -> Math.abs(a.get(0)) == a.get(1);
            case "int_plus" -> a.get(0) + a.get(1) == a.get(2);
            case "int_times" -> (long) a.get(0) * a.get(1) == a.get(2);
            case "int_div" -> a.get(1) != 0 && a.get(0) / a.get(1) == a.get(2);
            case "int_mod" -> a.get(1) != 0 && a.get(0) % a.get(1) == a.get(2);
            case "int_pow" -> (a.get(0) != 0 || a.get(1) >= 0) && (long) Math.pow(a.get(0), a.get(1)) == a.get(2);
            case "int_min" -> Math.min(a.get(0), a.get(1)) == a.get(2);
            case "int_max" -> Math.max(a.get(0), a.get(1)) == a.get(2);
            case "array_int_maximum" -> IntStream.of(a.array(1)).max().equals(OptionalInt.of(a.get(0)));
            case "array_int_minimum" -> IntStream.of(a.array(1)).min().equals(OptionalInt.of(a.get(0)));
            case "array_int_element", "array_bool_element", "array_var_int_element", "array_var_bool_element" ->
                has(a.array(1), a.get(0) - 1, a.get(2));
            case "element" -> has(a.array(2), a.get(0) - a.get(1), a.get(3));
            case "if_then_else" -> count(a.array(0), 1) == 0 || has(a.array(1), first(a.array(0), 1), a.get(2));
            case "set_card" -> a.set(0).size() == a.get(1);
            case "set_union" -> combines(a, (left, right) -> left || right);
            case "set_intersect" -> Arrays.equals(list(a.set(0).intersect(a.set(1))), list(a.set(2)));
            case "set_diff" -> combines(a, (left, right) -> left && !right);
            case "set_symdiff" -> combines(a, (left, right) -> left ^ right);
            case "array_var_set_element" ->
                a.get(0) >= 1
                        && a.get(0) <= a.sets(1).size()
                        && Arrays.equals(list(a.sets(1).get(a.get(0) - 1)), list(a.set(2)));
            default -> global(name, a);
        };
    }

    private static int[] list(IntSet set) {
        return set.values().toArray();
    }

    /** Whether the third set has just the values for which the operator holds of the first two. */
    private static boolean combines(ArgumentValues a, BinaryOperator<Boolean> operator) {
        IntSet left = a.set(0);
        IntSet right = a.set(1);
        IntSet result = a.set(2);
        return Stream.of(left, right, result)
                .filter(SetUniverses::isSmall)
                .flatMapToInt(IntSet::values)
                .allMatch(v -> operator.apply(left.contains(v), right.contains(v)) == result.contains(v));
    }

    /** The left side of a linear constraint minus its right side. */
    static BigInteger excess(ArgumentValues linear) {
        long[] coefficients = linear.exactArray(0);
        long[] values = linear.exactArray(1);
        return IntStream.range(0, values.length)
                .mapToObj(i -> BigInteger.valueOf(coefficients[i]).multiply(BigInteger.valueOf(values[i])))
                .reduce(BigInteger.valueOf(linear.exact(2)).negate(), BigInteger::add);
    }

    private static boolean global(String name, ArgumentValues a) {
        int[] x = a.array(0);
        boolean offsets = a.terms().size() == (name.equals("inverse") ? 4 : 2);
        return switch (name) {
            case "all_different_int" -> distinct(x) == x.length;
            case "alldifferent_except_0" -> IntStream.of(x).allMatch(v -> v == 0 || count(x, v) == 1);
            case "all_equal_int" -> distinct(x) <= 1;
            case "increasing" -> all(x.length - 1, i -> x[i] <= x[i + 1]);
            case "decreasing" -> all(x.length - 1, i -> x[i] >= x[i + 1]);
            case "among" -> IntStream.of(a.array(1)).filter(a.set(2)::contains).count() == a.get(0);
            case "at_least_int" -> count(a.array(1), a.get(2)) >= a.get(0);
            case "at_most_int" -> count(a.array(1), a.get(2)) <= a.get(0);
            case "exactly_int" -> count(a.array(1), a.get(2)) == a.get(0);
            case "bin_packing" -> IntStream.of(a.array(1)).allMatch(bin -> load(a, bin) <= x[0]);
            case "bin_packing_capa" -> inBins(a) && all(x.length, i -> load(a, i + 1) <= x[i]);
            case "bin_packing_load" -> inBins(a) && all(x.length, i -> load(a, i + 1) == x[i]);
            case "circuit", "subcircuit" ->
                circuit(offsets ? a.array(1) : x, offsets ? x[0] : 1, name.equals("circuit"));
            case "cumulative" -> cumulative(x, a.array(1), a.array(2), a.get(3));
            case "disjunctive", "disjunctive_strict" -> disjunctive(x, a.array(1), name.endsWith("strict"));
            case "diffn" -> diffn(x, a.array(1), a.array(2), a.array(3));
            case "global_cardinality" -> cardinality(x, a.array(1), a.array(2), a.array(2), a.last() == 1);
            case "global_cardinality_low_up" -> cardinality(x, a.array(1), a.array(2), a.array(3), a.last() == 1);
            case "inverse" -> offsets ? inverse(x, a.get(1), a.array(2), a.get(3)) : inverse(x, 1, a.array(1), 1);
            case "knapsack" ->
                IntStream.of(a.array(2)).allMatch(v -> v >= 0)
                        && product(x, a.array(2)) == a.get(3)
                        && product(a.array(1), a.array(2)) == a.get(4)
                        && Math.min(a.get(3), a.get(4)) >= 0;
            case "lex_less" -> Arrays.compare(x, a.array(1)) < (a.last() == 1 ? 0 : 1);
            case "network_flow_cost" ->
                balanced(x, a.array(1), a.array(3)) && product(a.array(2), a.array(3)) == a.get(4);
            case "nvalue" -> distinct(a.array(1)) == x[0];
            case "regular" -> accepts(a);
            case "sort" -> Arrays.equals(IntStream.of(x).sorted().toArray(), a.array(1));
            case "table" -> {
                int[] rows = a.array(1);
                int n = x.length;
                yield n == 0 || !all(rows.length / n, r -> !Arrays.equals(x, 0, n, rows, r * n, r * n + n));
            }
            case "value_precede_int" -> precede(new int[] {a.get(0), a.get(1)}, a.array(2));
            case "value_precede_chain_int" -> precede(x, a.array(1));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static boolean circuit(int[] next, int offset, boolean whole) {
        int n = next.length;
        if (distinct(next) < n || !all(n, i -> next[i] >= offset && next[i] - offset < n)) {
            return false;
        }
        int[] moving = IntStream.range(0, n).filter(i -> next[i] - offset != i).toArray();
        if (moving.length == 0) {
            return !whole || n == 0;
        }
        int length = 1;
        for (int at = next[moving[0]] - offset; at != moving[0]; at = next[at] - offset) {
            length++;
        }
        return length == (whole ? n : moving.length);
    }

    private static boolean cumulative(int[] start, int[] duration, int[] height, int capacity) {
        int n = start.length;
        return all(
                n,
                i -> duration[i] >= 0
                        && height[i] >= 0
                        && IntStream.range(0, n)
                                        .filter(j -> start[j] <= start[i] && start[i] < start[j] + duration[j])
                                        .mapToLong(j -> height[j])
                                        .sum()
                                <= capacity);
    }

    private static boolean disjunctive(int[] start, int[] duration, boolean strict) {
        return all(
                start.length,
                i -> duration[i] >= 0
                        && all(
                                i,
                                j -> apart(start, duration, i, j)
                                        || (!strict && Math.min(duration[i], duration[j]) == 0)));
    }

    private static boolean diffn(int[] x, int[] y, int[] width, int[] height) {
        return all(x.length, i -> all(i, j -> apart(x, width, i, j) || apart(y, height, i, j)));
    }

    private static boolean apart(int[] start, int[] size, int i, int j) {
        return start[i] + size[i] <= start[j] || start[j] + size[j] <= start[i];
    }

    private static boolean cardinality(int[] x, int[] cover, int[] low, int[] high, boolean closed) {
        return all(cover.length, i -> low[i] <= count(x, cover[i]) && count(x, cover[i]) <= high[i])
                && (!closed || all(x.length, i -> count(cover, x[i]) > 0));
    }

    /** Each offset is the least value of the array before it, that is, the first index of the other. */
    private static boolean inverse(int[] f, int leastOfF, int[] g, int leastOfG) {
        return all(f.length, i -> has(g, f[i] - leastOfF, i + leastOfG));
    }

    private static boolean balanced(int[] arcs, int[] balance, int[] flow) {
        long[] out = new long[balance.length];
        for (int arc = 0; arc < flow.length; arc++) {
            out[arcs[2 * arc] - 1] += flow[arc];
            out[arcs[2 * arc + 1] - 1] -= flow[arc];
        }
        return all(balance.length, node -> out[node] == balance[node]);
    }

    private static boolean accepts(ArgumentValues a) {
        int symbols = a.get(2);
        int[] transitions = a.array(3);
        int state = a.get(4);
        for (int symbol : a.array(0)) {
            if (state == 0 || symbol < 1 || symbol > symbols) {
                return false;
            }
            state = transitions[(state - 1) * symbols + symbol - 1];
        }
        return a.set(5).contains(state);
    }

    private static boolean precede(int[] chain, int[] x) {
        return all(chain.length - 1, i -> count(x, chain[i + 1]) == 0 || first(x, chain[i]) < first(x, chain[i + 1]));
    }

    private static boolean inBins(ArgumentValues a) {
        int bins = a.array(0).length;
        return IntStream.of(a.array(1)).allMatch(bin -> bin >= 1 && bin <= bins);
    }

    private static long load(ArgumentValues a, int bin) {
        return product(
                a.array(2), IntStream.of(a.array(1)).map(b -> b == bin ? 1 : 0).toArray());
    }

    private static boolean compare(long left, String operator, long right) {
        return switch (operator) {
            case "=" -> left == right;
            case "!=" -> left != right;
            case "<=" -> left <= right;
            case "<" -> left < right;
            case ">=" -> left >= right;
            default -> left > right;
        };
    }

    private static long product(int[] coefficients, int[] values) {
        return IntStream.range(0, values.length)
                .mapToLong(i -> (long) coefficients[i] * values[i])
                .sum();
    }

    private static int first(int[] values, int value) {
        OptionalInt found = IntStream.range(0, values.length)
                .filter(i -> values[i] == value)
                .findFirst();
        return found.orElse(values.length);
    }

    private static boolean has(int[] values, int index, int value) {
        return index >= 0 && index < values.length && values[index] == value;
    }

    private static long count(int[] values, int value) {
        return IntStream.of(values).filter(v -> v == value).count();
    }

    private static long distinct(int[] values) {
        return IntStream.of(values).distinct().count();
    }

    private static boolean all(int count, IntPredicate test) {
        return IntStream.range(0, count).allMatch(test);
    }
}
