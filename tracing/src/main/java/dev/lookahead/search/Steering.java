package dev.lookahead.search;

import dev.lookahead.fixpoint.Domains;
import dev.lookahead.fixpoint.Network;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.heuristic.Pick;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.InputException;
import dev.lookahead.trace.Ranking;
import dev.lookahead.trace.Steer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** The first phase of a search that the user steers: it decides at the nodes they named, and nowhere else. */
final class Steering extends AbstractStrategy<IntVar> {
    private final Network network;
    private final TreeRecording recording;
    private final Map<Integer, Steer> steers = new HashMap<>();

    Steering(Network network, List<Steer> steering, TreeRecording recording) {
        super(new IntVar[] {network.variable(0)});
        this.network = network;
        this.recording = recording;
        steering.forEach(steer -> steers.put(steer.node(), steer));
    }

    @Override
    public @Nullable Decision<IntVar> getDecision() {
        Steer steer = steers.get(recording.nextNode());
        if (steer == null) {
            return null;
        }
        ConstraintGraph graph = network.graph();
        IntVar x = IntStream.range(0, graph.declaredCount())
                .filter(v -> graph.variable(v).name().equals(steer.variable()))
                .mapToObj(network::variable)
                .findFirst()
                .orElseThrow(() -> refusal(steer, "there is no such variable"));
        if (x.isInstantiated() || !x.contains(steer.value())) {
            throw refusal(steer, "its domain there is " + Domains.of(x).format(8));
        }
        recording.beforeChoice();
        return recording.onChoice(
                new Branch(x, Pick.because(Choice.Reason.BY_HAND, steer.value()), null), Ranking.NONE);
    }

    private InputException refusal(Steer steer, String cause) {
        return new InputException(
                network.model().getName(),
                "cannot branch on " + steer.variable() + " = " + steer.value() + " at node " + steer.node() + ": "
                        + cause);
    }
}
