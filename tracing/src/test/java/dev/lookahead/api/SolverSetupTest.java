package dev.lookahead.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.lookahead.Searches;
import dev.lookahead.audit.RunAuditor;
import dev.lookahead.search.ApiRun;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.file.TraceFiles;
import dev.lookahead.trace.inspection.FindingCounts;
import dev.lookahead.trace.inspection.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.limits.FailCounter;
import org.chocosolver.solver.search.loop.lns.INeighborFactory;
import org.chocosolver.solver.search.loop.move.MoveBinaryDFS;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(60)
class SolverSetupTest {
    /** The length of the shortest Golomb ruler with six marks. */
    private static final int OPTIMUM = 17;

    @TempDir
    Path folder;

    private static Model ruler(Consumer<Solver> setup) {
        Model model = new Model("ruler");
        IntVar[] marks = model.intVarArray("mark", 6, 0, 30, false);
        IntStream.range(1, 6)
                .forEach(i -> model.arithm(marks[i - 1], "<", marks[i]).post());
        IntVar[] distances = IntStream.range(0, 36)
                .filter(pair -> pair / 6 < pair % 6)
                .mapToObj(pair -> marks[pair % 6].sub(marks[pair / 6]).intVar())
                .toArray(IntVar[]::new);
        model.allDifferent(distances, "BC").post();
        model.setObjective(Model.MINIMIZE, marks[5]);
        model.addHook("marks", marks);
        model.getSolver().log().remove(System.out);
        model.getSolver().log().add(new PrintStream(OutputStream.nullOutputStream()));
        setup.accept(model.getSolver());
        return model;
    }

    private static IntVar[] marks(Solver solver) {
        return (IntVar[]) solver.getModel().getHook("marks");
    }

    private static Lookahead search(Consumer<Solver> setup) {
        return Lookahead.of(() -> ruler(setup)).branchOn(model -> marks(model.getSolver()));
    }

    private static Arguments setup(String name, Consumer<Solver> setup) {
        return arguments(name, setup);
    }

    private static void luby(Solver solver) {
        solver.setLubyRestart(2, new FailCounter(solver.getModel(), 2), 20);
    }

    static Stream<Arguments> onlyForPlainChoco() {
        return Stream.of(
                setup("lubyRestarts()", SolverSetupTest::luby),
                setup("own restarts", Solver::setRestartOnSolutions),
                setup("limitedDiscrepancies()", solver -> solver.setLDS(40)),
                setup("DDS", solver -> solver.setDDS(40)),
                setup("LNS", solver -> {
                    solver.setLNS(INeighborFactory.random(marks(solver)));
                    solver.limitNode(3000);
                }),
                setup("from solutions", solver -> solver.setNoGoodRecordingFromSolutions(marks(solver))),
                setup("from restarts", Solver::setNoGoodRecordingFromRestarts),
                setup("setDFS()", solver -> solver.setMove(new MoveBinaryDFS() {})),
                setup("preprocessing", solver -> solver.getModel().getSettings().setTimeLimitForPreprocessing(5000)));
    }

    @ParameterizedTest
    @MethodSource("onlyForPlainChoco")
    void whatATraceCannotHoldIsRefusedButStillInstalls(String words, Consumer<Solver> setup) {
        Model model = ruler(setup);
        assertThatThrownBy(Lookahead.of(model)::record)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(words);
        assertThat(model.getSolver().getNodeCount()).isZero();

        Solver solver =
                Lookahead.of(model).branchOn(same -> marks(same.getSolver())).install();
        assertThat(solver.streamSolutions().count()).isPositive();
        assertThat(solver.getBestSolutionValue()).isEqualTo(OPTIMUM);
    }

    static Stream<Arguments> forNoSearch() {
        return Stream.of(
                setup("clause learning", Solver::setLearningSignedClauses),
                setup("HBFS", solver -> solver.setHBFS(0.05, 0.1, 32)),
                setup(
                        "move",
                        solver -> solver.setMove(
                                new MoveBinaryDFS(Search.inputOrderLBSearch(marks(solver))),
                                new MoveBinaryDFS(Search.inputOrderUBSearch(marks(solver))))),
                setup("nogood recording", solver -> {
                    luby(solver);
                    solver.setNoGoodRecordingFromRestarts();
                }));
    }

    @ParameterizedTest
    @MethodSource("forNoSearch")
    void whatCannotReadOurDecisionsIsRefusedEvenIfSetAfterInstalling(String words, Consumer<Solver> setup) {
        Solver late = search(solver -> {}).install();
        setup.accept(late);
        for (Runnable start : List.<Runnable>of(search(setup)::record, search(setup)::install, late::solve)) {
            assertThatThrownBy(start::run)
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining(words);
        }
        assertThat(late.getNodeCount()).isZero();
    }

    static Stream<Arguments> harmless() {
        return Stream.of(
                setup(
                        "dom/wdeg",
                        solver -> solver.setSearch(Search.lastConflict(Search.domOverWDegSearch(marks(solver))))),
                setup("activity", solver -> solver.setSearch(Search.activityBasedSearch(marks(solver)))),
                setup("hints", solver -> solver.addHint(marks(solver)[1], 9)),
                setup("completion", solver -> solver.makeCompleteStrategy(true)),
                setup("walking cut", solver -> solver.getObjectiveManager().setWalkingDynamicCut()),
                setup("wide cut", solver -> solver.getObjectiveManager().setCutComputer(best -> best.intValue() - 9)),
                setup("monitors", solver -> {
                    solver.showSolutions();
                    solver.showDecisions();
                    solver.showContradiction();
                    solver.showStatistics();
                }),
                setup("solved and reset", solver -> {
                    solver.setSearch(Search.domOverWDegSearch(marks(solver)));
                    solver.solve();
                    solver.reset();
                }));
    }

    @ParameterizedTest
    @MethodSource("harmless")
    void theUsersStrategyAndMonitorsLeaveTheSearchAsItIs(String name, Consumer<Solver> setup) throws IOException {
        Recording recording = search(setup).inputOrder().record();
        assertThat(recording.objective()).hasValue(OPTIMUM);
        assertThat(recording.nodes())
                .as(name)
                .isEqualTo(search(solver -> {}).inputOrder().record().nodes());
        assertOpensAndAudits(recording);
    }

    static Stream<UnaryOperator<Lookahead>> ownRestarts() {
        return Stream.of(
                search -> search.lubyRestarts(2),
                search -> search.geometricRestarts(2),
                Lookahead::limitedDiscrepancies);
    }

    @ParameterizedTest
    @MethodSource("ownRestarts")
    void lookaheadsOwnRestartsAreRecorded(UnaryOperator<Lookahead> restarts) throws IOException {
        Recording recording = restarts.apply(search(solver -> {})).record();
        assertThat(recording.isComplete()).isTrue();
        assertThat(recording.objective()).hasValue(OPTIMUM);
        assertThat(assertOpensAndAudits(recording).restarts()).hasSizeGreaterThan(1);
    }

    @Test
    void aLimitOnTheSolverEndsTheSearchUnproven() throws IOException {
        for (Consumer<Solver> limit : List.<Consumer<Solver>>of(
                solver -> solver.limitNode(7), solver -> solver.limitFail(3), solver -> solver.limitSolution(1))) {
            Recording recording = search(limit).record();
            assertThat(recording.isComplete()).isFalse();
            assertOpensAndAudits(recording);
        }
    }

    @Test
    void aMonitorThatRestartsEndsTheRecording() {
        assertThatThrownBy(search(solver -> solver.onSolution(solver::restart))::record)
                .hasMessageContaining("a monitor restarted the solver");
    }

    private Trace assertOpensAndAudits(Recording recording) throws IOException {
        ApiRun run = (ApiRun) recording.internals();
        recording.save(folder.resolve("run.jsonl"));
        Trace trace = TraceFiles.read(folder.resolve("run.jsonl"));
        assertThat(Searches.nodes(trace)).isEqualTo(Searches.nodes(run.trace()));
        FindingCounts findingCounts = new RunAuditor(trace, run.problems().get(), new Progress())
                .audit(0)
                .findingCounts();
        assertThat(findingCounts.decisions()).isPositive();
        assertThat(findingCounts.skipped()).isZero();
        return trace;
    }
}
