package dev.lookahead.search;

import dev.lookahead.fixpoint.Declarations;
import dev.lookahead.graph.ConstraintGraph;
import dev.lookahead.graph.EncodedVariable;
import dev.lookahead.heuristic.SearchHints;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.ModelSource;
import dev.lookahead.trace.ProblemPicture;
import java.util.List;
import org.chocosolver.solver.Model;

/** A Choco model that is ready to be searched, once. */
public record Problem(
        Model model,
        Declarations declarations,
        ModelSource source,
        SearchHints hints,
        ProblemPicture problemPicture,
        List<EncodedVariable> encoded) {
    public boolean hasObjective() {
        return model.getObjective() != null;
    }

    /** Whether a range had to be assumed for a variable that has no place in the source. */
    public boolean assumesRangeWithoutOrigin() {
        return declarations.constraints().stream()
                .anyMatch(each -> each.kind().equals(ConstraintGraph.ASSUMED_RANGE)
                        && !each.origin().isKnown());
    }

    public VariableOrder defaultOrder() {
        return hints.defaultOrder();
    }

    public Problem withDefaultOrder(VariableOrder order) {
        return new Problem(
                model,
                declarations,
                source,
                new SearchHints(hints.greedy(), hints.annotation(), order),
                problemPicture,
                encoded);
    }
}
