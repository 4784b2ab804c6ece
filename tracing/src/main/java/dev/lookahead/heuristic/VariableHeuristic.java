package dev.lookahead.heuristic;

import dev.lookahead.fixpoint.ModelGraph;
import dev.lookahead.settings.VariableOrder;
import dev.lookahead.trace.ScoredItem;
import dev.lookahead.trace.VariableRanking;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.chocosolver.solver.search.strategy.selectors.variables.VariableSelector;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * A selector, and the scores that it goes by.
 *
 * @param score null if it has none. Asking changes nothing.
 * @param inTurn the heuristic that chooses for now, where that is not the run's own; else it gives null
 */
public record VariableHeuristic(
        VariableSelector<IntVar> selector,
        @Nullable Score score,
        boolean prefersLow,
        Supplier<@Nullable VariableOrder> inTurn) {
    private static final int CANDIDATES = 3;

    public VariableHeuristic(VariableSelector<IntVar> selector, @Nullable Score score, boolean prefersLow) {
        this(selector, score, prefersLow, () -> null);
    }

    /** This heuristic, standing in for the run's own under its name. */
    public VariableHeuristic standingInAs(VariableOrder name) {
        return new VariableHeuristic(selector, score, prefersLow, () -> name);
    }

    /** The score of an open variable, which stands at this position in the selector's array. */
    @FunctionalInterface
    public interface Score {
        double of(int position, IntVar x);
    }

    /** A selector whose scores are known only once it has selected. */
    public interface ScoringSelector extends VariableSelector<IntVar> {
        VariableRanking lastRanking();
    }

    /** The best open variables; ask before selecting, which changes some heuristics' scores. */
    public VariableRanking rank(IntVar[] variables, ModelGraph modelGraph) {
        if (score == null) {
            return new VariableRanking(List.of(), 0, false, inTurn.get());
        }
        IntVar[] best = new IntVar[CANDIDATES];
        double[] merits = new double[CANDIDATES];
        double sign = prefersLow ? -1 : 1;
        int ties = 0;
        for (int i = 0; i < variables.length; i++) {
            if (variables[i].isInstantiated()) {
                continue;
            }
            double merit = sign * score.of(i, variables[i]);
            ties = best[0] == null || merit > merits[0] ? 1 : ties + (merit == merits[0] ? 1 : 0);
            for (int at = CANDIDATES - 1; at >= 0 && (best[at] == null || merit > merits[at]); at--) {
                if (at + 1 < CANDIDATES) {
                    best[at + 1] = best[at];
                    merits[at + 1] = merits[at];
                }
                best[at] = variables[i];
                merits[at] = merit;
            }
        }
        List<ScoredItem> candidates = new ArrayList<>(CANDIDATES);
        for (int at = 0; at < CANDIDATES && best[at] != null; at++) {
            candidates.add(ScoredItem.of(modelGraph.indexOf(best[at]), sign * merits[at]));
        }
        return new VariableRanking(candidates, ties, false, inTurn.get());
    }

    /** Takes the best score, and draws lots among equals. */
    static VariableHeuristic byScore(Score score, boolean prefersLow, long seed) {
        Random random = new Random(seed);
        VariableSelector<IntVar> selector = variables -> {
            IntVar best = null;
            double most = 0;
            int ties = 0;
            for (int i = 0; i < variables.length; i++) {
                IntVar x = variables[i];
                if (!x.isInstantiated()) {
                    double merit = prefersLow ? -score.of(i, x) : score.of(i, x);
                    if (best == null || merit > most) {
                        best = x;
                        most = merit;
                        ties = 1;
                    } else if (merit == most && random.nextInt(++ties) == 0) {
                        best = x;
                    }
                }
            }
            return best;
        };
        return new VariableHeuristic(selector, score, prefersLow);
    }
}
