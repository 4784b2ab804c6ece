package dev.lookahead.heuristic;

import dev.lookahead.rule.RuleSource;
import dev.lookahead.settings.HeuristicCatalog;
import dev.lookahead.settings.ValueSelection;
import dev.lookahead.settings.VariableOrder;
import java.util.List;

/** The list of heuristics. Flags, help, completion, menus, dialogs and trace files all follow it. */
public final class BuiltInHeuristics implements HeuristicCatalog {
    @Override
    public List<ValueSelection> valueHeuristics() {
        Bivs bivs = new Bivs();
        ReverseLookAhead rla = new ReverseLookAhead();
        return List.of(
                new SimpleValueHeuristic.Smallest(),
                new SimpleValueHeuristic.Largest(),
                new SimpleValueHeuristic.Median(),
                new SimpleValueHeuristic.AtRandom(),
                new SimpleValueHeuristic.Greedy(),
                bivs,
                new RestrictedFixpointHeuristic(bivs),
                rla,
                new RestrictedFixpointHeuristic(rla),
                new ImpactBasedSearch.Values(),
                new ActivityBasedSearch.Values(),
                new AnnotationValues(),
                new LearnedHeuristic());
    }

    @Override
    public List<VariableOrder> variableHeuristics() {
        return List.of(
                new WeightedDegree.DomWdeg(),
                new SimpleOrders.Input(),
                new SimpleOrders.SmallestDomain(),
                new SimpleOrders.AtRandom(),
                new WeightedDegree.Cacd(),
                new ConflictHistory.Order(),
                new WeightedDegree.Frba(),
                new PickOverDomain(),
                new RoundRobin(),
                new ActivityBasedSearch.Order(),
                new ImpactBasedSearch.Order(),
                new AnnotationOrder());
    }

    @Override
    public ValueSelection valueRule(RuleSource source) {
        return new UserValueRule(source);
    }

    @Override
    public VariableOrder variableRule(RuleSource source) {
        return new UserVariableRule(source);
    }
}
