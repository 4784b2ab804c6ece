package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.LookAheadRunner;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.LookAheadAccount;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.variables.IntVar;

/**
 * Passes over a heuristic while its look-aheads have cost more than they are allowed.
 * Cost is counted propagation work, never time, so a run repeats exactly. Its unit is the run's average branch.
 */
public final class Fallback implements ValueHeuristic {
    /** Enough for the first dive of a small model, where nothing is known yet. */
    private static final int ALLOWED_AT_FIRST = 200;

    /** Look-aheads that tell nothing may still take a fifth of the work, to find out when they do again. */
    private static final int BRANCHES_PER_ALLOWED = 4;

    /** A better value is taken to save this many branches. */
    private static final int ALLOWED_PER_PAID = 10;

    /** Saving and restoring the state, which the engine does not count. */
    private static final int WORK_PER_LOOK_AHEAD = 16;

    private final ValueHeuristic lookingAhead;
    private final ValueHeuristic plain;
    private final LookAheadRunner runner;
    private final Solver solver;
    /** Choosing a variable reads each one. */
    private final int workPerChoice;

    private long workAtRoot = -1;
    /** The look-aheads' share of the engine's work. */
    private long spent;

    private long overhead;
    private long lookedAhead;
    private long paid;

    public Fallback(ValueHeuristic lookingAhead, HeuristicContext context) {
        this.lookingAhead = lookingAhead;
        plain = context.create(ValueSelection.ANNOTATION);
        runner = context.lookAheadRunner();
        solver = context.modelGraph().model().getSolver();
        workPerChoice = context.modelGraph().decisions().size();
    }

    @Override
    public Pick pick(IntVar x) {
        long before = runner.engine().work();
        workAtRoot = workAtRoot < 0 ? before : workAtRoot;
        long branches = Math.max(1, solver.getNodeCount() + solver.getFailCount());
        double workPerBranch = workPerChoice + (double) (before - workAtRoot - spent) / branches;
        long cost = (long) ((spent + overhead) / workPerBranch);
        long allowed = ALLOWED_AT_FIRST + branches / BRANCHES_PER_ALLOWED + ALLOWED_PER_PAID * paid;
        Pick without = plain.pick(x);
        if (cost > allowed) {
            return without.fallingBack(new LookAheadAccount(lookedAhead, paid, cost, allowed));
        }
        long count = runner.count();
        runner.beginComparison();
        Pick pick = lookingAhead.pick(x);
        if (runner.count() > count) {
            spent += runner.engine().work() - before;
            overhead += WORK_PER_LOOK_AHEAD * (runner.count() - count);
            lookedAhead++;
            paid += runner.hasToldApart() && (pick.value() != without.value() || pick.refutes()) ? 1 : 0;
        }
        return pick;
    }
}
