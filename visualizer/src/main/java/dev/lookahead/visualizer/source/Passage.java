package dev.lookahead.visualizer.source;

import dev.lookahead.graph.IntList;
import dev.lookahead.graph.Span;
import java.util.BitSet;
import java.util.Comparator;

/**
 * A statement, or an expression within one, and the constraints that it made.
 *
 * @param constraints for an expression, not those of the expressions inside it
 */
record Passage(Span span, boolean isStatement, IntList constraints) {
    /** By where they start, and each before those that it contains. */
    static final Comparator<Passage> OUTERMOST_FIRST = Comparator.comparingLong((Passage each) -> start(each.span))
            .thenComparingLong(each -> -end(each.span))
            .thenComparing(each -> !each.isStatement);

    boolean contains(Span other) {
        return start(span) <= start(other) && end(other) <= end(span);
    }

    boolean contains(int line, int column) {
        return start(span) <= place(line, column) && place(line, column) <= end(span);
    }

    boolean hasAny(BitSet some) {
        return !some.isEmpty() && constraints.ints().anyMatch(some::get);
    }

    boolean isAllOf(BitSet some) {
        return constraints.ints().allMatch(some::get);
    }

    private static long start(Span span) {
        return place(span.line(), span.column());
    }

    private static long end(Span span) {
        return place(span.endLine(), span.endColumn() == 0 ? Integer.MAX_VALUE : span.endColumn());
    }

    private static long place(int line, int column) {
        return ((long) line << Integer.SIZE) + column;
    }
}
