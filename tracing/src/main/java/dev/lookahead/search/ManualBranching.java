package dev.lookahead.search;

import dev.lookahead.fixpoint.ChocoDomains;
import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.io.InputException;
import dev.lookahead.settings.ManualBranch;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.VariableRanking;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** The first phase of a search that the user steers: it decides at the nodes they named, and nowhere else. */
final class ManualBranching extends AbstractStrategy<IntVar> {
    private final ModelGraph modelGraph;
    private final TreeRecording recording;
    private final Map<Integer, ManualBranch> steers = new HashMap<>();

    ManualBranching(ModelGraph modelGraph, List<ManualBranch> manualBranches, TreeRecording recording) {
        super(new IntVar[] {modelGraph.variable(0)});
        this.modelGraph = modelGraph;
        this.recording = recording;
        manualBranches.forEach(steer -> steers.put(steer.node(), steer));
    }

    @Override
    public @Nullable Decision<IntVar> getDecision() {
        ManualBranch steer = steers.get(recording.nextNode());
        if (steer == null) {
            return null;
        }
        ConstraintGraph graph = modelGraph.graph();
        IntVar x = IntStream.range(0, graph.declaredCount())
                .filter(v -> graph.variable(v).name().equals(steer.variable()))
                .mapToObj(modelGraph::variable)
                .findFirst()
                .orElseThrow(() -> refusal(steer, "there is no such variable"));
        if (x.isInstantiated() || !x.contains(steer.value())) {
            throw refusal(steer, "its domain there is " + ChocoDomains.of(x).format(8));
        }
        recording.beforeChoice();
        return recording.onChoice(
                new Branch(x, Pick.because(Choice.Reason.BY_HAND, steer.value()), null), VariableRanking.NONE);
    }

    private InputException refusal(ManualBranch steer, String cause) {
        return new InputException(
                modelGraph.model().getName(),
                "cannot branch on " + steer.variable() + " = " + steer.value() + " at node " + steer.node() + ": "
                        + cause);
    }
}
