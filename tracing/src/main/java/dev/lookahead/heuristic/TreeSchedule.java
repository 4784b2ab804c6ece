package dev.lookahead.heuristic;

import dev.lookahead.settings.RunSettings;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.monitors.IMonitorRestart;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;

/** Varies the trees of a restarting search while they find nothing, so that no one heuristic can hold it up. */
public final class TreeSchedule implements IMonitorRestart, IMonitorSolution {
    /** A warm start counts as a solution. */
    private boolean mayFallBack;

    private boolean treeHasSolution;
    private long restarts;
    private long turn;

    TreeSchedule(RunSettings settings, Solver solver) {
        mayFallBack = settings.fallsBack() && settings.warmStart().isEmpty();
        solver.plugMonitor(this);
    }

    @Override
    public void afterRestart() {
        turn += treeHasSolution || seeksAnySolution() ? 0 : 1;
        treeHasSolution = false;
        restarts++;
    }

    @Override
    public void onSolution() {
        mayFallBack = false;
        treeHasSolution = true;
    }

    /** Until there is a solution, every second tree falls back: the values with the best bounds may never lead to one. */
    public boolean seeksAnySolution() {
        return mayFallBack && restarts % 2 == 1;
    }

    /** Which of so many heuristics has this tree. One that finds a solution keeps its turn. */
    int turnAmong(int heuristics) {
        return (int) (turn % heuristics);
    }
}
