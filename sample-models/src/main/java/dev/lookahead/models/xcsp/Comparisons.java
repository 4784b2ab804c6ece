package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.propagators.AllDifferentExceptPropagator;
import dev.lookahead.models.propagators.PrecedencePropagator;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;

/** The constraints that compare the items of lists. */
final class Comparisons {
    private Comparisons() {}

    static void allDifferent(Statement s, Expressions out) {
        if (s.parts("list").size() > 1) {
            differentLists(s, out);
            return;
        }
        List<List<Term>> lines = new ArrayList<>();
        if (s.has("matrix")) {
            lines.addAll(s.matrix("matrix"));
            lines.addAll(Statement.columns(lines));
        } else {
            lines.add(s.items(s.part("list")));
        }
        for (List<Term> line : lines) {
            TermReader.requireOneType(line);
            if (s.has("except")) {
                new AllDifferentExceptPropagator(out.variables(line), excepted(s, line)).post();
            } else {
                out.allDifferent(line);
            }
        }
    }

    /** Integers or symbols, as the list has. */
    private static Set<Integer> excepted(Statement s, List<Term> list) {
        if (!TermReader.isSymbolic(list.get(0))) {
            return Counting.except(s);
        }
        List<Term> symbols = s.items(s.part("except"));
        if (!symbols.stream().allMatch(Term.Sym.class::isInstance)) {
            throw new Refusal("the list is symbolic, so <except> needs symbols");
        }
        return symbols.stream().map(symbol -> (int) symbol.lo()).collect(Collectors.toSet());
    }

    /** For each list, the conditions under which it equals an excepted tuple. */
    private static List<List<Term>> exceptionConditions(Statement s, List<List<Term>> lists) {
        int length = lists.get(0).size();
        List<List<Term>> except = s.has("except") ? s.matrix("except") : List.of();
        except.forEach(tuple -> Statement.sized(tuple, length, "except"));
        XcspLimits.parts(lists.size() * (lists.size() / 2.0 + except.size()) * length);
        return lists.stream()
                .map(list -> except.stream()
                        .<Term>map(tuple -> call(Op.AND, pairs(Op.EQ, list, tuple)))
                        .toList())
                .toList();
    }

    private static void differentLists(Statement s, Expressions out) {
        List<List<Term>> lists = s.lists();
        List<List<Term>> excuses = exceptionConditions(s, lists);
        for (int i = 1; i < lists.size(); i++) {
            for (List<Term> earlier : lists.subList(0, i)) {
                List<Term> ways = pairs(Op.NE, lists.get(i), earlier);
                ways.addAll(excuses.get(i));
                out.post(call(Op.OR, ways));
            }
        }
    }

    private static List<Term> pairs(Op op, List<Term> left, List<Term> right) {
        return IntStream.range(0, left.size())
                .mapToObj(i -> call(op, left.get(i), right.get(i)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    static void allEqual(Statement s, Expressions out) {
        if (s.parts("list").size() > 1) {
            equalLists(s, out);
            return;
        }
        List<Term> list = s.items(s.part("list"));
        TermReader.requireOneType(list);
        if (s.has("except")) {
            out.post(Op.LE, Counting.distinctValues(list, excepted(s, list), out), num(1));
        } else {
            pairs(Op.EQ, list.subList(1, list.size()), list).forEach(out::post);
        }
    }

    private static void equalLists(Statement s, Expressions out) {
        List<List<Term>> lists = s.lists();
        List<List<Term>> excuses = exceptionConditions(s, lists);
        for (int i = 1; i < lists.size(); i++) {
            for (int j = s.has("except") ? 0 : i - 1; j < i; j++) {
                List<Term> ways = new ArrayList<>(excuses.get(i));
                ways.addAll(excuses.get(j));
                ways.add(call(Op.AND, pairs(Op.EQ, lists.get(i), lists.get(j))));
                out.post(ways.size() == 1 ? ways.get(0) : call(Op.OR, ways));
            }
        }
    }

    static void ordered(Statement s, Expressions out) {
        List<Term> list = s.list("list");
        List<Term> earlier = list.subList(0, list.size() - 1);
        if (s.has("lengths")) {
            earlier = pairs(Op.ADD, earlier, s.list("lengths", earlier.size()));
        }
        pairs(s.order(), earlier, list.subList(1, list.size())).forEach(out::post);
    }

    static void lex(Statement s, Expressions out) {
        List<List<Term>> rows = s.has("matrix") ? s.matrix("matrix") : s.lists();
        chain(rows, s.order(), out);
        if (s.has("matrix")) {
            chain(Statement.columns(rows), s.order(), out);
        }
    }

    private static void chain(List<List<Term>> rows, Op order, Expressions out) {
        boolean rising = order == Op.LT || order == Op.LE;
        for (int i = 1; i < rows.size(); i++) {
            List<Term> both = new ArrayList<>(rows.get(rising ? i - 1 : i));
            both.addAll(rows.get(rising ? i : i - 1));
            IntVar[] scope = out.distinct(both);
            IntVar[] lower = Arrays.copyOfRange(scope, 0, scope.length / 2);
            IntVar[] upper = Arrays.copyOfRange(scope, scope.length / 2, scope.length);
            boolean strict = order == Op.LT || order == Op.GT;
            (strict ? out.model().lexLess(lower, upper) : out.model().lexLessEq(lower, upper)).post();
        }
    }

    static void precedence(Statement s, Expressions out) {
        List<Term> list = s.list("list");
        IntVar[] scope = out.variables(list);
        if (!s.has("values")
                && !list.stream()
                        .allMatch(x -> x instanceof Var v && v.variable().hasEnumeratedDomain())) {
            throw Refusal.unsupported("a precedence without <values> over expressions or very wide domains");
        }
        int[] values = s.has("values") ? s.constants("values") : Counting.union(scope);
        if (IntStream.of(values).distinct().count() < values.length) {
            throw new Refusal("a value is listed twice");
        }
        new PrecedencePropagator(scope, values).post();
        if (s.has("values") && s.part("values").flag("covered", false) && values.length > 0) {
            out.post(Op.IN, num(values[values.length - 1]), call(Op.SET, list));
        }
    }
}
