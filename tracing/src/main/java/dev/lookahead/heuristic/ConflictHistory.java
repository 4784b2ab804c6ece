package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorContradiction;
import org.chocosolver.solver.search.loop.monitors.IMonitorRestart;
import org.chocosolver.solver.variables.IntVar;

/**
 * Conflict-History Search (Habet and Terrioux, 2019): a constraint scores by how recently and how often it has failed.
 * Choco 4.10.17's version counts a constraint once two of its variables are fixed, rather than while two are open.
 */
final class ConflictHistory implements IMonitorContradiction, IMonitorRestart {
    private static final double FIRST_STEP = 0.1;
    private static final double LEAST_STEP = 0.06;
    private static final double STEP_DECREASE = 1e-6;
    private static final double DECAY = 0.995;
    /** What a constraint counts for before it has failed. */
    private static final double DELTA = 1e-4;

    private final ModelGraph modelGraph;
    private final ConstraintGraph graph;
    private final double[] scores;
    private final long[] lastConflict;
    // Two of each constraint's variables that were open when last asked: most often they still are.
    private final IntVar[] witnesses;
    private double step = FIRST_STEP;
    private long conflicts;

    static final class Order extends AdaptiveOrder {
        Order() {
            super("chs", "CHS", "conflict history per value");
        }

        @Override
        protected VariableHeuristic create(HeuristicContext context, IntVar[] variables) {
            return byScore(context, new ConflictHistory(context.modelGraph())::perValue);
        }
    }

    ConflictHistory(ModelGraph modelGraph) {
        this.modelGraph = modelGraph;
        graph = modelGraph.graph();
        scores = new double[graph.constraints().size()];
        lastConflict = new long[scores.length];
        witnesses = new IntVar[2 * scores.length];
        modelGraph.model().getSolver().plugMonitor(this);
    }

    double perValue(IntVar x) {
        IntList constraints = graph.constraintsOn(modelGraph.indexOf(x));
        double sum = 0;
        for (int i = 0; i < constraints.size(); i++) {
            int constraint = constraints.at(i);
            sum += hasTwoOpen(constraint) ? scores[constraint] + DELTA : 0;
        }
        return sum / x.getDomainSize();
    }

    private boolean hasTwoOpen(int constraint) {
        int at = 2 * constraint;
        if (witnesses[at + 1] != null && !witnesses[at].isInstantiated() && !witnesses[at + 1].isInstantiated()) {
            return true;
        }
        IntList scope = graph.constraint(constraint).scope();
        IntVar first = null;
        for (int i = scope.size() - 1; i >= 0; i--) {
            IntVar variable = modelGraph.variable(scope.at(i));
            if (!variable.isInstantiated()) {
                if (first != null) {
                    witnesses[at] = first;
                    witnesses[at + 1] = variable;
                    return true;
                }
                first = variable;
            }
        }
        return false;
    }

    @Override
    public void onContradiction(ContradictionException failure) {
        int constraint = modelGraph.constraintOf(failure);
        if (constraint != ConstraintGraph.NONE) {
            double reward = 1.0 / (conflicts - lastConflict[constraint] + 1);
            scores[constraint] += step * (reward - scores[constraint]);
            step = Math.max(LEAST_STEP, step - STEP_DECREASE);
            lastConflict[constraint] = ++conflicts;
        }
    }

    @Override
    public void afterRestart() {
        step = FIRST_STEP;
        for (int constraint = 0; constraint < scores.length; constraint++) {
            if (scores[constraint] > 0) {
                scores[constraint] *= Math.pow(DECAY, (double) (conflicts - lastConflict[constraint]));
            }
        }
    }
}
