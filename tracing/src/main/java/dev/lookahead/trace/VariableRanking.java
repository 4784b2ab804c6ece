package dev.lookahead.trace;

import dev.lookahead.settings.VariableOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a decision is on its variable.
 *
 * @param candidates the best open variables, best first; none if the heuristic has no scores
 * @param ties how many open variables have the best score
 * @param lastConflict whether last conflict overruled them; if not, the first candidate is the decision's variable
 * @param order the heuristic whose turn it was; null if that is the run's own
 */
public record VariableRanking(
        List<ScoredItem> candidates,
        int ties,
        boolean lastConflict,
        @Nullable VariableOrder order) {
    public static final VariableRanking NONE = new VariableRanking(List.of(), 0, false);

    public VariableRanking(List<ScoredItem> candidates, int ties, boolean lastConflict) {
        this(candidates, ties, lastConflict, null);
    }

    /** This ranking, with the variable that won the tie-break first. */
    public VariableRanking wonBy(int variable) {
        if (candidates.isEmpty() || candidates.get(0).item() == variable) {
            return this;
        }
        List<ScoredItem> reordered = new ArrayList<>(candidates.size());
        reordered.add(new ScoredItem(variable, candidates.get(0).score()));
        for (int i = 0; reordered.size() < candidates.size(); i++) {
            if (candidates.get(i).item() != variable) {
                reordered.add(candidates.get(i));
            }
        }
        return new VariableRanking(reordered, ties, lastConflict, order);
    }
}
