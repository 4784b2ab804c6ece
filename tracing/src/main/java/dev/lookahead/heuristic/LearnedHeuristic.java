package dev.lookahead.heuristic;

import dev.lookahead.heuristic.learned.QNetwork;
import dev.lookahead.heuristic.learned.StateEncoder;
import dev.lookahead.heuristic.learned.StateGraph;
import dev.lookahead.heuristic.learned.TrainedNetwork;
import dev.lookahead.text.Phrases;
import dev.lookahead.trace.Choice;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.explanation.CodeLine;
import dev.lookahead.trace.explanation.CodeLine.Stage;
import dev.lookahead.trace.explanation.DecisionText;
import java.util.List;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.loop.monitors.IMonitorDownBranch;

/** The learned heuristic of Marty et al. (2023): the value with the highest Q-value. */
final class LearnedHeuristic extends ValueHeuristicDefinition {
    LearnedHeuristic() {
        super("learned", "Learned");
    }

    @Override
    protected ValueHeuristic create(HeuristicContext context) {
        QNetwork network =
                TrainedNetwork.of(context.settings(), context.source()).network();
        StateEncoder encoder =
                new StateEncoder(context.modelGraph(), context.lookAheadRunner().engine(), network.kinds());
        context.modelGraph().model().getSolver().plugMonitor(new IMonitorDownBranch() {
            @Override
            public void beforeDownBranch(boolean left) {
                encoder.forgetPruning();
            }
        });
        return x -> pick(network, encoder.encode(x));
    }

    private static Pick pick(QNetwork network, StateGraph state) {
        QNetwork.Pass pass = network.evaluate(state);
        List<ScoredItem> scores = IntStream.range(0, state.candidates().size())
                .mapToObj(
                        i -> ScoredItem.of(state.values().at(state.candidates().at(i)), pass.q(i)))
                .toList();
        return Pick.scored(scores.get(pass.best()).item(), scores);
    }

    @Override
    public boolean usesNetwork() {
        return true;
    }

    @Override
    public String sentence(DecisionText text, SearchNode.Decided node) {
        Choice choice = node.choice();
        return text.picks(choice) + ": of its " + Phrases.count(choice.scores().size(), "value")
                + ", this has the highest Q-value, " + Phrases.qValue(choice.chosenScore())
                + choice.scores().stream()
                        .filter(each -> each.item() != choice.value())
                        .reduce((best, other) -> other.score() > best.score() ? other : best)
                        .map(next -> "; next comes " + text.value(choice, next.item()) + ", with "
                                + Phrases.qValue(next.score()))
                        .orElse("")
                + ".";
    }

    @Override
    public List<CodeLine> pseudoCode(DecisionText text) {
        return List.of(
                CodeLine.of(0, "state ← the graph of variables, constraints and values"),
                CodeLine.of(0, "for each layer of the network:"),
                CodeLine.of(1, "each vertex mixes its vector with its neighbours'"),
                CodeLine.of(0, "for each value v of x:"),
                CodeLine.of(1, "Q(v) ← the reward to come, from the vectors of x and v"),
                CodeLine.of(0, "return the v with the highest Q(v)", Stage.DECIDED));
    }
}
