package dev.lookahead.graph;

/**
 * What one statement of the model made: the constraints of a {@code forall} or an XCSP3 {@code group}, or the variables of
 * an array.
 *
 * @param name what flags and JSON call it; no other group of constraints has it
 * @param label what a person reads: the modeller's name or note for it, or the start of its text
 * @param span the whole statement
 */
public record Group(String name, String label, Span span) {

    /** A group that has no place in a file. */
    public static Group named(String name) {
        return new Group(name, name, Span.NONE);
    }
}
