package dev.lookahead.search;

import dev.lookahead.fixpoint.Declarations;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.heuristic.Hints;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.Scenery;
import dev.lookahead.trace.VariableOrder;
import java.util.List;
import org.chocosolver.solver.Model;

/** A Choco model that is ready to be searched, once. */
public record Problem(
        Model model,
        Declarations declarations,
        ModelSource source,
        Hints hints,
        Scenery scenery,
        List<EncodedVariable> encoded) {
    public boolean hasObjective() {
        return model.getObjective() != null;
    }

    public VariableOrder defaultOrder() {
        return hints.defaultOrder();
    }

    public Problem withDefaultOrder(VariableOrder order) {
        return new Problem(
                model, declarations, source, new Hints(hints.greedy(), hints.annotation(), order), scenery, encoded);
    }
}
