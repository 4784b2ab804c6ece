package dev.lookahead.api;

import dev.lookahead.race.Races;
import dev.lookahead.race.VerdictText;
import dev.lookahead.trace.inspection.FindingCounts;
import java.util.List;
import java.util.Optional;

/** Whether the restricted fixpoint costs anything on a model, and what to run. It depends on the clock. */
public final class Verdict {
    private final Kind kind;
    private final Optional<List<String>> advice;
    private final String sentences;

    /** How the restricted heuristic fares against the unrestricted one, at equal time. */
    public enum Kind {
        /** It is behind. */
        RF_HURTS,
        /** It is ahead. */
        RF_HELPS,
        /** They are level. */
        NO_DIFFERENCE,
        /** The races did not settle it, or the search does not use the restricted fixpoint. */
        UNDECIDED
    }

    private Verdict(Kind kind, Optional<List<String>> advice, String sentences) {
        this.kind = kind;
        this.advice = advice;
        this.sentences = sentences;
    }

    static Verdict undecided(String why) {
        return new Verdict(Kind.UNDECIDED, Optional.empty(), why);
    }

    static Verdict of(Races races, FindingCounts counts) {
        Kind kind =
                switch (races.verdict()) {
                    case RF_HURTS -> Kind.RF_HURTS;
                    case RF_HELPS -> Kind.RF_HELPS;
                    case NO_DIFFERENCE -> Kind.NO_DIFFERENCE;
                    case UNDECIDED -> Kind.UNDECIDED;
                };
        VerdictText text = new VerdictText(races);
        return new Verdict(
                kind,
                races.advice().map(duel -> duel.first().flags()),
                text.paragraph(Optional.of(counts)) + " " + text.advice());
    }

    /** What the races showed. */
    public Kind kind() {
        return kind;
    }

    /**
     * The flags of the settings that beat the audited ones, confirmed on fresh seeds; empty if none did. They are for
     * {@link Lookahead#flags} on a search with nothing else set but limits and seed; an empty list means the defaults.
     * They cannot name a rule that was given as an object: leave out its flag, and set it again.
     */
    public Optional<List<String>> advice() {
        return advice;
    }

    /** The verdict, its figures and the advice, in sentences for people. */
    @Override
    public String toString() {
        return sentences;
    }
}
