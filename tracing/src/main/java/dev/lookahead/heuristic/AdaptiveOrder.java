package dev.lookahead.heuristic;

import java.util.function.ToDoubleFunction;
import org.chocosolver.solver.variables.IntVar;

/** A variable heuristic that goes by scores which it learns during the search. */
public abstract class AdaptiveOrder extends VariableHeuristicDefinition {
    private final String scoreName;

    protected AdaptiveOrder(String keyword, String title, String scoreName) {
        super(keyword, title);
        this.scoreName = scoreName;
    }

    @Override
    public final String reason() {
        return "has the best " + title() + " score";
    }

    @Override
    public final String scoreName() {
        return scoreName;
    }

    @Override
    public final boolean usuallyHasLastConflict() {
        return true;
    }

    /** Takes the best score, and breaks ties at random. */
    protected final VariableHeuristic byScore(HeuristicContext context, ToDoubleFunction<IntVar> score) {
        return byScore(context, (position, x) -> score.applyAsDouble(x));
    }

    /** The same, for scores that are kept by position. */
    protected final VariableHeuristic byScore(HeuristicContext context, VariableHeuristic.Score score) {
        return VariableHeuristic.byScore(
                score, prefersLowScores(), context.settings().seed());
    }
}
