package dev.lookahead.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lookahead.RandomModel;
import dev.lookahead.Searches;
import dev.lookahead.search.ApiRun;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Trace;
import java.util.OptionalInt;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;
import org.junit.jupiter.api.Test;

class LookaheadTest {
    @Property(seed = "41", tries = 150)
    void recordedOrInPlainChocoAHeuristicFindsTheBruteForceOptimum(@ForAll long seed, @ForAll Heuristic heuristic) {
        RandomModel random = new RandomModel(seed);
        Assume.that(random.direction() != Direction.SATISFY);
        Recording recorded =
                Lookahead.of(random.problem().model()).value(heuristic).record();
        assertThat(recorded.objective()).isEqualTo(random.optimum());

        Solver solver = Lookahead.of(random.problem().model()).value(heuristic).install();
        int solutions = 0;
        while (solver.solve()) {
            solutions++;
        }
        assertThat(solutions).isEqualTo(recorded.solutions());
        assertThat(solver.getNodeCount()).isEqualTo(recorded.nodes());
        assertThat(
                        solver.getSolutionCount() == 0
                                ? OptionalInt.empty()
                                : OptionalInt.of(solver.getBestSolutionValue().intValue()))
                .isEqualTo(random.optimum());
    }

    @Test
    void aTaskIsAPathToTheObjectiveAndNamesAreKept() {
        Model model = new Model("tasks");
        IntVar start = model.intVar("t", 2, 5);
        IntVar length = model.intVar("t", 3, 4);
        IntVar end = model.intVar("end", 0, 20);
        new Task(start, length, end);
        Constraint late = model.arithm(start, "+", length, ">=", 7);
        late.setName("late");
        late.post();
        model.setObjective(Model.MINIMIZE, end);

        Recording recording = Lookahead.of(model).keep("late").inputOrder().record();
        Trace trace = ((ApiRun) recording.internals()).trace();
        assertThat(recording.assignment()).containsOnlyKeys("t", "t#2", "end").containsEntry("end", 7);
        assertThat(trace.graph()
                        .constraintNames(trace.activeConstraints(trace.choice(0).orElseThrow())))
                .containsExactly("late", "`t + t#2 = end`");
    }

    @Test
    void whatCannotBeSearchedIsRefusedByName() {
        Model sets = new Model();
        sets.setVar("chosen", new int[0], new int[] {1, 2});
        assertThatThrownBy(() -> Lookahead.of(sets).record())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("chosen");

        Model used = Searches.pigeons(3).model();
        used.getSolver().solve();
        assertThatThrownBy(() -> Lookahead.of(used).record()).hasMessageContaining("build a fresh one");
    }
}
