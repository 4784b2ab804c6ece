package dev.lookahead.trace;

import java.util.List;
import java.util.stream.Stream;

/**
 * Why a decision is on its variable.
 *
 * @param candidates the best open variables, best first; none if the heuristic has no scores
 * @param ties how many open variables have the best score
 * @param lastConflict whether last conflict overruled them; if not, the first candidate is the decision's variable
 */
public record Ranking(List<Scored> candidates, int ties, boolean lastConflict) {
    public static final Ranking NONE = new Ranking(List.of(), 0, false);

    /** With the variable that the heuristic drew from among the best put first. */
    public Ranking wonBy(int variable) {
        if (candidates.isEmpty() || candidates.get(0).item() == variable) {
            return this;
        }
        Stream<Scored> others = candidates.stream().filter(other -> other.item() != variable);
        return new Ranking(
                Stream.concat(Stream.of(new Scored(variable, candidates.get(0).score())), others)
                        .limit(candidates.size())
                        .toList(),
                ties,
                lastConflict);
    }
}
