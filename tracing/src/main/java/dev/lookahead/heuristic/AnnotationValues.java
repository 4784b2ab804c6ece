package dev.lookahead.heuristic;

import dev.lookahead.trace.SearchNode;
import dev.lookahead.trace.Split;
import dev.lookahead.trace.explanation.CodeLine;
import dev.lookahead.trace.explanation.CodeLine.Stage;
import dev.lookahead.trace.explanation.DecisionText;
import java.util.IdentityHashMap;
import java.util.List;
import org.chocosolver.solver.variables.IntVar;

/** The values that the model's search annotation asks for; where it says nothing, the smallest. */
final class AnnotationValues extends ValueHeuristicDefinition {
    AnnotationValues() {
        super("annotation", "Model's values");
    }

    @Override
    public boolean followsModel() {
        return true;
    }

    /** The annotation may ask for random values. */
    @Override
    public boolean usesSeed() {
        return true;
    }

    @Override
    public String sentence(DecisionText text, SearchNode.Decided node) {
        return text.takenFromDomain(node.choice(), "as the model's search annotation chooses from");
    }

    @Override
    public List<CodeLine> pseudoCode(DecisionText text) {
        return List.of(CodeLine.of(0, "branch on x as the model's search annotation says", Stage.DECIDED));
    }

    @Override
    protected ValueHeuristic create(HeuristicContext context) {
        IdentityHashMap<IntVar, ValueHeuristic> byVariable = new IdentityHashMap<>();
        for (SearchPhase phase : context.hints().annotation()) {
            ValueHeuristic heuristic =
                    switch (phase.values()) {
                        case "indomain_max" -> context.create(MAX);
                        case "indomain_median" -> context.create(MEDIAN);
                        case "indomain_random" -> context.create(RANDOM);
                        case "indomain_middle" -> x -> Pick.of(nearestToMiddle(x));
                        case "indomain_split", "indomain_interval" ->
                            x -> Pick.of(x.previousValue(middle(x) + 1)).as(Split.AT_MOST);
                        case "indomain_reverse_split" ->
                            x -> Pick.of(x.nextValue(middle(x))).as(Split.AT_LEAST);
                        case "outdomain_min" ->
                            x -> Pick.of(x.nextValue(x.getLB())).as(Split.AT_LEAST);
                        case "outdomain_max" ->
                            x -> Pick.of(x.previousValue(x.getUB())).as(Split.AT_MOST);
                        default -> context.create(MIN);
                    };
            phase.variables().forEach(x -> byVariable.putIfAbsent(x, heuristic));
        }
        ValueHeuristic otherwise = context.create(MIN);
        return x -> byVariable.getOrDefault(x, otherwise).pick(x);
    }

    private static int middle(IntVar x) {
        return (int) Math.floorDiv((long) x.getLB() + x.getUB(), 2);
    }

    private static int nearestToMiddle(IntVar x) {
        int below = x.previousValue(middle(x) + 1);
        int above = x.nextValue(middle(x));
        return (long) below + above >= (long) x.getLB() + x.getUB() ? below : above;
    }
}
