package dev.lookahead.heuristic;

import dev.lookahead.settings.ValueSelection;
import dev.lookahead.trace.Split;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.search.strategy.selectors.variables.AntiFirstFail;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.selectors.variables.FirstFail;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.search.strategy.selectors.variables.Largest;
import org.chocosolver.solver.search.strategy.selectors.variables.MaxRegret;
import org.chocosolver.solver.search.strategy.selectors.variables.Occurrence;
import org.chocosolver.solver.search.strategy.selectors.variables.Smallest;
import org.chocosolver.solver.search.strategy.selectors.variables.VariableSelector;
import org.chocosolver.solver.search.strategy.selectors.variables.VariableSelectorWithTies;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/** The heuristics that a model's search annotation asks for. What it does not name goes in input order, smallest first. */
public final class AnnotationHeuristics {
    private AnnotationHeuristics() {}

    /** The phases in turn, and then whatever else the search gives it. */
    public static VariableHeuristic order(List<SearchPhase> phases, Model model, long seed) {
        List<IntVar[]> variables = phases.stream()
                .map(phase -> phase.variables().toArray(IntVar[]::new))
                .toList();
        List<VariableSelector<IntVar>> selectors =
                phases.stream().map(phase -> selector(phase, model, seed)).toList();
        VariableSelector<IntVar> rest = new InputOrder<>(model);
        VariableSelector<IntVar> inTurn = new VariableSelector<>() {
            @Override
            public boolean init() {
                return selectors.stream().allMatch(VariableSelector::init);
            }

            @Override
            public @Nullable IntVar getVariable(IntVar[] all) {
                for (int phase = 0; phase < selectors.size(); phase++) {
                    IntVar x = selectors.get(phase).getVariable(variables.get(phase));
                    if (x != null) {
                        return x;
                    }
                }
                return rest.getVariable(all);
            }
        };
        return new VariableHeuristic(inTurn, null, false);
    }

    private static VariableSelector<IntVar> selector(SearchPhase phase, Model model, long seed) {
        return switch (phase.order()) {
            case "first_fail" -> new FirstFail(model);
            case "anti_first_fail" -> new AntiFirstFail(model);
            case "smallest" -> new Smallest();
            case "largest" -> new Largest();
            case "occurrence" -> new Occurrence<>();
            case "most_constrained" -> new VariableSelectorWithTies<>(new FirstFail(model), new Occurrence<>());
            case "max_regret" -> new MaxRegret();
            case "dom_w_deg" -> new DomOverWDeg<>(phase.variables().toArray(IntVar[]::new), seed);
            default -> new InputOrder<>(model);
        };
    }

    public static ValueHeuristic values(List<SearchPhase> phases, Function<ValueSelection, ValueHeuristic> plain) {
        IdentityHashMap<IntVar, ValueHeuristic> byVariable = new IdentityHashMap<>();
        for (SearchPhase phase : phases) {
            ValueHeuristic heuristic =
                    switch (phase.values()) {
                        case "indomain_max" -> plain.apply(ValueSelection.MAX);
                        case "indomain_median" -> plain.apply(ValueSelection.MEDIAN);
                        case "indomain_random" -> plain.apply(ValueSelection.RANDOM);
                        case "indomain_middle" -> x -> Pick.of(nearestToMiddle(x));
                        case "indomain_split", "indomain_interval" ->
                            x -> Pick.of(x.previousValue(middle(x) + 1)).as(Split.AT_MOST);
                        case "indomain_reverse_split" ->
                            x -> Pick.of(x.nextValue(middle(x))).as(Split.AT_LEAST);
                        case "outdomain_min" ->
                            x -> Pick.of(x.nextValue(x.getLB())).as(Split.AT_LEAST);
                        case "outdomain_max" ->
                            x -> Pick.of(x.previousValue(x.getUB())).as(Split.AT_MOST);
                        default -> plain.apply(ValueSelection.MIN);
                    };
            phase.variables().forEach(x -> byVariable.putIfAbsent(x, heuristic));
        }
        ValueHeuristic otherwise = plain.apply(ValueSelection.MIN);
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
