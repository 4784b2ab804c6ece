package dev.lookahead.race;

/** Whether the restriction costs anything, at equal time. */
public enum Verdict {
    RF_HURTS,
    RF_HELPS,
    NO_DIFFERENCE,
    UNDECIDED;

    /** From a duel whose first candidate is the restricted one. */
    static Verdict of(Duel duel) {
        if (duel.isFirstAhead()) {
            return RF_HELPS;
        }
        if (duel.reversed().isFirstAhead()) {
            return RF_HURTS;
        }
        return duel.hasResults() && duel.atEqualTime().isLevel() ? NO_DIFFERENCE : UNDECIDED;
    }
}
