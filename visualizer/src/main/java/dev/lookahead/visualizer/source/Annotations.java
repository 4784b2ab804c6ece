package dev.lookahead.visualizer.source;

import java.util.BitSet;

/** What is drawn on a page besides its text. */
sealed interface Annotations {
    /** The open run's marks, and the constraints that have a breakpoint. */
    record OfRun(SourceMarks marks, BitSet breaksOnPruning, BitSet breaksOnFailing) implements Annotations {}

    /** Why the file does not load. */
    record OfError(int line, String message) implements Annotations {}
}
