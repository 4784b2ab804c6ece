package dev.lookahead.heuristic;

import java.util.List;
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

/** The variables as the model's search annotation orders them, phase by phase; then the rest, in input order. */
final class AnnotationOrder extends VariableHeuristicDefinition {
    AnnotationOrder() {
        super("annotation", "Model's order");
    }

    @Override
    public String reason() {
        return "is next by the model's search annotation";
    }

    @Override
    protected VariableHeuristic create(HeuristicContext context, IntVar[] decisions) {
        List<SearchPhase> phases = context.hints().annotation();
        Model model = context.modelGraph().model();
        long seed = context.settings().seed();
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
}
