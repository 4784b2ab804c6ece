package dev.lookahead.search;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Nogoods;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.Optimizer;
import dev.lookahead.settings.RestartPolicy;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.trace.Restart;
import java.util.stream.IntStream;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.loop.move.MoveBinaryDFS;
import org.chocosolver.solver.search.restart.GeometricalCutoff;
import org.chocosolver.solver.search.restart.ICutoff;
import org.chocosolver.solver.search.restart.LubyCutoff;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first search that can start again: after so many failures, after a solution, or with one more discrepancy. The
 * trees are the branches of one decision above them all, so a restart is a jump back to it. Choco's own restart would
 * neither count nor report a failure at the new root, and its discrepancy search cannot tell when it is complete.
 */
final class RestartingSearch extends MoveBinaryDFS {

    private static final double GEOMETRIC_FACTOR = 1.1;

    private final ModelGraph modelGraph;
    private final Solver solver;
    private final DecisionPath path;
    private final Nogoods nogoods;
    private final TreeRecording recording;
    private final @Nullable ICutoff cutoffs;
    private final boolean limitsDiscrepancies;
    private final boolean optimising;
    private final boolean restartsOnSolution;

    private long limit;
    private long failuresAtStart;
    private boolean justSolved;
    private boolean cutOff;

    RestartingSearch(ModelGraph modelGraph, Nogoods nogoods, RunSettings settings, TreeRecording recording) {
        this.modelGraph = modelGraph;
        this.nogoods = nogoods;
        this.recording = recording;
        solver = modelGraph.model().getSolver();
        path = solver.getDecisionPath();
        cutoffs = switch (settings.restarts()) {
            case LUBY -> new LubyCutoff(settings.cutoff());
            case GEOMETRIC -> new GeometricalCutoff(settings.cutoff(), GEOMETRIC_FACTOR);
            case NONE, LDS -> null;
        };
        limitsDiscrepancies = settings.restarts() == RestartPolicy.LDS;
        optimising = modelGraph.graph().objective() != ConstraintGraph.NONE;
        restartsOnSolution = optimising && settings.optimizer() != Optimizer.DECREASING;
    }

    /** Whether these settings ever start again. */
    boolean canRestart() {
        return cutoffs != null || limitsDiscrepancies || restartsOnSolution;
    }

    /** Call at each solution, with its node. */
    void onSolution(int node, IntList assignment) {
        justSolved = true;
        if (optimising && cutoffs != null) {
            // Short trees around a new solution are the likeliest to improve it.
            cutoffs.reset();
        } else if (!optimising && limitsDiscrepancies) {
            nogoods.exclude(node, assignment, modelGraph);
        }
    }

    @Override
    public boolean extend(Solver same) {
        if (path.size() == 1) {
            Trees trees = new Trees();
            recording.onRestartRoot(trees);
            path.pushDecision(trees);
            begin(Restart.Cause.FIRST, Restart.NOTHING);
            return true;
        }
        int discrepancies = path.getLastDecision() instanceof Branch parent ? parent.discrepancies() : 0;
        boolean extended = super.extend(solver);
        if (extended) {
            ((Branch) path.getLastDecision()).beneath(discrepancies);
        }
        return extended;
    }

    @Override
    protected boolean rewind(Solver same) {
        Restart.Cause cause = null;
        int closed = Restart.NOTHING;
        for (; path.getLastDecision() instanceof Branch head; prevDecision(solver)) {
            if (cause != null || !head.hasNext()) {
                continue;
            }
            cause = causeToRestart();
            if (cause != null) {
                // With a limit on discrepancies, a finished left branch may not have been fully searched.
                closed = limitsDiscrepancies ? Restart.NOTHING : learn(head);
            } else if (limitsDiscrepancies
                    && head.pick().reason().countsAsDiscrepancy()
                    && head.discrepancies() >= limit) {
                cutOff = true;
            } else {
                solver.getEnvironment().worldPush();
                return true;
            }
        }
        if (cause == null && !cutOff) {
            prevDecision(solver);
            return false;
        }
        solver.getSearchMonitors().beforeRestart();
        ((Trees) path.getLastDecision()).oneMore();
        begin(cause == null ? Restart.Cause.DISCREPANCIES : cause, closed);
        solver.getSearchMonitors().afterRestart();
        return true;
    }

    private Restart.@Nullable Cause causeToRestart() {
        if (justSolved && restartsOnSolution) {
            return Restart.Cause.SOLUTION;
        }
        return cutoffs != null && solver.getFailCount() - failuresAtStart >= limit ? Restart.Cause.CUTOFF : null;
    }

    private int learn(Branch head) {
        nogoods.learn(IntStream.range(2, path.size())
                .mapToObj(position -> (Branch) path.getDecision(position))
                .map(branch ->
                        new Nogoods.Edge(branch.node(), branch.literal(), branch.isOnRight() || branch.equals(head)))
                .toList());
        return head.node();
    }

    private void begin(Restart.Cause cause, int closed) {
        limit = cutoffs != null ? cutoffs.getNextCutoff() : limit + (cause == Restart.Cause.DISCREPANCIES ? 1 : 0);
        failuresAtStart = solver.getFailCount();
        justSolved = false;
        cutOff = false;
        nogoods.beginTree(nogoods.count());
        recording.onRestart(cause, limit, closed);
        solver.getEnvironment().worldPush();
    }

    /** The decision whose branches are the trees. It imposes nothing. */
    @SuppressWarnings("serial") // Never serialised.
    static final class Trees extends TracedDecision {
        Trees() {
            super(1);
        }

        void oneMore() {
            max_branching++;
        }

        @Override
        public void apply() {
            // The trees differ only in the objective cut and the nogoods.
        }

        @Override
        public Integer getDecisionValue() {
            return branch;
        }
    }
}
