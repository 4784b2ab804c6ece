package dev.lookahead.settings;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a search does around its heuristics.
 *
 * @param lastConflict null for {@link VariableOrder#usuallyHasLastConflict() the variable heuristic's habit}
 * @param cutoff the failures that the first tree is allowed, with Luby or geometric restarts
 * @param phaseSaving whether a variable first takes its value in the last solution
 * @param sac whether singleton arc consistency is enforced before the search
 * @param betterThan an objective that every solution must beat
 */
public record Tactics(
        @Nullable Boolean lastConflict,
        Restarts restarts,
        int cutoff,
        boolean phaseSaving,
        Optimizer optimizer,
        boolean sac,
        OptionalInt betterThan) {
    /** As in the paper of Delecluse and Schaus. */
    public static final Tactics PLAIN =
            new Tactics(null, Restarts.NONE, 10, false, Optimizer.DECREASING, false, OptionalInt.empty());

    /** When the search starts again from the root. */
    public enum Restarts {
        NONE("No restarts"),
        LUBY("Luby restarts"),
        GEOMETRIC("Geometric restarts"),
        /** Iterated: with no right branch on any path, then with one, and so on. */
        LDS("Limited discrepancy search");

        private final String title;

        Restarts(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** What the search aims for once it has a solution; said of minimisation. */
    public enum Optimizer {
        /** Anything better. */
        DECREASING,
        /** The objective's lowest value, then the next. */
        INCREASING,
        /** The better half of what is left. */
        DICHOTOMIC
    }

    public Tactics withLastConflict(@Nullable Boolean other) {
        return new Tactics(other, restarts, cutoff, phaseSaving, optimizer, sac, betterThan);
    }

    public Tactics withRestarts(Restarts other) {
        return new Tactics(lastConflict, other, cutoff, phaseSaving, optimizer, sac, betterThan);
    }

    public Tactics withCutoff(int other) {
        return new Tactics(lastConflict, restarts, other, phaseSaving, optimizer, sac, betterThan);
    }

    public Tactics withPhaseSaving(boolean other) {
        return new Tactics(lastConflict, restarts, cutoff, other, optimizer, sac, betterThan);
    }

    public Tactics withOptimizer(Optimizer other) {
        return new Tactics(lastConflict, restarts, cutoff, phaseSaving, other, sac, betterThan);
    }

    public Tactics withSac(boolean other) {
        return new Tactics(lastConflict, restarts, cutoff, phaseSaving, optimizer, other, betterThan);
    }

    public Tactics withBetterThan(OptionalInt other) {
        return new Tactics(lastConflict, restarts, cutoff, phaseSaving, optimizer, sac, other);
    }
}
