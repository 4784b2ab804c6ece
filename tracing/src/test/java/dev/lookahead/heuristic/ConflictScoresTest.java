package dev.lookahead.heuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lookahead.Searches;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.Trace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;
import org.junit.jupiter.api.Test;

/**
 * The scores of the heuristics that learn from failures, worked out by hand.
 *
 * <p>The variables x, y and z have 5, 8 and 10 values. Constraint A is on x and y, and B is on all three. Every
 * heuristic begins with x: x = 0 fails in A, x = 1 in B, x = 2 in A again, and x = 3 holds.
 */
class ConflictScoresTest {
    /** What CHS adds to each constraint's score. */
    private static final double DELTA = 0.0001;

    // CHS moves a score by a step towards 1 / (failures since the constraint's last + 1).
    // The step is 0.1, and a millionth less after each failure.
    private static final double A_AFTER_ONE = 0.1 * 1;
    private static final double B_AFTER_TWO = 0.099999 * (1.0 / 2);
    private static final double A_AFTER_THREE = A_AFTER_ONE + 0.099998 * (1.0 / 2 - A_AFTER_ONE);

    @Test
    void chsSumsTheConflictHistoryOfAVariablesConstraints() {
        List<Map<String, Float>> scores = scores(by(VariableOrder.CHS));
        assertScores(scores.get(0), 2 * DELTA / 5, 2 * DELTA / 8, DELTA / 10);
        double both = A_AFTER_ONE + 2 * DELTA;
        assertScores(scores.get(1), both / 4, both / 8, DELTA / 10);
        both = A_AFTER_THREE + B_AFTER_TWO + 2 * DELTA;
        assertScores(scores.get(3), both / 2, both / 8, (B_AFTER_TWO + DELTA) / 10);
    }

    @Test
    void chsLeavesOutAConstraintWithOneOpenVariable() {
        Map<String, Float> afterX = scores(by(VariableOrder.CHS)).get(4);
        assertThat(afterX).containsOnlyKeys("y", "z");
        assertScore(afterX, "y", (B_AFTER_TWO + DELTA) / 8);
    }

    /** At the restart, A has just failed and B failed one failure ago. */
    @Test
    void chsFadesAtARestartByTheFailuresSinceAConstraintsLast() {
        Map<String, Float> restarted = scores(
                        by(VariableOrder.CHS).withRestarts(RestartPolicy.LUBY).withCutoff(3))
                .get(3);
        assertScore(restarted, "y", (A_AFTER_THREE + 0.995 * B_AFTER_TWO + 2 * DELTA) / 8);
        assertScore(restarted, "z", (0.995 * B_AFTER_TWO + DELTA) / 10);
    }

    /** A weight starts at 1, and a failure adds 1 / (arity × domain size). When they fail, x has one value. */
    @Test
    void cacdSharesAFailureByArityAndDomainSize() {
        List<Map<String, Float>> scores = scores(by(VariableOrder.CACD));
        assertScores(scores.get(0), 1.0 / 5, 1.0 / 8, 1.0 / 10);
        assertScores(scores.get(1), (1 + 1.0 / 2) / 4, (1 + 1.0 / 16) / 8, 1.0 / 10);
        assertScores(scores.get(3), (1 + 2.0 / 2 + 1.0 / 3) / 2, (1 + 2.0 / 16 + 1.0 / 24) / 8, (1 + 1.0 / 30) / 10);
        assertScore(scores.get(4), "y", (1 + 1.0 / 24) / 8);
    }

    /** The rate is (failures + 0.5) / (decisions + 1), and the recency is 1 / (failures since its last + 1). */
    @Test
    void frbaAddsAVariablesFailureRateToItsRecency() {
        List<Map<String, Float>> scores = scores(by(VariableOrder.FRBA));
        assertScores(scores.get(0), (0.5 + 1) / 5, (0.5 + 1) / 8, (0.5 + 1) / 10);
        assertScores(scores.get(1), (1.5 / 2 + 1) / 4, (0.5 + 1.0 / 2) / 8, (0.5 + 1.0 / 2) / 10);
        assertScores(scores.get(3), (3.5 / 4 + 1) / 2, (0.5 + 1.0 / 4) / 8, (0.5 + 1.0 / 4) / 10);
    }

    private static void assertScores(Map<String, Float> scores, double x, double y, double z) {
        assertScore(scores, "x", x);
        assertScore(scores, "y", y);
        assertScore(scores, "z", z);
    }

    /** A trace keeps four digits. */
    private static void assertScore(Map<String, Float> scores, String name, double expected) {
        assertThat(scores.get(name)).as(name).isCloseTo((float) expected, withinPercentage(0.05));
    }

    private static RunSettings by(VariableOrder order) {
        return RunSettings.DEFAULT
                .withValue(ValueSelection.MIN)
                .withVariable(order)
                .withLastConflict(false);
    }

    /** For each decision, the open variables' scores by name. */
    private static List<Map<String, Float>> scores(RunSettings settings) {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("three failures"));
        IntVar x = builder.model().intVar("x", 0, 4);
        IntVar y = builder.model().intVar("y", 0, 7);
        IntVar z = builder.model().intVar("z", 0, 9);
        builder.declare(x, y, z);
        new Constraint("A", new FailsOn(Set.of(0, 2), x, y)).post();
        new Constraint("B", new FailsOn(Set.of(1), x, y, z)).post();
        Trace trace = Searches.trace(builder.build(), settings);
        return IntStream.range(0, trace.size())
                .mapToObj(trace::choice)
                .flatMap(Optional::stream)
                .map(choice -> choice.ranking().candidates().stream()
                        .collect(Collectors.toMap(
                                candidate ->
                                        trace.graph().variable(candidate.item()).name(),
                                ScoredItem::score)))
                .toList();
    }

    /** Fails once its first variable has one of these values, and never removes a value. */
    private static final class FailsOn extends Propagator<IntVar> {
        private final Set<Integer> values;

        FailsOn(Set<Integer> values, IntVar... scope) {
            super(scope);
            this.values = values;
        }

        @Override
        public void propagate(int events) throws ContradictionException {
            if (isEntailed() == ESat.FALSE) {
                fails();
            }
        }

        @Override
        public ESat isEntailed() {
            return vars[0].isInstantiated() ? ESat.eval(!values.contains(vars[0].getValue())) : ESat.UNDEFINED;
        }
    }
}
