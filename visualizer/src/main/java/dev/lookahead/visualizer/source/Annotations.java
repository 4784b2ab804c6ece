package dev.lookahead.visualizer.source;

import java.util.BitSet;
import java.util.Optional;

/** What is drawn on a page besides its text. */
sealed interface Annotations {
    Optional<LineHeat> heat();

    /** The open run's marks, the constraints that have a breakpoint, and the profile's heat if there is one. */
    record OfRun(SourceMarks marks, BitSet breaksOnPruning, BitSet breaksOnFailing, Optional<LineHeat> heat)
            implements Annotations {}

    /** One marked line with a note, such as why the file does not load. */
    record OfLine(int line, String message, Mark mark) implements Annotations {
        @Override
        public Optional<LineHeat> heat() {
            return Optional.empty();
        }
    }
}
