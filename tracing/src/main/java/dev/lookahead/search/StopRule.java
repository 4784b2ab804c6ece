package dev.lookahead.search;

import dev.lookahead.settings.Limits;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.monitors.IMonitorDownBranch;
import org.chocosolver.solver.search.loop.monitors.IMonitorOpenNode;
import org.chocosolver.solver.search.loop.monitors.IMonitorUpBranch;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.chocosolver.util.criteria.Criterion;

/**
 * Ends a search at its limits, or on request. Choco takes one more step after a criterion is met, so this one is only
 * met just before a branch. No node is then left half done, and a search that was just exhausted counts as complete.
 */
final class StopRule implements Criterion, IMonitorOpenNode, IMonitorDownBranch, IMonitorUpBranch {
    private final Solver solver;
    private final Limits limits;
    private final RunControl control;
    private boolean beforeBranch;
    private boolean met;
    private int depthAtOpening;
    private boolean deciding;

    StopRule(Solver solver, Limits limits, RunControl control) {
        this.solver = solver;
        this.limits = limits;
        this.control = control;
    }

    @Override
    public boolean isMet() {
        if (beforeBranch && !met) {
            long nodes = solver.getNodeCount();
            met = (limits.nodes() > 0 && nodes >= limits.nodes())
                    || (limits.solutions() > 0 && solver.getSolutionCount() >= limits.solutions())
                    || control.checkpoint(nodes)
                    || (limits.millis() > 0 && control.seconds() * 1000 >= limits.millis());
        }
        return met;
    }

    /** Whether Choco has counted a node whose decision is not made yet. */
    boolean isDeciding() {
        return deciding;
    }

    @Override
    public void beforeOpenNode() {
        deciding = true;
        depthAtOpening = solver.getDecisionPath().size();
    }

    @Override
    public void afterOpenNode() {
        deciding = false;
        beforeBranch = solver.getDecisionPath().size() > depthAtOpening;
    }

    @Override
    public void beforeDownBranch(boolean left) {
        beforeBranch = false;
    }

    @Override
    public void afterUpBranch() {
        DecisionPath path = solver.getDecisionPath();
        beforeBranch = path.size() > 1 && path.getLastDecision().hasNext();
    }
}
