package dev.lookahead.audit;

import dev.lookahead.fixpoint.ChocoDomains;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.fixpoint.ObservedEngine;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphConstraint;
import dev.lookahead.graph.IntList;
import dev.lookahead.heuristic.HeuristicContext;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.heuristic.ValueHeuristic;
import dev.lookahead.io.InputException;
import dev.lookahead.search.Problem;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.NodeOutcome;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.SearchTree;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.analysis.Interruption;
import dev.lookahead.trace.inspection.Propagation;
import dev.lookahead.trace.inspection.PropagationStep;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.chocosolver.memory.IEnvironment;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** A second model that moves about a trace's tree, redoing only the part of the path that changes. */
public final class Replay {
    private final Trace trace;
    private final ModelGraph modelGraph;
    private final ObservedEngine engine;
    private final IEnvironment environment;
    private final @Nullable Objective objective;
    private final HeuristicContext heuristics;
    private final NogoodReplay nogoodReplay;
    private final Map<ValueSelection, ValueHeuristic> made = new LinkedHashMap<>();
    // The nodes that the model has entered, one saved state each. All of them propagated without failure.
    private final Deque<Integer> path = new ArrayDeque<>();
    // A bound to impose on a node's branches, in place of the recorded one.
    private Map<Integer, Integer> supposedBounds = Map.of();

    /** The problem must be newly built, and not shared. */
    public Replay(Trace trace, Problem problem) {
        this.trace = trace;
        modelGraph = new ModelGraph(problem.model(), problem.declarations());
        if (!hasSameShape(modelGraph.graph(), trace.graph())
                || Objective.directionOf(problem.model()) != trace.header().direction()) {
            throw new InputException(
                    problem.source().name(),
                    "the model in the trace no longer builds the recorded variables and constraints");
        }
        engine = new ObservedEngine(modelGraph);
        heuristics =
                new HeuristicContext(modelGraph, engine, trace.header().settings(), problem.source(), problem.hints());
        heuristics.lookAheadRunner().beforeEach(Replay::checkCancelled);
        heuristics.numberNodesBy(() -> path.isEmpty() ? 0 : path.element());
        nogoodReplay = new NogoodReplay(trace, modelGraph, engine.nogoods());
        environment = problem.model().getEnvironment();
        objective = trace.header().direction() == Direction.SATISFY ? null : new Objective(problem.model());
    }

    private static boolean hasSameShape(ConstraintGraph one, ConstraintGraph other) {
        return one.variables().size() == other.variables().size()
                && one.objective() == other.objective()
                && one.constraints().stream()
                        .map(GraphConstraint::scope)
                        .toList()
                        .equals(other.constraints().stream()
                                .map(GraphConstraint::scope)
                                .toList());
    }

    public ModelGraph modelGraph() {
        return modelGraph;
    }

    public ObservedEngine engine() {
        return engine;
    }

    /** Puts the model in the state of a node; false if propagation fails there or on the way. */
    public boolean moveTo(int node) {
        SearchTree tree = trace.tree();
        while (!path.isEmpty() && !tree.contains(path.element(), node)) {
            leave(path.pop());
            environment.worldPop();
        }
        Deque<Integer> below = new ArrayDeque<>();
        int reached = path.isEmpty() ? SearchNode.NO_PARENT : path.element();
        for (int at = node; at != reached; at = tree.parent(at)) {
            below.push(at);
        }
        return below.stream().allMatch(this::enter);
    }

    /** Moves to a node, and returns the propagation of its branch. That has no steps if an ancestor failed. */
    Propagation observeBranch(int node) {
        boolean reached = moveTo(trace.tree().parent(node));
        return engine.observe(() -> {
            if (reached) {
                enter(node);
            }
        });
    }

    /** Whether the model is at this node, with the objective and the domain that were recorded there. */
    public boolean agreesAt(int id) {
        SearchNode node = trace.node(id);
        if (path.isEmpty() || path.element() != id) {
            return node instanceof SearchNode.Failed;
        }
        if (node instanceof SearchNode.Decided decided) {
            Choice choice = decided.choice();
            return ChocoDomains.of(modelGraph.variable(choice.variable())).equals(choice.domain())
                    && (objective == null
                            || (objective.variable().getLB() == decided.low()
                                    && objective.variable().getUB() == decided.high()));
        }
        return !(node instanceof SearchNode.Failed);
    }

    /** Repeats a look-ahead at the current node, with an active set or, for null, with all constraints. */
    LookAhead repeat(Choice choice, LookAhead recorded, @Nullable IntList activeSet) {
        checkCancelled();
        if (activeSet != null) {
            engine.restrictTo(activeSet);
        }
        try {
            return heuristics.lookAheadRunner().repeat(modelGraph.variable(choice.variable()), recorded);
        } finally {
            engine.liftRestriction();
        }
    }

    /**
     * A heuristic's decision for the recorded variable, at the current node. The active set is as for {@link #repeat}.
     */
    public SearchNode.Decided decide(
            SearchNode.Decided recorded, ValueSelection selection, @Nullable IntList activeSet) {
        IntVar x = modelGraph.variable(recorded.choice().variable());
        List<LookAhead> lookAheads = new ArrayList<>();
        heuristics.lookAheadRunner().logTo(lookAheads);
        if (activeSet != null) {
            engine.restrictTo(activeSet);
        }
        try {
            Pick pick = heuristic(selection).pick(x);
            return pick.toNode(
                    recorded.parent(),
                    modelGraph,
                    x,
                    // Ids belong to the trace. Where a rule mixes active sets, the recorded one stands for any that is
                    // restricted.
                    any -> pick.activeSets().isEmpty()
                            ? Choice.ALL_CONSTRAINTS
                            : recorded.choice().activeSet(),
                    lookAheads,
                    recorded.choice().ranking());
        } finally {
            engine.liftRestriction();
        }
    }

    /** Makes a user's rule that is running, or is asked later, throw a {@code CancellationException}. */
    public void stopRules() {
        heuristics.ruleGuard().stop();
    }

    HeuristicContext heuristics() {
        return heuristics;
    }

    ValueHeuristic heuristic(ValueSelection selection) {
        return made.computeIfAbsent(selection, heuristics::create);
    }

    /** Makes look-aheads whose active sets also hold the nogoods that were learnt at these nodes. */
    <T> T withNogoods(IntList learntAt, Supplier<T> lookAheads) {
        engine.nogoods().runOnly(learntAt);
        try {
            return lookAheads.get();
        } finally {
            engine.nogoods().runAll();
        }
    }

    /** Makes moves beneath the current node as if its decision had proved another bound, and then comes back. */
    <T> T supposing(int bound, Supplier<T> moves) {
        int node = path.element();
        supposedBounds = Map.of(node, bound);
        try {
            return moves.get();
        } finally {
            supposedBounds = Map.of();
            moveTo(node);
        }
    }

    /** How many look-aheads {@link #decide} has made. */
    long lookAheadCount() {
        return heuristics.lookAheadRunner().count();
    }

    private static void checkCancelled() {
        Interruption.check(0);
    }

    private boolean enter(int node) {
        checkCancelled();
        if (isRootOfTree(node)) {
            nogoodReplay.beginTree(node);
        }
        environment.worldPush();
        try {
            if (node == 0) {
                engine.reset();
                cut(node);
                modelGraph.model().getSolver().propagate();
            } else {
                branchTo(node);
            }
            path.push(node);
            return true;
        } catch (ContradictionException failure) {
            engine.flush();
            leave(node);
            environment.worldPop();
            return false;
        }
    }

    /** Leaving a tree deactivates its nogoods. */
    private void leave(int node) {
        if (isRootOfTree(node)) {
            engine.nogoods().endTree();
        }
    }

    private boolean isRootOfTree(int node) {
        return node > 0 && trace.tree().outcome(trace.tree().parent(node)) == NodeOutcome.RESTARTS;
    }

    /** In Choco's order: the cut first, then the decision. */
    private void branchTo(int node) throws ContradictionException {
        SearchTree tree = trace.tree();
        cut(node);
        Choice choice = trace.choice(tree.parent(node)).orElse(null);
        if (choice == null) {
            engine.propagate();
            return;
        }
        Objective goal = objective;
        int bound = supposedBounds.getOrDefault(tree.parent(node), choice.boundAfter());
        if (goal != null && goal.cost(bound) > goal.lowestCost()) {
            engine.impose(
                    PropagationStep.Cause.PROVEN_BOUND,
                    () -> goal.confine(goal.cost(bound), goal.highestCost(), Cause.Null));
        }
        engine.impose(PropagationStep.Cause.BRANCH, () -> {
            if (choice.picksValue()) {
                modelGraph.literal(choice).impose(tree.isLeftBranch(node), Cause.Null);
            } else {
                ChocoDomains.remove(modelGraph.variable(choice.variable()), choice.failedValues());
            }
        });
    }

    private void cut(int node) throws ContradictionException {
        Objective goal = objective;
        OptionalInt incumbent = trace.incumbentAt(node);
        if (goal != null && incumbent.isPresent() && goal.cost(incumbent.getAsInt()) <= goal.highestCost()) {
            engine.impose(PropagationStep.Cause.CUT, () -> goal.beat(incumbent.getAsInt(), Cause.Null));
        }
    }
}
