package dev.lookahead.visualizer.run;

import dev.lookahead.trace.RunResult;
import dev.lookahead.trace.Trace;
import java.util.Optional;

/** A trace, and the search that is still writing it, if any. The default methods suit a saved trace. */
public interface Run {
    /** Whether more is coming. */
    enum State {
        RUNNING,
        PAUSED,
        /** Being read from a file or received from another solver. It cannot be paused. */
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

    /** What the user should know about how the search ended. */
    default Optional<String> warning() {
        return Optional.empty();
    }

    /** The files that the model was just read from. A trace, a sample and a repeated search have none. */
    default Optional<ModelFiles> files() {
        return Optional.empty();
    }

    /** If this run only stands in for a model that could not be loaded, why that was. */
    default Optional<LoadError> loadError() {
        return Optional.empty();
    }

    default void resume() {}

    default void pause() {}

    default void stop() {}
}
