package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.propagators.NValuesPropagator;
import dev.lookahead.models.xcsp.Term.Num;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.IntVar;

/** The constraints that count occurrences or values. */
final class Counting {
    private Counting() {}

    static void count(Statement s, Expressions out) {
        out.post(s.condition().on(occurrences(s.list("list"), s.values("values"), out)));
    }

    static void distinctValues(Statement s, Expressions out) {
        out.post(s.condition().on(distinctValues(s.list("list"), except(s), out)));
    }

    static Term distinctValues(List<Term> list, Set<Integer> except, Expressions out) {
        Term all = call(Op.SET, list);
        IntVar count = out.fresh(except.isEmpty() ? 1 : 0, Math.min(list.size(), all.hi() - all.lo() + 1));
        out.meaning(count, text -> "nValues(" + text.list(list) + (except.isEmpty() ? ")" : "; except …)"));
        new NValuesPropagator(out.variables(list), except, count).post();
        return new Var(count);
    }

    static void cardinality(Statement s, Expressions out) {
        List<Term> list = s.list("list");
        List<Term> values = s.values("values");
        List<Term> occurs = Statement.sized(s.reader().list(s.part("occurs").content()), values.size(), "occurs");
        boolean closed = s.part("values").flag("closed", false);
        XcspLimits.entries((double) list.size() * values.size());
        List<Term> counts = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            Term wanted = Definedness.guard(occurs.get(i), s.needs());
            TermReader.requireInteger(wanted);
            counts.add(occurrences(list, List.of(values.get(i)), out));
            out.post(TermReader.isSet(wanted) ? Op.IN : Op.EQ, counts.get(i), wanted);
        }
        if (closed) {
            Term allowed = call(Op.SET, values);
            list.forEach(x -> out.post(Op.IN, x, allowed));
        }
        if (values.stream().allMatch(Num.class::isInstance)
                && Set.copyOf(values).size() == values.size()) {
            // Implied, and it lets one count bound the others.
            out.post(closed ? Op.EQ : Op.LE, call(Op.ADD, counts), num(list.size()));
        }
    }

    private static Term occurrences(List<Term> list, List<Term> values, Expressions out) {
        if (values.size() == 1
                && values.get(0) instanceof Num value
                && !OversizePredicates.exceedsVariable(value)
                && Stream.of(out.variables(list)).allMatch(IntVar::hasEnumeratedDomain)) {
            IntVar count = out.fresh(0, list.size());
            out.meaning(count, text -> "count(" + value.value() + " in " + text.list(list) + ")");
            out.model().count((int) value.value(), out.distinct(list), count).post();
            return new Var(count);
        }
        Term set = call(Op.SET, values);
        return call(Op.ADD, list.stream().map(x -> call(Op.IN, x, set)).toList());
    }

    static Set<Integer> except(Statement s) {
        return s.has("except") ? IntStream.of(s.constants("except")).boxed().collect(Collectors.toSet()) : Set.of();
    }

    /** Every value that one of the variables can take, in rising order. */
    static int[] union(IntVar[] scope) {
        XcspLimits.values(Stream.of(scope).mapToDouble(IntVar::getDomainSize).sum());
        return Stream.of(scope).flatMapToInt(IntVar::stream).distinct().sorted().toArray();
    }
}
