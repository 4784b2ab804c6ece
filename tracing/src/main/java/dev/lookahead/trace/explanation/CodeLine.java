package dev.lookahead.trace.explanation;

import java.util.Set;

/** A line of pseudo-code, and the stages of a decision at which the Algorithm pane highlights it. */
public record CodeLine(int indent, String text, Set<Stage> highlightedAt) {
    /** The fixpoint of a look-ahead, inside a loop. */
    public static final CodeLine FIXPOINT = of(1, "run all constraints to a fixpoint", Stage.PROPAGATING);

    /** How far a decision has got. */
    public enum Stage {
        /** The decision is not made, or not yet shown. */
        UNDECIDED,
        /** A look-ahead imposes its restriction. */
        RESTRICTING,
        /** A look-ahead runs its fixpoint. */
        PROPAGATING,
        LOOK_AHEAD_FAILED,
        LOOK_AHEAD_HELD,
        DECIDED,
        /** The look-aheads have proved that the node fails. */
        REFUTED
    }

    public static CodeLine of(int indent, String text, Stage... highlightedAt) {
        return new CodeLine(indent, text, Set.of(highlightedAt));
    }
}
