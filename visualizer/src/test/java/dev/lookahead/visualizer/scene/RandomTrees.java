package dev.lookahead.visualizer.scene;

import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.GraphVariable;
import dev.lookahead.graph.IntList;
import dev.lookahead.settings.RunSettings;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.Direction;
import dev.lookahead.trace.Domain;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.ProblemPicture;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Split;
import dev.lookahead.trace.Trace;
import dev.lookahead.trace.TraceHeader;
import dev.lookahead.trace.TraceRecorder;
import dev.lookahead.trace.VariableRanking;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/** Traces of made-up searches, for pictures that need no solver. */
public final class RandomTrees {
    private RandomTrees() {}

    /** A tree of at most this many nodes, where a node is a decision with the given chance. */
    public static Trace trace(long seed, int nodes, double branching) {
        List<GraphVariable> variables = List.of(new GraphVariable("x", GraphVariable.Role.DECISION, 0, false));
        TraceRecorder recorder = new TraceRecorder(new TraceHeader(
                ModelSource.none("made up"),
                RunSettings.DEFAULT.withVariable(VariableOrder.INPUT),
                Direction.SATISFY,
                new ConstraintGraph(variables, List.of(), ConstraintGraph.NONE, List.of()),
                ProblemPicture.NONE,
                List.of()));
        Random random = new Random(seed);
        Deque<Integer> open = new ArrayDeque<>(List.of(SearchNode.NO_PARENT));
        while (!open.isEmpty() && recorder.trace().size() < nodes) {
            int parent = open.pop();
            if (parent < 3 || random.nextDouble() < branching) {
                int value = random.nextInt(500);
                int id = recorder.add(new SearchNode.Decided(
                        parent,
                        0,
                        0,
                        new Choice(
                                0,
                                Domain.range(0, 500),
                                value,
                                Split.VALUE,
                                Choice.Reason.NO_OBJECTIVE,
                                -1,
                                List.of(),
                                0,
                                VariableRanking.NONE,
                                List.of()),
                        false));
                open.push(id);
                open.push(id);
            } else {
                recorder.add(
                        random.nextInt(8) == 0
                                ? new SearchNode.Solved(parent, 0, IntList.of(1), 0)
                                : new SearchNode.Failed(parent, -1));
            }
        }
        return recorder.trace();
    }
}
