package dev.lookahead.models.minizinc;

import dev.lookahead.graph.Operands;
import dev.lookahead.graph.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Consecutive tokens of a file, from {@code from} up to but without {@code to}. */
record Phrase(SourceTokens tokens, int from, int to) {
    private static final int LONGEST = 240;
    private static final int LONGEST_READ = 2000;

    boolean isEmpty() {
        return from >= to;
    }

    String first() {
        return isEmpty() ? "" : tokens.word(from);
    }

    Stream<String> words() {
        return IntStream.range(from, to).mapToObj(tokens::word);
    }

    /** On one line, and cut short if it is very long. */
    String text() {
        return Operands.abbreviated(tokens.text(from, to, LONGEST_READ), LONGEST);
    }

    String wholeText() {
        return tokens.text(from, to, Integer.MAX_VALUE);
    }

    Span span() {
        return tokens.span(from, to);
    }

    boolean contains(Phrase other) {
        return tokens.equals(other.tokens) && from <= other.from && other.to <= to;
    }

    Phrase after(int skipped) {
        return tokens.phrase(Math.min(from + skipped, to), to);
    }

    /** The position of the first of these words outside brackets, or else the end. */
    int find(String... words) {
        return tokens.find(from, to, words);
    }

    /** What the brackets that open at this position hold, split at its commas. */
    List<Phrase> listAt(int opening) {
        List<Phrase> parts = new ArrayList<>();
        int end = tokens.partner(opening);
        int start = opening + 1;
        while (start < end) {
            int comma = tokens.find(start, end, ",");
            parts.add(tokens.phrase(start, comma));
            start = comma + 1;
        }
        return parts;
    }
}
