package dev.lookahead.api;

import dev.lookahead.graph.IntList;
import dev.lookahead.trace.LookAhead;
import dev.lookahead.trace.Trace;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One look-ahead: a restriction, a fixpoint, and what came of it. It either fixed the node's variable to a {@link
 * #value()}, as BIVS does, or confined the objective to a {@link #window()}, as RLA does.
 */
public final class RecordedLookAhead {
    private final Trace trace;
    private final LookAhead made;
    private final Supplier<IntList> activeSet;

    RecordedLookAhead(Trace trace, LookAhead made, Supplier<IntList> activeSet) {
        this.trace = trace;
        this.made = made;
        this.activeSet = activeSet;
    }

    /** The value that was tried; empty if it was a window. */
    public OptionalInt value() {
        return made instanceof LookAhead.OfValue tried ? OptionalInt.of(tried.value()) : OptionalInt.empty();
    }

    /** The window that was tried; empty if it was a value. */
    public Optional<Window> window() {
        return made instanceof LookAhead.OfWindow tried
                ? Optional.of(new Window(tried.low(), tried.high()))
                : Optional.empty();
    }

    /** Whether the fixpoint failed. */
    public boolean failed() {
        return made.failed();
    }

    /**
     * The objective's bound after the fixpoint: the lower one, or the upper one when maximising. Empty after a failure, or
     * without an objective.
     */
    public OptionalInt bound() {
        return trace.header().hasObjective() ? made.bound() : OptionalInt.empty();
    }

    /** The values that it left to the node's variable, ascending; none after a failure. */
    public IntStream remaining() {
        return made.remaining().values();
    }

    /** The constraints that the fixpoint ran: all of the model's, unless it was restricted. */
    public List<RecordedConstraint> activeSet() {
        return RecordedConstraint.all(trace, activeSet.get());
    }

    @Override
    public String toString() {
        return window().map(window -> "window " + window).orElseGet(() -> "value " + value().getAsInt())
                + (failed() ? ": failed" : bound().isPresent() ? ": bound " + bound().getAsInt() : ": held");
    }

    /** A range of the objective's values. */
    public static final class Window {
        private final int low;
        private final int high;

        private Window(int low, int high) {
            this.low = low;
            this.high = high;
        }

        /** Its smallest value. */
        public int low() {
            return low;
        }

        /** Its largest value. */
        public int high() {
            return high;
        }

        @Override
        public String toString() {
            return low + ".." + high;
        }
    }
}
