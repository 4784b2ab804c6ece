package dev.lookahead.profiling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.lookahead.Searches;
import dev.lookahead.search.Problem;
import dev.lookahead.search.ProblemBuilder;
import dev.lookahead.search.TracedSearch;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.inspection.Progress;
import dev.lookahead.trace.profile.Decisions;
import dev.lookahead.trace.profile.Profile;
import dev.lookahead.trace.profile.Tie;
import dev.lookahead.trace.profile.Work;
import dev.lookahead.trace.profile.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorDownBranch;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Models small enough to work by hand. */
@Timeout(60)
class RunProfilerTest {
    private static final RunSettings IN_ORDER = RunSettings.DEFAULT.withVariable(VariableOrder.INPUT);

    private static Profile profile(Supplier<Problem> model, ValueSelection value, int root) {
        return RunProfiler.profile(
                Searches.trace(model.get(), IN_ORDER.withValue(value)), root, model.get(), new Progress());
    }

    private static Profile.Row group(Profile profile, String name) {
        return profile.groups().stream()
                .filter(row -> row.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void post(ProblemBuilder builder, String id, String kind, Supplier<Constraint> constraint) {
        builder.constraint(id, kind, id, () -> constraint.get().post());
    }

    /** a, b and c in 1..2 all differ, and a < d in 1..4. */
    private static Problem triangle() {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("triangle"));
        Model model = builder.model();
        IntVar[] x = model.intVarArray("x", 3, 1, 2);
        IntVar d = model.intVar("d", 1, 4);
        builder.declare(x);
        builder.declare(d);
        post(builder, "ab", "differ", () -> model.arithm(x[0], "!=", x[1]));
        post(builder, "ac", "differ", () -> model.arithm(x[0], "!=", x[2]));
        post(builder, "bc", "differ", () -> model.arithm(x[1], "!=", x[2]));
        post(builder, "ad", "less", () -> model.arithm(x[0], "<", d));
        return builder.build();
    }

    @Test
    void eachGroupHasItsOwnRemovalsAndFailures() {
        Profile profile = profile(RunProfilerTest::triangle, ValueSelection.MIN, 0);

        // Each of the two branches takes a value from a; b and c then lose one each, and fail.
        assertThat(profile.other().get(Profile.Other.BRANCHING).search().removals())
                .isEqualTo(2);
        assertThat(group(profile, "differ").work().search())
                .extracting(Work::removals, Work::failures)
                .containsExactly(4L, 2L);
        assertThat(group(profile, "less").work().search().failures()).isZero();
        assertThat(profile.total().lookAheads()).isEqualTo(Work.NONE);
        assertThat(profile.decisions().decisive()).isZero();
    }

    @Test
    void aSubtreeHasItsBranchButNothingAbove() {
        Profile left = profile(RunProfilerTest::triangle, ValueSelection.MIN, 1);

        assertThat(left.nodes()).isEqualTo(1);
        assertThat(group(left, "differ").work().search())
                .extracting(Work::removals, Work::failures)
                .containsExactly(2L, 1L);
        // d lost 1 at the root, and a = 1 takes no more from it.
        assertThat(group(left, "less").work().search().removals()).isZero();
    }

    /** Minimise cost = [5, 3, 4][x], with y ≠ x on the side. */
    private static Problem priced() {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("priced"));
        Model model = builder.model();
        IntVar x = model.intVar("x", 0, 2);
        IntVar y = model.intVar("y", 0, 1);
        IntVar cost = model.intVar("cost", 3, 5);
        builder.declare(x, y, cost);
        post(builder, "price", "price", () -> model.element(cost, new int[] {5, 3, 4}, x));
        post(builder, "side", "side", () -> model.arithm(x, "!=", y));
        model.setObjective(Model.MINIMIZE, cost);
        return builder.build();
    }

    @Test
    void lookAheadsAreCountedApartAndOnlyInWhatRfKeeps() {
        Profile restricted = profile(RunProfilerTest::priced, ValueSelection.BIVS_RF, 0);
        Profile full = profile(RunProfilerTest::priced, ValueSelection.BIVS, 0);

        // One decision. Each of x's three values leaves cost one value of three; x = 0 and x = 1 take one from y.
        assertThat(group(restricted, "price").work().lookAheads().removals()).isEqualTo(6);
        assertThat(group(restricted, "side").work().lookAheads()).isEqualTo(Work.NONE);
        assertThat(group(full, "side").work().lookAheads().removals()).isEqualTo(2);
        assertThat(group(restricted, "side").work().search().removals()).isEqualTo(1);
        assertThat(restricted.groups()).extracting(Profile.Row::keptAt).containsExactly(1, 0);
        assertThat(restricted.decisions())
                .extracting(Decisions::lookedAhead, Decisions::changed, Decisions::decisive)
                .containsExactly(1, 1, 1.0);
    }

    /** Minimise the least of four variables in 0..2: its bound stays at 0 while any is open. */
    private static Problem least() {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("least"));
        Model model = builder.model();
        IntVar[] x = model.intVarArray("x", 4, 0, 2);
        builder.declare(x);
        IntVar least = model.intVar("least", 0, 2);
        post(builder, "min", "min", () -> model.min(least, x));
        model.setObjective(Model.MINIMIZE, least);
        return builder.build();
    }

    @Test
    void tiesComeWithHowAndWithABoundThatDoesNotMove() {
        Decisions decisions =
                profile(RunProfilerTest::least, ValueSelection.BIVS_RF, 0).decisions();

        // x0 = 0 fixes the objective, and three decisions remain.
        assertThat(decisions.ties()).containsExactly(entry(Tie.OBJECTIVE_FIXED, 3), entry(Tie.BOUND_UNMOVED, 1));
        assertThat(decisions.flatBound()).contains(new Decisions.FlatBound(0, 4, 4, true, 1));
        assertThat(decisions.retried()).isEqualTo(new Decisions.Retried(4, 0));
        assertThat(decisions.decisive()).isZero();
    }

    /** x = 0 forces a cost, but only by way of y, which is off the shortest path. */
    private static Problem detour() {
        ProblemBuilder builder = new ProblemBuilder(ModelSource.none("detour"));
        Model model = builder.model();
        IntVar x = model.intVar("x", 0, 1);
        IntVar y = model.intVar("y", 0, 1);
        IntVar cost = model.intVar("cost", 0, 1);
        builder.declare(x, y, cost);
        post(builder, "loose", "loose", () -> model.arithm(x, "+", cost, "<=", 2));
        post(builder, "either", "either", () -> model.arithm(x, "!=", y));
        post(builder, "toll", "toll", () -> model.arithm(y, "<=", cost));
        model.setObjective(Model.MINIMIZE, cost);
        return builder.build();
    }

    @Test
    void aTieThatAllConstraintsWouldBreakIsPutDownToRf() {
        assertThat(profile(RunProfilerTest::detour, ValueSelection.BIVS_RF, 0)
                        .decisions()
                        .retried())
                .isEqualTo(new Decisions.Retried(1, 1));
        assertThat(profile(RunProfilerTest::detour, ValueSelection.BIVS, 0)
                        .decisions()
                        .decisive())
                .isEqualTo(1);
    }

    @Test
    void aCancelledProfileSaysSo() {
        Progress progress = new Progress();
        progress.cancel();

        Profile profile = RunProfiler.profile(Searches.trace(priced(), IN_ORDER), 0, priced(), progress);

        assertThat(profile.complete()).isFalse();
        assertThat(profile.nodes()).isZero();
        assertThat(profile.total()).isEqualTo(Workload.NONE);
    }

    @Test
    void aSecondModelThatBehavesOtherwiseIsReportedAndKeepsTheRecordedFailures() throws ContradictionException {
        Trace trace = Searches.trace(Searches.pigeons(4), IN_ORDER);
        Problem narrower = Searches.pigeons(4);
        narrower.model().retrieveIntVars(true)[0].removeValue(1, Cause.Null);

        Profile profile = RunProfiler.profile(trace, 0, narrower, new Progress());

        assertThat(profile.diverged()).isGreaterThan(trace.tree().subtreeSize(1));
        assertThat(profile.total().search().failures()).isEqualTo(6);
    }

    @Test
    void profilingALiveRunDoesNotChangeItsTree() {
        Supplier<Problem> model = () -> Searches.pigeons(4);
        Problem problem = model.get();
        TracedSearch search = new TracedSearch(problem, IN_ORDER);
        Trace profiled = search.record();
        List<Integer> sizes = new ArrayList<>();
        problem.model().getSolver().plugMonitor(new IMonitorDownBranch() {
            @Override
            public void beforeDownBranch(boolean left) {
                sizes.add(RunProfiler.profile(profiled, 0, model.get(), new Progress())
                        .nodes());
            }
        });
        search.run();

        assertThat(sizes).isEqualTo(IntStream.range(1, profiled.size()).boxed().toList());
        assertThat(Searches.nodes(profiled)).isEqualTo(Searches.nodes(Searches.trace(model.get(), IN_ORDER)));
    }
}
