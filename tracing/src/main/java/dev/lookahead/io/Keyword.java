package dev.lookahead.io;

/** Something that flags and files name by a word, and that is not an enum constant. */
public interface Keyword {
    /** In lower case, with hyphens: {@code bivs-rf}. */
    String keyword();
}
