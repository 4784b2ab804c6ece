package dev.lookahead.graph;

/**
 * A constraint as its modeller wrote it, however many propagators it became.
 *
 * @param kind its family, such as {@code element} or {@code sum}
 * @param text what it says, in the model's own terms
 * @param note the modeller's comment, or empty
 * @param scope its variables' vertices, without constants
 */
public record GraphConstraint(String name, String kind, String text, String note, IntList scope) {}
