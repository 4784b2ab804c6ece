package dev.lookahead.search;

import dev.lookahead.fixpoint.LookAheadRunner;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Nogood;
import dev.lookahead.graph.IntList;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.Restart;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.TraceRecorder;
import dev.lookahead.trace.VariableRanking;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorContradiction;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** Turns the solver's events into a trace's nodes. It only reads, so recording cannot change a search. */
final class TreeRecording implements IMonitorContradiction {
    private final ModelGraph modelGraph;
    private final LookAheadRunner lookAheadRunner;
    private final DecisionPath path;
    private final List<LookAhead> lookAheads = new ArrayList<>();
    private final IdentityHashMap<IntList, Integer> activeSetIds = new IdentityHashMap<>();
    private @Nullable TraceRecorder recorder;
    private long refuted;
    private int singletonNodes;
    private long lookAheadsDecided;

    TreeRecording(ModelGraph modelGraph, LookAheadRunner lookAheadRunner) {
        this.modelGraph = modelGraph;
        this.lookAheadRunner = lookAheadRunner;
        path = modelGraph.model().getSolver().getDecisionPath();
    }

    /** Records from now on; with null, stops. */
    void recordTo(@Nullable TraceRecorder target) {
        recorder = target;
        lookAheadRunner.logTo(target == null ? null : lookAheads);
    }

    boolean isOn() {
        return recorder != null;
    }

    /** The look-aheads of the decisions that were made; a halt can leave one half done. */
    long lookAheadCount() {
        return lookAheadsDecided;
    }

    /** The number that the node being opened gets in the tree, whether or not it is recorded. */
    int nextNode() {
        Solver solver = modelGraph.model().getSolver();
        return (int) (solver.getNodeCount() - 1 + solver.getFailCount() - refuted + singletonNodes);
    }

    void beforeChoice() {
        lookAheads.clear();
    }

    Branch onChoice(Branch branch, VariableRanking ranking) {
        Pick pick = branch.pick();
        refuted += pick.refutes() ? 1 : 0;
        lookAheadsDecided = lookAheadRunner.count();
        if (recorder != null) {
            TraceRecorder target = recorder;
            ToIntFunction<IntList> ids = set -> activeSetIds.computeIfAbsent(set, target::addActiveSet);
            branch.recordedAs(add(
                    recorder,
                    pick.toNode(parent(), modelGraph, branch.getDecisionVariable(), ids, lookAheads, ranking)));
        }
        return branch;
    }

    /** Singleton arc consistency has tried the variable's values. */
    void onSingletonTests(IntVar x) {
        lookAheadsDecided = lookAheadRunner.count();
        if (recorder != null) {
            Pick none = Pick.because(Choice.Reason.SAC, x.getLB());
            add(
                    recorder,
                    none.toNode(
                            parent(), modelGraph, x, any -> Choice.ALL_CONSTRAINTS, lookAheads, VariableRanking.NONE));
        }
        singletonNodes++;
    }

    void onRestartRoot(TracedDecision trees) {
        if (recorder != null) {
            trees.recordedAs(add(recorder, new SearchNode.RestartRoot(parent())));
        }
    }

    void onRestart(Restart.Cause cause, long limit, int closed) {
        if (recorder != null) {
            recorder.add(new Restart(recorder.trace().size(), cause, limit, closed));
        }
    }

    @Override
    public void onContradiction(ContradictionException failure) {
        // A refuted node is in the trace already; Choco sees its failure only now.
        if (recorder != null
                && !(path.getLastDecision() instanceof Branch last
                        && last.pick().refutes())) {
            int nogood = failure.c instanceof Nogood broken ? broken.node() : Restart.NOTHING;
            add(recorder, new SearchNode.Failed(parent(), modelGraph.constraintOf(failure), nogood));
        }
    }

    /** Returns the solution's node, if it is recorded. */
    int onSolution(int objective, IntList values, double seconds) {
        return recorder == null
                ? Restart.NOTHING
                : add(recorder, new SearchNode.Solved(parent(), objective, values, (int) (seconds * 1000)));
    }

    private int add(TraceRecorder target, SearchNode node) {
        int id = target.add(node);
        if (target.isFull()) {
            recordTo(null);
        }
        return id;
    }

    private int parent() {
        // The nodes of singleton tests come first, each beneath the one before; with none, this is no parent.
        return path.getLastDecision() instanceof TracedDecision last ? last.node() : singletonNodes - 1;
    }
}
