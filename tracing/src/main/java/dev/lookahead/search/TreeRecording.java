package dev.lookahead.search;

import dev.lookahead.fixpoint.Network;
import dev.lookahead.fixpoint.Prober;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.IntList;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.TraceRecorder;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorContradiction;
import org.chocosolver.solver.search.strategy.decision.DecisionPath;
import org.jspecify.annotations.Nullable;

/** Turns the solver's events into a trace's nodes. It only reads, so recording cannot change a search. */
final class TreeRecording implements IMonitorContradiction {
    private final Network network;
    private final @Nullable Prober prober;
    private final DecisionPath path;
    private final List<LookAhead> lookAheads = new ArrayList<>();
    private final IdentityHashMap<IntList, Integer> activeSetIds = new IdentityHashMap<>();
    private @Nullable TraceRecorder recorder;
    private long refuted;

    TreeRecording(Network network, @Nullable Prober prober) {
        this.network = network;
        this.prober = prober;
        path = network.model().getSolver().getDecisionPath();
    }

    /** Records from now on; with null, stops. */
    void recordTo(@Nullable TraceRecorder target) {
        recorder = target;
        if (prober != null) {
            prober.logTo(target == null ? null : lookAheads);
        }
    }

    /** The number that the node being opened gets in the tree, whether or not it is recorded. */
    int nextNode() {
        Solver solver = network.model().getSolver();
        return (int) (solver.getNodeCount() - 1 + solver.getFailCount() - refuted);
    }

    void beforeChoice() {
        lookAheads.clear();
    }

    void onChoice(Branch branch) {
        refuted += branch.pick().refutes() ? 1 : 0;
        if (recorder == null) {
            return;
        }
        Pick pick = branch.pick();

        int activeSet = pick.activeSet() == null
                ? Choice.ALL_CONSTRAINTS
                : activeSetIds.computeIfAbsent(pick.activeSet(), recorder::addActiveSet);
        branch.recordedAs(
                add(recorder, pick.toNode(parent(), network, branch.getDecisionVariable(), activeSet, lookAheads)));
    }

    @Override
    public void onContradiction(ContradictionException failure) {
        // A refuted node is in the trace already; Choco sees its failure only now.
        if (recorder != null
                && !(path.getLastDecision() instanceof Branch last
                        && last.pick().refutes())) {
            int constraint =
                    failure.c instanceof Propagator<?> thrower ? network.constraintOf(thrower) : ConstraintGraph.NONE;
            add(recorder, new SearchNode.Failed(parent(), constraint));
        }
    }

    void onSolution(int objective, IntList values, double seconds) {
        if (recorder != null) {
            add(recorder, new SearchNode.Solved(parent(), objective, values, (int) (seconds * 1000)));
        }
    }

    private int add(TraceRecorder target, SearchNode node) {
        int id = target.add(node);
        if (target.isFull()) {
            recordTo(null);
        }
        return id;
    }

    private int parent() {
        return path.getLastDecision() instanceof Branch last ? last.node() : SearchNode.NO_PARENT;
    }
}
