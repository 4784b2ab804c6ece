package dev.lookahead.models.xcsp;

import static dev.lookahead.models.xcsp.Term.call;
import static dev.lookahead.models.xcsp.Term.num;

import dev.lookahead.models.input.Refusal;
import dev.lookahead.models.propagators.Interval;
import dev.lookahead.models.xcsp.Term.Num;
import dev.lookahead.models.xcsp.Term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chocosolver.solver.variables.IntVar;

/** The constraints that are one expression or a few sums, and the objective. */
final class Arithmetic {
    private Arithmetic() {}

    /** The statement as predicates; none unless it is an intension, a sum or a knapsack. */
    static List<Term> predicates(Statement s) {
        List<XmlElement> conditions = s.parts("condition");
        return switch (s.tag().name()) {
            case "intension" -> {
                Term predicate = s.single("function");
                TermReader.requireBoolean(predicate);
                yield List.of(predicate);
            }
            case "sum" -> List.of(s.condition().on(call(Op.ADD, weighted(s, "coeffs"))));
            case "knapsack" ->
                List.of(
                        s.condition(conditions.get(0)).on(call(Op.ADD, weighted(s, "weights"))),
                        s.condition(conditions.get(1)).on(call(Op.ADD, weighted(s, "profits"))));
            default -> List.of();
        };
    }

    static void clause(Statement s, Expressions out) {
        List<Term> literals = s.list("list");
        literals.forEach(TermReader::requireBoolean);
        out.post(Op.GE, call(Op.ADD, literals), num(1));
    }

    static void instantiation(Statement s, Expressions out) {
        List<Term> list = s.items(s.part("list"));
        List<Term> values = Statement.sized(s.items(s.part("values")), list.size(), "values");
        for (int i = 0; i < list.size(); i++) {
            TermReader.requireOneType(List.of(list.get(i), values.get(i)));
            out.post(Op.EQ, list.get(i), values.get(i));
        }
    }

    static void flow(Statement s, Expressions out) {
        List<Term> flows = s.list("list");
        List<Term> balance = s.list("balance");
        List<List<Term>> arcs = Statement.sized(s.matrix("arcs"), flows.size(), "arcs");
        if (arcs.get(0).size() != 2 || !arcs.stream().flatMap(List::stream).allMatch(Num.class::isInstance)) {
            throw new Refusal("an arc is a pair of integers");
        }
        double first =
                arcs.stream().flatMap(List::stream).mapToDouble(Term::lo).min().orElseThrow();
        List<List<Term>> leaving =
                balance.stream().<List<Term>>map(node -> new ArrayList<>()).toList();
        for (int i = 0; i < flows.size(); i++) {
            for (int end = 0; end < 2; end++) {
                double node = arcs.get(i).get(end).lo() - first;
                if (node >= balance.size()) {
                    throw new Refusal("node " + (long) (node + first) + " has no balance");
                }
                leaving.get((int) node).add(end == 0 ? flows.get(i) : call(Op.NEG, flows.get(i)));
            }
        }
        for (int node = 0; node < balance.size(); node++) {
            out.post(Op.EQ, call(Op.ADD, leaving.get(node)), balance.get(node));
        }
        if (s.has("weights")) {
            out.post(s.condition().on(call(Op.ADD, weighted(s, "weights"))));
        }
    }

    /** The objective as a term; empty for the type {@code nValues}. */
    static Optional<Term> objective(Statement s) {
        List<Term> terms = weighted(s, "coeffs");
        return switch (s.objectiveType()) {
            case "sum" -> Optional.of(call(Op.ADD, terms));
            case "product" -> Optional.of(call(Op.MUL, terms));
            case "minimum" -> Optional.of(call(Op.MIN, terms));
            case "maximum" -> Optional.of(call(Op.MAX, terms));
            case "nValues" -> Optional.empty();
            default -> Optional.of(Statement.sized(terms, 1, s.tag().name()).get(0));
        };
    }

    static IntVar objective(Statement s, Expressions out) {
        Term objective = s.objectiveType().equals("nValues")
                ? Counting.distinctValues(weighted(s, "coeffs"), Set.of(), out)
                : objective(s).orElseThrow();
        if (objective instanceof Var x) {
            return x.variable();
        }
        // Only its bounds matter, and holes would cost the search a bit for each value.
        Interval range = out.reach().range(objective, "it can reach");
        IntVar result = out.model().intVar("objective", (int) range.lo(), (int) range.hi(), true);
        out.post(Op.EQ, objective, new Var(result));
        return result;
    }

    private static List<Term> weighted(Statement s, String name) {
        List<Term> list = s.list("list");
        if (!s.has(name)) {
            return list;
        }
        List<Term> weights = s.list(name, list.size());
        return IntStream.range(0, list.size())
                .<Term>mapToObj(i -> call(Op.MUL, list.get(i), weights.get(i)))
                .toList();
    }
}
