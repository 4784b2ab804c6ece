package dev.lookahead.visualizer.run;

import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import java.util.Optional;

/** A trace, and the search that is still writing it, if any. The defaults are those of a saved one. */
public interface Run {
    /** Whether more is coming. */
    enum State {
        RUNNING,
        PAUSED,
        /** From a file or another solver, at a pace that is not ours to set. */
        ARRIVING,
        ENDED;

        public boolean isGrowing() {
            return this == RUNNING || this == ARRIVING;
        }
    }

    static Run finished(Trace trace) {
        return () -> trace;
    }

    Trace trace();

    default State state() {
        return State.ENDED;
    }

    /** The figures so far. */
    default RunResult progress() {
        return trace().result().orElseGet(trace()::tally);
    }

    /** What ended the search before its time, if anything did. */
    default Optional<Throwable> failure() {
        return Optional.empty();
    }

    default void resume() {}

    default void pause() {}

    default void stop() {}
}
