package dev.lookahead.audit;

import dev.lookahead.fixpoint.Literal;
import dev.lookahead.fixpoint.LookAheadRunner;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.fixpoint.Objective;
import dev.lookahead.fixpoint.ObservedEngine;
import dev.lookahead.graph.IntList;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.heuristic.ValueHeuristic;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.TraceRecorder;
import dev.lookahead.trace.VariableRanking;
import dev.lookahead.trace.analysis.Interruption;
import dev.lookahead.trace.inspection.Regret;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chocosolver.memory.IEnvironment;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * One branch and bound beneath one branch of the second model's current node, with the run's value heuristic. Choco's
 * own loop can only start at the root, and would leave its incumbent and weights behind.
 */
final class SubtreeSearch {
    private final ModelGraph modelGraph;
    private final ObservedEngine engine;
    private final IEnvironment environment;
    private final LookAheadRunner lookAheadRunner;
    private final Objective objective;
    private final ValueHeuristic heuristic;
    private final SubtreeOrder order;
    private final @Nullable TraceRecorder recorder;
    private final Map<IntList, Integer> activeSetIds = new HashMap<>();
    private final Deque<Branch> pending = new ArrayDeque<>();
    private OptionalInt best = OptionalInt.empty();
    private int nodes;

    /** A branch still to take, from the saved state {@code world}. */
    private record Branch(int parent, int world, Literal literal, boolean left, long provenCost) {}

    /** The recorder, if there is one, must hold the decision as its node 0. */
    SubtreeSearch(Replay replay, @Nullable TraceRecorder recorder) {
        this.recorder = recorder;
        modelGraph = replay.modelGraph();
        engine = replay.engine();
        environment = modelGraph.model().getEnvironment();
        lookAheadRunner = replay.heuristics().lookAheadRunner();
        objective = lookAheadRunner.objective();
        heuristic = replay.heuristic(replay.heuristics().settings().value());
        order = new SubtreeOrder(replay.heuristics());
    }

    /** Searches until either limit is reached, and leaves the model as it was. The node already has the incumbent's cut. */
    Regret.Subtree beneath(Literal literal, int bound, long mostNodes, long mostWork) {
        int world = environment.getWorldIndex();
        long workBefore = engine.work();
        // Choosing a variable reads them all.
        long workPerNode = modelGraph.graph().variables().size();
        pending.push(new Branch(0, world, literal, true, objective.cost(bound)));
        try {
            while (!pending.isEmpty()
                    && nodes < mostNodes
                    && engine.work() - workBefore + nodes * workPerNode < mostWork) {
                Interruption.check(0);
                visit(pending.pop());
            }
        } finally {
            environment.worldPopUntil(world);
        }
        return new Regret.Subtree(literal.split(), literal.value(), best, nodes, pending.isEmpty());
    }

    private void visit(Branch branch) {
        nodes++;
        environment.worldPopUntil(branch.world());
        environment.worldPush();
        try {
            take(branch);
        } catch (ContradictionException failure) {
            engine.flush();
            int constraint = modelGraph.constraintOf(failure);
            order.onFailure(branch.literal().variable(), constraint);
            add(target -> new SearchNode.Failed(branch.parent(), constraint));
            return;
        }
        List<LookAhead> lookAheads = new ArrayList<>();
        lookAheadRunner.logTo(recorder == null ? null : lookAheads);
        IntVar x = order.next();
        if (x != null) {
            decide(branch.parent(), x, heuristic.pick(x), lookAheads);
            return;
        }
        IntStream.range(0, modelGraph.graph().variables().size())
                .mapToObj(modelGraph::variable)
                .filter(other -> !other.isInstantiated())
                .findFirst()
                .ifPresentOrElse(
                        open -> decide(
                                branch.parent(),
                                open,
                                Pick.because(Choice.Reason.COMPLETION, objective.firstValue(open)),
                                List.of()),
                        () -> takeSolution(branch.parent()));
    }

    private void take(Branch branch) throws ContradictionException {
        if (best.isPresent()) {
            objective.beat(best.getAsInt(), Cause.Null);
        }
        if (branch.provenCost() > objective.lowestCost()) {
            objective.confine(branch.provenCost(), objective.highestCost(), Cause.Null);
        }
        branch.literal().impose(branch.left(), Cause.Null);
        engine.propagate();
    }

    private void decide(int parent, IntVar x, Pick pick, List<LookAhead> lookAheads) {

        add(target -> pick.toNode(
                parent,
                modelGraph,
                x,
                set -> activeSetIds.computeIfAbsent(set, target::addActiveSet),
                lookAheads,
                VariableRanking.NONE));
        if (!pick.refutes()) {
            pending.push(new Branch(nodes, environment.getWorldIndex(), pick.on(x), false, pick.provenCost()));
            pending.push(new Branch(nodes, environment.getWorldIndex(), pick.on(x), true, pick.provenCost()));
        }
    }

    private void takeSolution(int parent) {
        int value = objective.variable().getValue();
        best = OptionalInt.of(value);
        IntStream values = IntStream.range(0, modelGraph.graph().declaredCount())
                .map(v -> modelGraph.variable(v).getValue());
        add(target -> new SearchNode.Solved(parent, value, IntList.from(values), 0));
    }

    private void add(Function<TraceRecorder, SearchNode> node) {
        if (recorder != null) {
            recorder.add(node.apply(recorder));
        }
    }
}
