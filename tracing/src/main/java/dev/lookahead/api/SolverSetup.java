package dev.lookahead.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.ResolutionPolicy;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.monitors.IMonitorInitialize;
import org.chocosolver.solver.search.loop.monitors.IMonitorRestart;
import org.chocosolver.solver.search.loop.monitors.NogoodFromRestarts;
import org.chocosolver.solver.search.loop.monitors.NogoodFromSolutions;
import org.chocosolver.solver.search.loop.move.Move;
import org.chocosolver.solver.search.loop.move.MoveBinaryDDS;
import org.chocosolver.solver.search.loop.move.MoveBinaryDFS;
import org.chocosolver.solver.search.loop.move.MoveBinaryHBFS;
import org.chocosolver.solver.search.loop.move.MoveBinaryLDS;
import org.chocosolver.solver.search.loop.move.MoveLNS;
import org.chocosolver.solver.search.restart.AbstractRestart;
import org.chocosolver.solver.variables.IntVar;

/** Checks what a user has set on a model's solver, and refuses before the search what would break it or its trace. */
final class SolverSetup {
    private static final String OWN_RESTARTS = "Lookahead's lubyRestarts() or geometricRestarts()";

    private SolverSetup() {}

    /** A trace is a depth-first tree that a second model can replay, which rules out more than plain Choco does. */
    static void prepareToRecord(Model model) {
        Solver solver = model.getSolver();
        refuse(obstacleToRecording(solver).or(() -> obstacleToSearch(solver)));
        // The strategy is replaced, and with it the hints, the completion and the objective cut that affect it.
        solver.setMove(new MoveBinaryDFS());
        solver.makeCompleteStrategy(false);
        Stream.of(model.retrieveIntVars(true)).findFirst().ifPresent(any -> {
            // Choco cannot tell whether there are hints, and fails to remove none.
            solver.addHint(any, any.getLB());
            solver.removeHints();
        });
        if (model.getObjective() instanceof IntVar objective) {
            model.setObjective(model.getResolutionPolicy() == ResolutionPolicy.MAXIMIZE, objective);
        }
        solver.plugMonitor(new IMonitorRestart() {
            @Override
            public void afterRestart() {
                // Lookahead's own restarts are not in this count.
                if (solver.getRestartCount() > 0) {
                    throw new IllegalArgumentException(
                            "a monitor restarted the solver, which cannot be recorded; use " + OWN_RESTARTS);
                }
            }
        });
    }

    /** Checks again when the search starts, since the user goes on setting up the solver. */
    static void prepareToInstall(Solver solver) {
        refuse(obstacleToSearch(solver));
        solver.plugMonitor(new IMonitorInitialize() {
            @Override
            public void beforeInitialize() {
                refuse(obstacleToSearch(solver));
            }
        });
    }

    static boolean recordsNogoods(Solver solver) {
        return recordsNogoodsFromSolutions(solver) || recordsNogoodsFromRestarts(solver);
    }

    private static Optional<String> obstacleToRecording(Solver solver) {
        Move move = solver.getMove();
        if (move.getClass() != MoveBinaryDFS.class) {
            return Optional.of(ofMove(move));
        }
        if (hasRestarts(solver)) {
            return Optional.of("the solver's own restarts cannot be recorded; remove them, and any nogood recording,"
                    + " and use " + OWN_RESTARTS + ", which keep nogoods");
        }
        if (recordsNogoodsFromRestarts(solver)) {
            return Optional.of(ofNogoodsFromRestarts());
        }
        if (recordsNogoodsFromSolutions(solver)) {
            return Optional.of("nogood recording from solutions cannot be recorded; remove it, since record() finds no"
                    + " solution twice, or use install()");
        }
        Model model = solver.getModel();
        if (model.getSettings().getTimeLimitForPreprocessing() > 0) {
            return Optional.of("the solver's timed preprocessing cannot be recorded; remove"
                    + " setTimeLimitForPreprocessing(), or use install()");
        }
        if (model.getObjective() == null && solver.getObjectiveManager().isOptimization()) {
            return Optional.of("an objective that only the solver knows cannot be recorded; use Model.setObjective()");
        }
        return Optional.empty();
    }

    private static String ofMove(Move move) {
        if (move instanceof MoveBinaryLDS || move instanceof MoveBinaryDDS) {
            return "the solver's own discrepancy search (LDS or DDS) cannot be recorded; remove it, and use"
                    + " Lookahead's limitedDiscrepancies()";
        }
        if (move instanceof MoveLNS) {
            return "large neighbourhood search (LNS) cannot be recorded; remove setLNS(), or use install(), which"
                    + " records nothing";
        }
        String name = move instanceof MoveBinaryHBFS ? "HBFS" : move.getClass().getName();
        return "the solver's move, " + name + ", cannot be recorded; leave it at depth-first search, with setDFS()";
    }

    /** These features inspect Choco's own decisions, and cannot read Lookahead's, which also carry a bound. */
    private static Optional<String> obstacleToSearch(Solver solver) {
        if (!solver.isLearnOff()) {
            return Optional.of("clause learning cannot explain Lookahead's decisions; remove"
                    + " setLearningSignedClauses(), or call setNoLearning()");
        }
        Move move = solver.getMove();
        if (move.getChildMoves().size() > 1) {
            return Optional.of("a sequence of moves has no one strategy to replace; give the solver a single move");
        }
        if (isBestFirst(move)) {
            return Optional.of("HBFS cannot copy Lookahead's decisions; use depth-first search, with setDFS()");
        }
        boolean restarts = hasRestarts(solver) || move.getClass() != MoveBinaryDFS.class;
        return restarts && recordsNogoodsFromRestarts(solver) ? Optional.of(ofNogoodsFromRestarts()) : Optional.empty();
    }

    private static boolean isBestFirst(Move move) {
        return move instanceof MoveBinaryHBFS || move.getChildMoves().stream().anyMatch(SolverSetup::isBestFirst);
    }

    private static String ofNogoodsFromRestarts() {
        return "nogood recording from restarts cannot read Lookahead's decisions; remove it, or replace it by record()"
                + " with " + OWN_RESTARTS + ", which keep nogoods";
    }

    private static boolean hasRestarts(Solver solver) {
        return !AbstractRestart.NO_RESTART.equals(solver.getRestarter());
    }

    private static boolean recordsNogoodsFromRestarts(Solver solver) {
        return hasMonitor(solver, "mrest", NogoodFromRestarts.class);
    }

    private static boolean recordsNogoodsFromSolutions(Solver solver) {
        return hasMonitor(solver, "msolu", NogoodFromSolutions.class);
    }

    /** Both of these monitors make the SAT store, so without one there is no need to look. */
    private static boolean hasMonitor(Solver solver, String list, Class<?> type) {
        if (solver.getModel().getHook(Model.MINISAT_HOOK_NAME) == null) {
            return false;
        }
        List<?> monitors = ChocoInternals.field(solver.getSearchMonitors(), list, List.class);
        return monitors.stream().anyMatch(type::isInstance);
    }

    private static void refuse(Optional<String> obstacle) {
        obstacle.ifPresent(sentence -> {
            throw new IllegalArgumentException(sentence);
        });
    }
}
