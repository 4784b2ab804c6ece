package dev.lookahead.models.flatzinc;

import dev.lookahead.search.ProblemBuilder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.nary.flow.PropMinCostMaxFlow;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;

/** Posts {@code network_flow_cost}. */
final class Flows {
    private Flows() {}

    /** Posts {@code Σ signs·terms = total}. */
    interface Balance {
        void post(int[] signs, IntVar[] terms, int total);
    }

    static void post(Model model, int[] arcs, int[] balance, int[] weights, IntVar[] flow, IntVar cost) {
        postBalances(
                arcs,
                balance,
                flow,
                (signs, terms, total) -> Relations.linear(model, signs, terms, "=", model.intVar(total))
                        .post());
        Relations.linear(model, weights, flow, "=", cost).post();
        if (suitsChoco(balance, weights, flow)) {
            new Constraint("FLOW", new CheapestFlow(tails(arcs), heads(arcs), balance, weights, flow, cost)).post();
        }
    }

    static int[] tails(int[] arcs) {
        return IntStream.range(0, arcs.length / 2).map(arc -> arcs[2 * arc]).toArray();
    }

    static int[] heads(int[] arcs) {
        return IntStream.range(0, arcs.length / 2).map(arc -> arcs[2 * arc + 1]).toArray();
    }

    static void postBalances(int[] arcs, int[] balance, IntVar[] flow, Balance equation) {
        int[] from = tails(arcs);
        int[] to = heads(arcs);
        for (int node = 1; node <= balance.length; node++) {
            int here = node;
            int[] touching = IntStream.range(0, flow.length)
                    .filter(arc -> (from[arc] == here) != (to[arc] == here))
                    .toArray();
            int[] signs = IntStream.of(touching)
                    .map(arc -> from[arc] == here ? 1 : -1)
                    .toArray();
            IntVar[] terms = IntStream.of(touching).mapToObj(arc -> flow[arc]).toArray(IntVar[]::new);
            equation.post(signs, terms, balance[node - 1]);
        }
    }

    /** Choco's bound on the cost loses solutions where anything is negative, and is computed in {@code int}. */
    private static boolean suitsChoco(int[] balance, int[] weights, IntVar[] flow) {
        double volume = Stream.of(flow).mapToDouble(IntVar::getUB).sum()
                + IntStream.of(balance).mapToDouble(Math::abs).sum();
        return IntStream.of(weights).allMatch(weight -> weight >= 0)
                && Stream.of(flow).allMatch(x -> x.getLB() >= 0)
                && IntStream.of(balance).asLongStream().sum() == 0
                && (1 + volume) * (1 + IntStream.of(weights).asDoubleStream().sum()) <= ProblemBuilder.LARGEST_VALUE;
    }

    /** Looks at every arc each time: the list of changed ones that Choco keeps is not undone on backtracking. */
    private static final class CheapestFlow extends PropMinCostMaxFlow {
        CheapestFlow(int[] from, int[] to, int[] balance, int[] weights, IntVar[] flow, IntVar cost) {
            super(from, to, balance, weights, flow, cost, 1);
        }

        @Override
        public void propagate(int variable, int events) throws ContradictionException {
            super.propagate(getNbVars() - 1, events);
        }
    }
}
