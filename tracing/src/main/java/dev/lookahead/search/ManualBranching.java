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

/** The search phase that makes the user's own decisions ({@code --branch}), at the nodes that they name. */
final class ManualBranching extends AbstractStrategy<IntVar> {
    private final ModelGraph modelGraph;
    private final TreeRecording recording;
    private final Map<Integer, ManualBranch> byNode = new HashMap<>();

    ManualBranching(ModelGraph modelGraph, List<ManualBranch> manualBranches, TreeRecording recording) {
        super(new IntVar[] {modelGraph.variable(0)});
        this.modelGraph = modelGraph;
        this.recording = recording;
        manualBranches.forEach(manual -> byNode.put(manual.node(), manual));
    }

    @Override
    public @Nullable Decision<IntVar> getDecision() {
        ManualBranch manual = byNode.get(recording.nextNode());
        if (manual == null) {
            return null;
        }
        ConstraintGraph graph = modelGraph.graph();
        IntVar x = IntStream.range(0, graph.declaredCount())
                .filter(v -> graph.variable(v).id().equals(manual.variable())
                        || graph.variable(v).name().equals(manual.variable()))
                .mapToObj(modelGraph::variable)
                .findFirst()
                .orElseThrow(() -> refusal(manual, "there is no such variable"));
        if (x.isInstantiated() || !x.contains(manual.value())) {
            throw refusal(manual, "its domain there is " + ChocoDomains.of(x).format(8));
        }
        recording.beforeChoice();
        return recording.onChoice(
                new Branch(x, Pick.because(Choice.Reason.BY_HAND, manual.value()), null), VariableRanking.NONE);
    }

    private InputException refusal(ManualBranch manual, String cause) {
        return new InputException(
                modelGraph.model().getName(),
                "cannot branch on " + manual.variable() + " = " + manual.value() + " at node " + manual.node() + ": "
                        + cause);
    }
}
