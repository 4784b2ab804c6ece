package dev.lookahead.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.search.ApiRun;
import dev.lookahead.settings.RfWidening;
import java.util.List;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.junit.jupiter.api.Test;

class ApiOriginsTest {
    private final Model model = new Model("labels");
    private final IntVar[] x = model.intVarArray("x", 4, 0, 5);
    private final IntVar[] y = model.intVarArray("y", 4, 0, 5);
    private final IntVar z = model.intVar("z", 0, 99);
    private final BoolVar b = model.boolVar("b");

    @Test
    void anUnnamedConstraintReadsAsItWasWrittenAndKeepsItsId() {
        model.arithm(x[0], "!=", x[1]).post();
        model.arithm(x[0], "<", x[1], "-", 2).post();
        model.arithm(x[0], "+", x[1], "<=", 4).post();
        model.arithm(x[0], "-", x[1], ">", 1).post();
        model.sum(x, "<=", 7).post();
        model.scalar(y, new int[] {2, -3, 1, 4}, ">=", z).post();
        model.element(z, y, x[0], 1).post();
        model.count(2, x, z).post();
        model.max(z, y).post();
        model.allDifferent(x[1], x[2], x[3]).post();
        model.reifyXltY(x[0], x[1], b);

        ConstraintGraph graph = graph();
        assertThat(graph.constraints())
                .extracting(GraphConstraint::name)
                .containsExactly(
                        "x[0] ≠ x[1]",
                        "x[0] < x[1] - 2",
                        "x[0] + x[1] ≤ 4",
                        "x[0] > x[1] + 1",
                        "sum(x) ≤ 7",
                        "2 * y[0] + y[2] + 4 * y[3] ≥ 3 * y[1] + z",
                        "z = y[x[0] - 1]",
                        "z = count(2 in x)",
                        "z = max(y)",
                        "allDifferent(x[1..3])",
                        "b ⇔ x[0] < x[1]");
        assertThat(graph.constraintIds(List.of(0, 4, 9))).containsExactly("arithm#0", "sum#4", "alldifferent");
    }

    @Test
    void aHelperVariableIsTheExpressionThatItStandsFor() {
        x[0].add(x[1]).mul(y[0]).sub(3).abs().le(z).post();
        x[0].mod(2).eq(y[1]).post();
        x[2].eq(1).or(x[3].lt(y[0])).post();
        model.ifThen(model.arithm(x[0], "=", 1), model.allDifferent(y));
        model.arithm(x[2], "*", x[3], "<", z).post();

        ConstraintGraph graph = graph();
        assertThat(graph.constraints())
                .extracting(GraphConstraint::name)
                .contains(
                        "|(x[0] + x[1]) * y[0] - 3| ≤ z",
                        "x[0] mod 2 = y[1]",
                        "x[2] = 1 or x[3] < y[0]",
                        "x[0] = 1 ⇒ allDifferent(y)",
                        "x[2] * x[3] < z");
        assertThat(graph.variables().stream().skip(10).map(GraphVariable::name))
                .containsExactly(
                        "x[0] + x[1]",
                        "(x[0] + x[1]) * y[0]",
                        "|(x[0] + x[1]) * y[0] - 3|",
                        "x[0] mod 2",
                        "x[3] < y[0]",
                        "x[0] = 1",
                        "allDifferent(y)",
                        "x[2] * x[3]");
    }

    @Test
    void aLongSumIsOneSumAgainAndAnUnnamedObjectiveIsTheObjective() {
        IntVar[] w = model.intVarArray("w", 150, 0, 3);
        model.sum(w, "=", z).post();
        model.setObjective(Model.MINIMIZE, x[0].add(z).intVar());

        ConstraintGraph graph = graph();
        assertThat(graph.constraints())
                .extracting(GraphConstraint::name)
                .contains("sum(w) = z", "x[0] + z = objective");
        assertThat(graph.variable(graph.objective()).name()).isEqualTo("objective");
    }

    @Test
    void aTableIsCalledAProductOnlyIfItIsOne() {
        model.times(x[0], x[1], y[0]).post();
        model.table(new IntVar[] {x[0], x[1], y[0]}, new Tuples(new int[][] {{1, 2, 2}, {2, 2, 4}}, true))
                .post();

        assertThat(graph().constraints())
                .extracting(GraphConstraint::name)
                .containsExactly("y[0] = x[0] * x[1]", "table(x[0], x[1], y[0])");
    }

    @Test
    void aNameWithoutItsIndexIsAGroupWhichTakesInTheHelpersConstraints() {
        for (int i = 0; i < 2; i++) {
            Constraint capacity = x[i].mul(y[i]).le(z).decompose();
            capacity.setName("capacity[" + i + "]");
            capacity.post();
        }
        Constraint apart = model.arithm(x[2], "!=", x[3]);
        apart.setName("apart");
        apart.post();

        ConstraintGraph graph = graph();
        assertThat(RfWidening.named(graph, "capacity").stream()
                        .map(c -> graph.constraint(c).name()))
                .containsExactly("x[0] * y[0]", "capacity[0]", "x[1] * y[1]", "capacity[1]");
        assertThat(graph.constraint(4))
                .extracting(GraphConstraint::name, GraphConstraint::text)
                .containsExactly("apart", "x[2] ≠ x[3]");
        assertThat(graph.variable(5).group().name()).isEqualTo("y");
    }

    @Test
    void theModellersOwnPropagatorIsNamedWithItsVariables() {
        for (int i = 0; i < 2; i++) {
            new Constraint("near", new Propagator<>(x[i], y[i]) {
                        @Override
                        public void propagate(int events) {}

                        @Override
                        public ESat isEntailed() {
                            return ESat.TRUE;
                        }
                    })
                    .post();
        }

        assertThat(graph().constraints())
                .extracting(GraphConstraint::name)
                .containsExactly("near(x[0], y[0])", "near(x[1], y[1])");
    }

    private ConstraintGraph graph() {
        return ((ApiRun) Lookahead.of(model).nodeLimit(1).record().internals())
                .trace()
                .graph();
    }
}
